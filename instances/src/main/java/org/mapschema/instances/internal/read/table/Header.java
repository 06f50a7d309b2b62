package org.mapschema.instances.internal.read.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.rows.Row;

/** Finds where the titles and the header of a table end. */
final class Header {
  private static final int MOST_TITLE_LINES = 20;

  /** A cell that is a flawed number rather than a heading. */
  private static final Pattern FLAWED_NUMBER =
      Pattern.compile("(?i)[-+.$~<>=]*\\p{Nd}.*|[-+]?(nan|n/?a|null|none|inf(inity)?|\\?|#.*)?");

  private static final Pattern YEAR = Pattern.compile("19[5-9]\\d|20[0-4]\\d");

  private static final Pattern FILE = Pattern.compile(".*/[^/]*\\.\\p{Alpha}\\p{Alnum}*");

  private Header() {}

  static boolean isFlawedNumber(String cell) {
    return FLAWED_NUMBER.matcher(cell).matches();
  }

  static boolean bearsSize(Row row) {
    return row.hasNumber() || row.cells().stream().anyMatch(Column::isLongSequence);
  }

  /** The first row after a known header; without one, the first that looks at all like data. */
  static int firstRow(List<Row> rows, int usual, Optional<String> wanted) {
    int limit = Math.min(rows.size(), MOST_TITLE_LINES);
    int first =
        IntStream.range(0, limit)
            .filter(i -> looksLikeData(rows.get(i), usual))
            .findFirst()
            .orElse(limit);

    Predicate<Row> full = row -> usual > 1 && row.width() == usual && !row.cells().contains("");
    // Nothing between the header and the first number may be passed over: it is a flawed row.
    OptionalInt header =
        IntStream.range(0, first)
            .filter(i -> rows.get(i).width() >= usual && Headings.isHeader(rows.get(i)))
            .max();
    if (header.isPresent()) {
      return header.getAsInt() + 1;
    }
    // A title may hold a number, as in "Proteins 2024", if a known header follows closely.
    for (int i = first + 1; i < Math.min(limit - 1, first + 4); i++) {
      if (usual > 1
          && rows.get(i).width() >= usual
          && Headings.isHeader(rows.get(i))
          && rows.subList(first, i).stream().filter(full).count() <= 1) {
        return i + 1;
      }
    }
    header = IntStream.range(0, first).filter(i -> full.test(rows.get(i))).min();
    if (header.isPresent()) {
      return header.getAsInt() + 1;
    }
    return first + 1 < rows.size()
            && isHeaderWithNumbers(rows.get(first), rows.subList(first + 1, rows.size()), wanted)
        ? first + 1
        : first;
  }

  private static boolean looksLikeData(Row row, int usual) {
    boolean padded = row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2 && usual > 1;
    return bearsSize(row)
        || (row.width() == usual
            && !padded
            && !Headings.isHeader(row)
            && row.cells().stream()
                .anyMatch(
                    cell ->
                        (!cell.isEmpty() && isFlawedNumber(cell)) || FILE.matcher(cell).matches()));
  }

  /**
   * Columns can be headed by their own numbers, as pandas does, or by years; or words stand over
   * other numbers.
   */
  private static boolean isHeaderWithNumbers(Row row, List<Row> below, Optional<String> wanted) {
    if (row.width() < 2 || row.width() != below.get(0).width()) {
      return false;
    }
    List<Column> columns =
        IntStream.range(0, row.width()).mapToObj(c -> Column.of(c, row.cell(c), below)).toList();
    List<String> rest = row.cells().subList(1, row.width());
    List<String> numbers = row.cells().stream().filter(Amounts::isNumber).toList();
    boolean corner = row.cell(0).isEmpty() || Headings.isOnlyAName(row.cell(0));
    boolean years = !numbers.isEmpty() && numbers.stream().allMatch(YEAR.asMatchPredicate());
    List<String> wordsOverNumbers =
        columns.stream()
            .filter(Column::isNumeric)
            .map(Column::heading)
            .filter(cell -> !Amounts.isNumber(cell) && !isFlawedNumber(cell))
            .toList();
    return (corner && (Column.countsFrom(rest, 0) || years))
        || (years
            && numbers.size() > 1
            && Column.countsFrom(numbers, Integer.parseInt(numbers.get(0))))
        || (Column.countsFrom(row.cells(), 0)
            && columns.stream().anyMatch(column -> !column.isNumeric()))
        || (Column.countsFrom(rest, 0) && wanted.equals(Optional.of("0")))
        || wordsOverNumbers.size() > 1
        || wordsOverNumbers.stream()
            .anyMatch(
                cell ->
                    Headings.isSize(cell)
                        || Headings.isAmount(cell)
                        || wanted.filter(cell::equalsIgnoreCase).isPresent())
        || (!wordsOverNumbers.isEmpty() && Headings.isOnlyAName(row.cell(0)));
  }
}
