package org.mapschema.instances.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.Omissions;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.Sizes;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.DelimitedText;
import org.mapschema.instances.internal.read.rows.Row;

/** Reads a list or table of sizes, and says what it made of each line that is no input. */
public final class TableReader {
  private final TextSource source;
  private final ReadSettings options;
  private final TableShape shape;
  private final ColumnChoice columns;
  private final Omissions omissions = new Omissions();

  private TableReader(TextSource source, ReadSettings options) {
    this.source = source;
    this.options = options;
    shape = Layouts.of(source, options);
    if (shape.sample.isEmpty()) {
      throw shape
          .header
          .map(Row::line)
          .or(() -> shape.title.stream().findFirst())
          .map(
              line ->
                  source.error(
                      line.number(),
                      "no size follows, and this line holds no number; " + ColumnChoice.NO_SIZES))
          .orElseGet(() -> new InputException(source.name() + " holds no sizes"));
    }
    columns = new ColumnChoice(source, shape, options);
  }

  public static Sizes read(TextSource source, ReadSettings options) {
    return new TableReader(source, options).read();
  }

  private Sizes read() {
    accountForFirstLines();
    SizeCells cells = new SizeCells(source, shape, columns, options);
    Sizes list = new Sizes(options).onRepeat(columns.wayOutOfRepeats());
    cells.ownUnit.ifPresent(list::countIn);
    if (columns.name.isEmpty()) {
      shape.forEachRow(source, row -> list.add(cells.entry(row).size(), null), this::omit);
      if (options.keepTotals().isEmpty() && list.endsWithItsSum()) {
        omissions.add(
            "the last size",
            "equals the sum of the others and was kept; remove the line if it is their total");
      }
    } else {
      List<Entry> entries = new ArrayList<>();
      shape.forEachRow(
          source,
          row -> {
            HeapLimit.NAMES.require(entries.size());
            entries.add(cells.entry(row));
          },
          this::omit);
      for (Entry entry : options.keepTotals().orElse(false) ? entries : withoutSums(entries)) {
        try {
          list.add(entry.size(), entry.name().isEmpty() ? null : entry.name());
        } catch (InputException e) {
          throw source.error(entry.line(), e.getMessage());
        }
      }
    }
    omissions.tell(source.name() + ", ", options);
    return list.reported(
        source.name(),
        columns.name.map(column -> "names from " + column.title()).orElse("no names")
            + ", sizes from "
            + columns.size.title()
            + columns.unit.map(column -> " with units from " + column.title()).orElse(""),
        cells.unit());
  }

  /** Folders go first, since a total does not count them twice. */
  private List<Entry> withoutSums(List<Entry> entries) {
    List<Entry> files = ParentFolders.without(entries, source, options, omissions);
    return new Totals(source, options, omissions).without(files, files.size() < entries.size());
  }

  private void accountForFirstLines() {
    shape.title.forEach(line -> omissions.add(line, "was passed over as a title"));
    shape.header.ifPresent(
        header -> {
          if (header.width() == shape.width
              && header.cell(columns.size.index()).isEmpty()
              && options.sizeColumn().isEmpty()) {
            throw source.error(
                header.line().number(),
                "the size is missing; if this line is a title, add a header below it");
          }
          if (shape.shortHeader) {
            omissions.add(
                header.line(), "was read as a header without a cell for the first column");
          } else if (options.sizeColumn().isEmpty() && !shape.hasKnownHeader()) {
            omissions.add(header.line(), "was read as a header");
          }
        });
    if (shape.header.isEmpty()
        && options.sizeColumn().isEmpty()
        && shape.delimiter == ','
        && columns.size.cells().lastIndexOf("0") == 0
        && shape.sample.size() > 2
        && shape.sample.get(0).line().text().matches("[\\p{L}_ ]{3,},0")) {
      throw source.error(
          shape.firstRowLine(),
          "this could be an input of size 0, or the header that pandas writes; give --size-column 2"
              + " for an input, or --size-column 0 for the heading");
    }
    if (shape.header.isEmpty()
        && options.sizeColumn().isEmpty()
        && columns.size.isRowNumbers()
        && columns.name.isPresent()) {
      omissions.add(columns.size.title(), "looks like row numbers, and was read as the sizes");
    }
  }

  private void omit(Line line, String reason) {
    if (shape.header.filter(header -> header.line().number() == line.number()).isPresent()) {
      return;
    }
    boolean likeARow =
        reason.equals(DelimitedText.COMMENT) && line.text().matches("\\s*#[^\\s#].*\\d.*");
    omissions.add(line, likeARow ? reason + "; quote a name that starts with #" : reason);
  }
}
