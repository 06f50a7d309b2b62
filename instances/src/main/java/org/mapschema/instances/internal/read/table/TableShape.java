package org.mapschema.instances.internal.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/** How the first lines of a table look under one delimiter: its title, its header, its rows. */
final class TableShape {
  private static final int MOST_TITLE_LINES = 20;
  private static final Pattern SIZE_WORD =
      Pattern.compile("(?i)(.*[^a-z])?((file)?sizes?|lengths?|len|weights?|bytes)([^a-z].*)?");

  /** A cell that is a flawed number rather than a heading. */
  private static final Pattern FLAWED_NUMBER =
      Pattern.compile("(?i)[-+.$~<>=]*\\d.*|[-+]?(nan|n/?a|null|none|inf(inity)?|\\?|#.*)?");

  final char delimiter;
  final List<Line> title;
  final Optional<Line> header;
  final List<String> headings;
  final List<List<String>> rows;
  final int firstRowLine;
  final int width;

  /** How many rows have the usual width and a number. */
  private final long regularRows;

  private TableShape(List<Line> lines, char delimiter) {
    this.delimiter = delimiter;
    List<List<String>> cells = lines.stream().map(line -> line.cells(delimiter)).toList();
    int usual = usualWidth(cells);
    int start = firstRow(cells, usual);
    boolean headed =
        start > 0 && (cells.get(start - 1).size() >= usual || isHeader(cells.get(start - 1)));
    header = headed ? Optional.of(lines.get(start - 1)) : Optional.empty();
    headings = headed ? cells.get(start - 1) : List.of();
    title = lines.subList(0, headed ? start - 1 : start);
    rows = cells.subList(start, cells.size());
    firstRowLine = start < lines.size() ? lines.get(start).number() : Integer.MAX_VALUE;
    width = headed && delimiter != ' ' ? headings.size() : usual;
    regularRows = rows.stream().filter(row -> row.size() == width && hasNumber(row)).count();
  }

  /** The shape under the delimiter that explains the lines best. */
  static TableShape of(TextSource source, List<Line> lines, ReadSettings options) {
    if (options.delimiter().isPresent()) {
      return new TableShape(lines, options.delimiter().get());
    }
    List<TableShape> shapes = new ArrayList<>();
    for (char delimiter : new char[] {Line.NO_DELIMITER, '\t', ';', '|', ',', ' '}) {
      TableShape shape = new TableShape(lines, delimiter);
      if (shape.width > 1 || delimiter == Line.NO_DELIMITER) {
        shapes.add(shape);
      }
    }
    // A header that names the size column in a cell of its own settles the delimiter.
    Comparator<TableShape> fit =
        Comparator.<TableShape, Boolean>comparing(
                shape ->
                    shape.delimiter != ' '
                        && shape.width > 1
                        && isHeader(shape.headings)
                        && 2 * shape.regularRows > shape.rows.size())
            .thenComparingLong(shape -> shape.regularRows)
            .thenComparing(
                shape -> shape.delimiter != ' ' && shape.width > 1 && shape.header.isPresent());
    TableShape best = Collections.max(shapes, fit);
    List<TableShape> tied = shapes.stream().filter(shape -> fit.compare(shape, best) == 0).toList();
    boolean numbersHoldTheDelimiter =
        best.delimiter == Line.NO_DELIMITER
            && best.header.isEmpty()
            && options.decimalMark().isEmpty()
            && !best.rows.stream().allMatch(row -> row.get(0).matches("\\d+,?"));
    boolean blanksOrCommas =
        best.delimiter == ','
            && best.header.isEmpty()
            && best.rows.stream().allMatch(TableShape::couldBeDecimalComma);
    if (tied.size() > 1 && best.regularRows > 0 && (numbersHoldTheDelimiter || blanksOrCommas)) {
      if (options.sizeColumn().isPresent() && numbersHoldTheDelimiter) {
        return tied.get(1);
      }
      if (options.decimalMark().equals(Optional.of(','))) {
        return tied.get(1);
      }
      throw source.error(
          best.firstRowLine,
          "it is ambiguous where the columns of "
              + Text.quote(lines.get(best.title.size()).text())
              + " are split; give --delimiter, or --decimal-mark if it is part of the number");
    }
    return best;
  }

  /** As in {@code sample 1,5}: the name "sample 1" with size 5, or "sample" with size 1.5. */
  private static boolean couldBeDecimalComma(List<String> row) {
    return String.join(",", row).matches("(?s)(.*\\s)?\\d+(,\\d+)+(\\s.*)?");
  }

  private static int usualWidth(List<List<String>> cells) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = cells.isEmpty() ? 1 : cells.get(cells.size() - 1).size();
    for (List<String> row : cells) {
      if (hasNumber(row)
          && counts.merge(row.size(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = row.size();
      }
    }
    return usual;
  }

  /** The first row after a known header; without one, the first that looks at all like data. */
  private static int firstRow(List<List<String>> cells, int usual) {
    int limit = Math.min(cells.size(), MOST_TITLE_LINES);
    int first = 0;
    while (first < limit && !looksLikeData(cells.get(first), usual)) {
      first++;
    }
    // A title may hold a number, as in "Proteins 2024", if a known header follows closely.
    for (int i = first + 1; i < Math.min(limit - 1, first + 4); i++) {
      if (usual > 1
          && isHeader(cells.get(i))
          && cells.get(i).size() >= usual
          && cells.subList(0, first).stream().noneMatch(row -> row.size() >= usual && isHeader(row))
          && cells.subList(first, i).stream()
                  .filter(row -> row.size() == usual && !row.contains(""))
                  .count()
              <= 1) {
        return i + 1;
      }
    }
    // Nothing between the header and the first number may be passed over: it is a flawed row.
    int known =
        IntStream.range(0, first)
            .filter(i -> cells.get(i).size() >= usual && isHeader(cells.get(i)))
            .max()
            .orElse(-1);
    int full =
        IntStream.range(0, first)
            .filter(i -> usual > 1 && cells.get(i).size() == usual && !cells.get(i).contains(""))
            .min()
            .orElse(-1);
    return known >= 0 ? known + 1 : full >= 0 ? full + 1 : first;
  }

  private static boolean looksLikeData(List<String> row, int usual) {
    boolean padded = row.stream().filter(cell -> !cell.isEmpty()).count() < 2 && usual > 1;
    return hasNumber(row)
        || (row.size() == usual
            && !padded
            && !isHeader(row)
            && row.stream()
                .skip(usual > 1 ? 1 : 0)
                .anyMatch(cell -> !cell.isEmpty() && FLAWED_NUMBER.matcher(cell).matches()));
  }

  static boolean hasNumber(List<String> row) {
    return row.stream().anyMatch(Amounts::isNumber);
  }

  static boolean isHeader(List<String> row) {
    return !hasNumber(row) && row.stream().anyMatch(TableShape::isSizeHeading);
  }

  static boolean isSizeHeading(String cell) {
    return SIZE_WORD.matcher(cell.replaceAll("(?<=[a-z])(?=[A-Z])", " ")).matches();
  }

  /** Whether most of the column's cells are numbers. */
  boolean isNumeric(int column) {
    return 2
            * rows.stream()
                .filter(row -> column < row.size() && Amounts.isNumber(row.get(column)))
                .count()
        >= Math.max(1, rows.size());
  }
}
