package org.mapschema.instances.internal.read.workbook;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.output.Text;

/** Collects the rows of one sheet. A formula gives the value that was saved with it. */
final class Sheet {
  /** What a cell takes besides its text, counted in characters. */
  private static final int EMPTY_CELL = 4;

  private static final int MOST_COLUMNS = 16_384;

  private final Contents book;
  private final boolean keepsHidden;
  private final List<Row> rows = new ArrayList<>();
  private final Set<Integer> hidden = new HashSet<>();
  private long characters;

  private int number;
  private List<String> cells = new ArrayList<>();
  private final Map<Integer, String> flaws = new HashMap<>();

  Sheet(Contents book, boolean keepsHidden) {
    this.book = book;
    this.keepsHidden = keepsHidden;
  }

  void visit(XMLStreamReader element) throws XMLStreamException {
    if (element.getLocalName().equals("row")) {
      String stated = Parts.attribute(element, "r");
      number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
      if (Parts.isSet(element, "hidden")) {
        hidden.add(number);
      }
      readRow(element);
    }
  }

  private void readRow(XMLStreamReader xml) throws XMLStreamException {
    for (int column = -1;
        !(xml.next() == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("row")); ) {
      if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        String place = Parts.attribute(xml, "r");
        column = place.isEmpty() ? column + 1 : column(place);
        put(column, Line.PADDING.trimFrom(readCell(xml, column)));
      }
    }
    if (!cells.isEmpty()) {
      rows.add(new Row(new Line(number, String.join(", ", cells)), cells, Map.copyOf(flaws)));
      cells = new ArrayList<>();
      flaws.clear();
    }
  }

  private static int column(String place) {
    int column = 0;
    for (int i = 0; i < place.length() && Ascii.isUpperCase(place.charAt(i)); i++) {
      column = 26 * column + place.charAt(i) - 'A' + 1;
      checkArgument(column <= MOST_COLUMNS);
    }
    return column - 1;
  }

  private void put(int column, String text) {
    if (!text.isEmpty()) {
      checkArgument(column >= cells.size());
      characters += text.length() + (long) EMPTY_CELL * (column + 1 - cells.size());
      HeapLimit.CHARACTERS.require(characters);
      cells.addAll(Collections.nCopies(column - cells.size(), ""));
      cells.add(text);
    }
  }

  private String readCell(XMLStreamReader xml, int column) throws XMLStreamException {
    String place = Parts.attribute(xml, "r");
    String type = Parts.attribute(xml, "t");
    String style = Parts.attribute(xml, "s");
    boolean formula = false;
    String value = "";
    while (!(xml.next() == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("c"))) {
      if (xml.isStartElement()) {
        formula |= xml.getLocalName().equals("f");
        if (xml.getLocalName().equals("v") || xml.getLocalName().equals("is")) {
          value = Parts.text(xml).strip();
        }
      }
    }
    // A calculated formula may give empty text, but a library saves nothing, or 0.
    if (formula
        && (value.isEmpty()
            ? book.uncalculated || !type.equals("str")
            : book.uncalculated && value.equals("0"))) {
      flaws.put(
          column,
          "the formula in cell "
              + place
              + " was never calculated; open the workbook in a spreadsheet, recalculate it and save"
              + " it");
      return "0";
    }
    if (type.equals("e")) {
      flaws.put(
          column,
          "cell "
              + place
              + " holds the error "
              + Text.quote(value)
              + "; mend it, or remove the row");
    }
    return value.isEmpty()
        ? ""
        : switch (type) {
          case "s" -> book.strings.get(Integer.parseInt(value));
          case "b" -> value.equals("0") ? "FALSE" : "TRUE";
          case "d" -> NumberFormats.date(value);
          case "", "n" -> book.formats.show(value, style.isEmpty() ? 0 : Integer.parseInt(style));
          default -> value;
        };
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** A table may start in any column, and its rows are as wide as the widest. */
  Rows rows() {
    int margin =
        rows.stream()
            .mapToInt(row -> Iterables.indexOf(row.cells(), cell -> !cell.isEmpty()))
            .min()
            .orElse(0);
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    HeapLimit.CHARACTERS.require((long) (width - margin) * rows.size());
    return (visitor, omitted) -> {
      for (Row row : rows) {
        boolean isHidden = hidden.contains(row.line().number());
        if (isHidden) {
          omitted.accept(
              row.line(), keepsHidden ? Workbook.HIDDEN_ROW : "was passed over as hidden");
        }
        if ((keepsHidden || !isHidden) && !visitor.test(row.columns(margin, width))) {
          return;
        }
      }
    };
  }
}
