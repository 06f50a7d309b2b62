package org.mapschema.instances.internal.read.workbook;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.output.Text;

/** Chooses one sheet of an {@code .xlsx} file, and gives its rows. */
public final class Workbook {
  /** What is said of a hidden row that is read. */
  public static final String HIDDEN_ROW =
      "is hidden, and was read like the others; --hidden-rows drop leaves it out";

  private final TextSource source;
  private final ReadSettings settings;
  private final String option;

  private Workbook(TextSource source, ReadSettings settings, String option) {
    this.source = source;
    this.settings = settings;
    this.option = option;
  }

  /** The {@code option} is the one that chooses this file's sheet. */
  public static Rows read(TextSource source, ReadSettings settings, String option) {
    try (Parts parts = Parts.of(source)) {
      return new Workbook(source, settings, option).chosen(parts);
    } catch (InputException e) {
      throw new InputException(source.name() + ": " + e.getMessage(), e);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InputException(
          source.name()
              + " is not a sound .xlsx workbook; unpack an archive, and save any other spreadsheet"
              + " as CSV or .xlsx",
          e);
    }
  }

  private Rows chosen(Parts parts) throws IOException, XMLStreamException {
    Contents book = new Contents(parts);
    List<Contents.Tab> named =
        book.tabs.stream().filter(tab -> settings.entry().equals(Optional.of(tab.name()))).toList();
    boolean open = named.isEmpty() && (settings.entry().isEmpty() || settings.sharedEntry());
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    for (Contents.Tab tab : open ? book.tabs : named) {
      if (sheets.size() < 2 && !(open && tab.hidden())) {
        Sheet sheet = new Sheet(book, settings.keepHiddenRows().orElse(true));
        parts.read(tab.part(), sheet::visit);
        if (!sheet.isEmpty()) {
          sheets.put(tab.name(), sheet);
        }
      }
    }
    if (sheets.size() != 1) {
      throw new InputException(
          (sheets.size() > 1
                  ? "it has several sheets with data"
                  : open ? "it has no visible sheet with data" : "it has no such sheet with data")
              + "; choose one with "
              + option
              + ": "
              + Text.printable(
                  book.tabs.stream()
                      .limit(40)
                      .map(Contents.Tab::name)
                      .collect(Collectors.joining(", "))));
    }
    String name = sheets.keySet().iterator().next();
    if (open
        && (settings.entry().isPresent() || book.tabs.stream().anyMatch(Contents.Tab::hidden))) {
      settings
          .notices()
          .accept(
              source.name()
                  + ": "
                  + Text.quote(name)
                  + " was read, as its only visible sheet with data; "
                  + option
                  + " chooses another");
    }
    return sheets.values().iterator().next().rows();
  }
}
