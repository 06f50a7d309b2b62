package org.mapschema.instances.internal.read.table;

import java.util.List;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.Sizes;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/** Reads a list or table of sizes, in the layout that {@link TableGuess} decides on. */
public final class TableReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");

  private final TableLayout layout;
  private final TableRows rows;

  private TableReader(TableLayout layout) {
    this.layout = layout;
    rows = layout.rows();
  }

  public static Sizes read(TextSource source, ReadSettings options) {
    return new TableReader(TableGuess.of(source, options)).read();
  }

  private Sizes read() {
    Sizes list = new Sizes();
    rows.forEach(
        (line, row) -> {
          Quantity size =
              Amounts.parse(TableRows.cell(row, layout.sizeColumn()), layout.decimalMark());
          String name = TableRows.cell(row, layout.nameColumn());
          if (!TOTAL.matcher(name).matches()
              || list.count() < 2
              || rows.options().nameColumn().isPresent()) {
            list.add(
                size.inBytes() ? size.value() : size.value().multiply(layout.unit()),
                name.isEmpty() ? null : name);
          } else if (list.total().compareTo(size.value()) == 0) {
            rows.notice(line, "was passed over as the total of the lines above");
          } else {
            throw new InputException(
                Text.quote(name)
                    + " looks like a total; remove the line, or give --name-column to keep it");
          }
        },
        this::noticeIfRow);
    return list;
  }

  private void noticeIfRow(Line comment) {
    List<String> row = comment.cells(rows.shape().delimiter);
    if (!comment.text().matches("\\s*#\\s.*")
        && row.size() == rows.shape().width
        && Amounts.isNumber(TableRows.cell(row, layout.sizeColumn()))) {
      rows.notice(comment, "was passed over as a comment; quote a name that starts with #");
    }
  }
}
