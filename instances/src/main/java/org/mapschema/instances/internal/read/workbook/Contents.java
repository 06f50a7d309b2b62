package org.mapschema.instances.internal.read.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What a workbook's sheets share: their list, the strings, and the formats of numbers. */
final class Contents {
  /**
   * A sheet's entry.
   *
   * @param name its name
   * @param part where its cells are
   * @param hidden whether a spreadsheet shows no tab for it
   */
  record Tab(String name, String part, boolean hidden) {}

  private record Link(String type, String part) {}

  final List<Tab> tabs = new ArrayList<>();
  final List<String> strings = new ArrayList<>();
  final NumberFormats formats = new NumberFormats();

  /** Whether it asks to be calculated when it is opened, as one that a library wrote does. */
  boolean uncalculated;

  Contents(Parts parts) throws IOException, XMLStreamException {
    String main = first(links(parts, ""), "officeDocument").orElseThrow();
    Map<String, Link> links = links(parts, main);
    parts.read(main, element -> visit(element, links));
    for (String part : first(links, "sharedStrings").filter(parts::has).stream().toList()) {
      parts.read(
          part,
          element -> {
            if (element.getLocalName().equals("si")) {
              strings.add(Parts.text(element));
            }
          });
    }
    for (String part : first(links, "styles").filter(parts::has).stream().toList()) {
      parts.read(part, formats::visit);
    }
  }

  private void visit(XMLStreamReader element, Map<String, Link> links) {
    switch (element.getLocalName()) {
      case "sheet" -> {
        Link link = requireNonNull(links.get(Parts.attribute(element, "id")));
        if (link.type.equals("worksheet")) {
          tabs.add(
              new Tab(
                  Parts.unescaped(Parts.attribute(element, "name")),
                  link.part,
                  Parts.attribute(element, "state").matches("hidden|veryHidden")));
        }
      }
      case "workbookPr" -> formats.from1904 |= Parts.isSet(element, "date1904");
      case "calcPr" -> uncalculated = Parts.isSet(element, "fullCalcOnLoad");
      default -> {}
    }
  }

  /** A part's links to others, by their ids. */
  private static Map<String, Link> links(Parts parts, String part)
      throws IOException, XMLStreamException {
    int name = part.lastIndexOf('/') + 1;
    Map<String, Link> links = new LinkedHashMap<>();
    parts.read(
        part.substring(0, name) + "_rels/" + part.substring(name) + ".rels",
        element -> {
          if (element.getLocalName().equals("Relationship")) {
            String target = Parts.attribute(element, "Target");
            links.put(
                Parts.attribute(element, "Id"),
                new Link(
                    Parts.attribute(element, "Type").replaceFirst(".*/", ""),
                    com.google.common.io.Files.simplifyPath(
                        target.startsWith("/")
                            ? target.substring(1)
                            : part.substring(0, name) + target)));
          }
        });
    return links;
  }

  private static Optional<String> first(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type.equals(type))
        .map(Link::part)
        .findFirst();
  }
}
