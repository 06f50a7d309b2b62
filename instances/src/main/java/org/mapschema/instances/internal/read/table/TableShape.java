package org.mapschema.instances.internal.read.table;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.mapschema.instances.output.Text;

/** How the first rows of a table look: its title, its header and its columns. */
final class TableShape {
  final Rows rows;
  final char delimiter;
  final List<Line> title;
  final Optional<Row> header;
  final List<Row> sample;
  final int width;

  /** Whether the header has no cell for the first column, as R writes it. */
  final boolean shortHeader;

  /** How many lines have the usual width and a size. */
  final long regularLines;

  private final List<String> headings;

  /** For rows that were not cut at a delimiter. */
  static TableShape of(Rows rows, ReadSettings options) {
    return new TableShape(rows, rows.sample(), Line.NO_DELIMITER, List.of(), options);
  }

  TableShape(Rows rows, List<Row> first, char delimiter, List<Row> comments, ReadSettings options) {
    this.rows = rows;
    this.delimiter = delimiter;
    Optional<List<String>> implied = rows.impliedHeadings();
    int usual = usualWidth(first);
    int start = implied.isPresent() ? 0 : Header.firstRow(first, usual, options.sizeColumn());
    sample = first.subList(start, first.size());
    Optional<Row> above = start > 0 ? Optional.of(first.get(start - 1)) : Optional.empty();
    shortHeader = above.filter(row -> lacksCorner(row, usual, options)).isPresent();
    above = above.filter(row -> shortHeader || row.width() >= usual || Headings.isHeader(row));
    title =
        first.subList(0, above.isPresent() ? start - 1 : start).stream().map(Row::line).toList();
    header = above.or(() -> commentedHeader(comments, usual));
    headings =
        implied.orElseGet(
            () ->
                header
                    .map(
                        row ->
                            shortHeader
                                ? Lists.asList("", row.cells().toArray(String[]::new))
                                : row.cells())
                    .orElse(List.of()));
    width = !headings.isEmpty() && delimiter != ' ' ? headings.size() : usual;
    boolean sequences = headings.stream().anyMatch(Headings::isSequence);
    regularLines =
        sample.stream()
                .filter(row -> row.width() == width && (sequences || Header.bearsSize(row)))
                .count()
            + above.filter(Row::hasNumber).stream().count();
  }

  private static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).width();
    for (Row row : rows) {
      if (Header.bearsSize(row)
          && counts.merge(row.width(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = row.width();
      }
    }
    return usual;
  }

  /**
   * The same shape comes from a column without a heading at the end, or from commas inside numbers;
   * so the headings must fit better when they are moved right.
   */
  private boolean lacksCorner(Row row, int usual, ReadSettings options) {
    if (row.width() != usual - 1
        || sample.isEmpty()
        || sample.stream()
            .anyMatch(data -> data.width() != usual || data.cell(usual - 1).isEmpty())) {
      return false;
    }
    List<Column> moved =
        IntStream.range(1, usual).mapToObj(c -> Column.of(c, row.cell(c - 1), sample)).toList();
    Column first = Column.of(0, row.cell(0), sample);
    if (!first.isDistinct()
        || moved.stream()
            .anyMatch(column -> Headings.isSize(column.heading()) && !column.isNumeric())
        || (moved.get(0).isNumeric()
            && !first.isNumeric()
            && (Headings.isName(row.cell(0)) || Headings.isOnlyAName(row.cell(0))))) {
      return false;
    }
    return (first.isRowNumbers() && usual > 2)
        || (Headings.isSize(row.cell(0)) && !first.isNumeric() && (delimiter != ' ' || usual == 2))
        || row.line().text().startsWith("\"")
        || (delimiter == ' '
            ? row.line().text().startsWith(" ")
                || options.sizeColumn().filter(row.cells()::contains).isPresent()
            : delimiter != ',' && usual > 2);
  }

  /** The last comment above the data, if it has a word for each column. */
  private Optional<Row> commentedHeader(List<Row> comments, int usual) {
    return comments.stream()
        .filter(
            row ->
                row.line().number() < firstRowLine()
                    && usual > 1
                    && row.width() == usual
                    && !row.hasNumber())
        .filter(
            row ->
                delimiter != ' '
                    || IntStream.range(0, usual)
                        .anyMatch(
                            c ->
                                Headings.isSize(row.cell(c))
                                    && Column.of(c, "", sample).isNumeric()))
        .reduce((earlier, later) -> later);
  }

  int firstRowLine() {
    return sample.isEmpty() ? Integer.MAX_VALUE : sample.get(0).line().number();
  }

  boolean hasKnownHeader() {
    return header.filter(Headings::isHeader).isPresent();
  }

  /** Split by blanks, a heading of several words would shift the others, so none is trusted. */
  Table table(TextSource source) {
    return new Table(source, rows, headings.size() == width ? headings : List.of(), sample, width);
  }

  /** Visits the rows below the header, which must be as wide as the table. */
  void forEachRow(TextSource source, Consumer<Row> action, BiConsumer<Line, String> omitted) {
    table(source)
        .forEachRow(
            row -> {
              requireWidth(row);
              action.accept(row);
            },
            omitted);
  }

  private void requireWidth(Row row) {
    boolean tooMany =
        row.width() > width && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
    if (tooMany || (row.width() < width && (header.isEmpty() || delimiter == ' '))) {
      throw new InputException(
          Text.quote(row.line().text())
              + " has "
              + row.width()
              + " columns where the table has "
              + width
              + (tooMany ? "; quote a cell that holds the delimiter" : ""));
    }
  }
}
