package org.mapschema.instances.internal.read.table;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.rows.RuledTable;
import org.mapschema.instances.internal.read.workbook.Workbook;
import org.mapschema.instances.output.Text;

/**
 * A file as rows below a title and a header, whether it lists sizes, pairs or jobs.
 *
 * @param source the file
 * @param rows all its rows
 * @param headings the columns' headings, or none
 * @param sample the first rows of data
 * @param width how many columns it has
 */
public record Table(
    TextSource source, Rows rows, List<String> headings, List<Row> sample, int width) {
  /** The rows of a workbook or a ruled table, which need no delimiter. */
  public static Optional<Rows> framed(
      TextSource source, ReadSettings settings, String sheetOption) {
    return source.isZip()
        ? Optional.of(Workbook.read(source, settings, sheetOption))
        : RuledTable.of(source);
  }

  /** The last comment above the first row, which may be the header, without its mark. */
  public static Optional<Line> lastComment(TextSource source) {
    List<Line> comments = new ArrayList<>();
    Line.scan(
        source,
        line -> false,
        comment -> {
          comments.clear();
          comments.add(new Line(comment.number(), comment.text().replaceFirst("^\\s*#+ *", "")));
        });
    return comments.stream().findFirst();
  }

  public List<Column> columns() {
    return IntStream.range(0, width)
        .mapToObj(c -> Column.of(c, c < headings.size() ? headings.get(c) : "", sample))
        .toList();
  }

  /** The column with this heading, or this number from 1. */
  public Column column(String wanted) {
    List<Column> columns = columns();
    List<Column> headed =
        columns.stream().filter(column -> column.heading().equalsIgnoreCase(wanted)).toList();
    Integer number = Ints.tryParse(wanted);
    if (headed.size() == 1) {
      return headed.get(0);
    }
    if (number != null && number >= 1 && number <= columns.size()) {
      return columns.get(number - 1);
    }
    throw new InputException(
        source.name()
            + " has no single column "
            + Text.quote(wanted)
            + "; it has "
            + Column.describe(columns));
  }

  public int firstRowLine() {
    return sample.isEmpty() ? Integer.MAX_VALUE : sample.get(0).line().number();
  }

  /** Visits the rows of data. An error gets the number of its line. */
  public void forEachRow(Consumer<Row> action, BiConsumer<Line, String> omitted) {
    int first = firstRowLine();
    rows.scan(
        row -> {
          try {
            if (row.line().number() >= first) {
              action.accept(row);
            }
          } catch (InputException e) {
            throw source.error(row.line().number(), e.getMessage());
          }
          return true;
        },
        omitted);
  }
}
