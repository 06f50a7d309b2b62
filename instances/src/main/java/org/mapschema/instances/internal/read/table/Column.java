package org.mapschema.instances.internal.read.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.rows.Dates;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/**
 * What the first rows of a table show about one column.
 *
 * @param index its place, from 0
 * @param heading its heading, or nothing
 * @param cells its cells in those rows
 */
public record Column(int index, String heading, List<String> cells) {
  private static final Pattern LETTERS = Pattern.compile("[A-Za-z][A-Za-z*.\\s-]*+");
  private static final Pattern LONG_SEQUENCE =
      Pattern.compile("[ACDEFGHIKLMNPQRSTUVWXY*-]{15,}+|[ACGTUNacgtun-]{8,}+");
  private static final Pattern UNIT = Pattern.compile("(?i:[kmgtp]i?b|bytes?|[kmg]?bp)|[BKMGTP]");

  static Column of(int index, String heading, List<Row> rows) {
    return new Column(index, heading, rows.stream().map(row -> row.cell(index)).toList());
  }

  /** Whether the text is a sequence even without a heading that says so. */
  static boolean isLongSequence(String text) {
    return LONG_SEQUENCE.matcher(text).matches();
  }

  static boolean isLetters(String text) {
    return LETTERS.matcher(text).matches();
  }

  boolean isEmpty() {
    return cells.stream().allMatch(String::isEmpty);
  }

  /** Whether at least half the cells are numbers; the others are then flaws. */
  public boolean isNumeric() {
    return 2 * count(Amounts::isNumber) >= Math.max(1, cells.size());
  }

  boolean isSequences() {
    return (Headings.isSequence(heading) && 2 * count(Column::isLetters) > cells.size())
        || (!Headings.isName(heading) && 2 * count(Column::isLongSequence) > cells.size());
  }

  boolean isDates() {
    return count(Dates::isDate) == cells.size()
        || (cells.size() > 1 && count(Dates::isCompactDate) == cells.size());
  }

  /** The first column, counting up from 0 or from 1. */
  boolean isRowNumbers() {
    return index == 0 && cells.size() > 2 && (countsFrom(cells, 0) || countsFrom(cells, 1));
  }

  /** The first column, with words among its numbers, as with chromosomes 1, 2 and X. */
  boolean isPartlyWords() {
    return index == 0
        && count(
                cell ->
                    !cell.isEmpty()
                        && Character.isLetter(cell.charAt(0))
                        && !Header.isFlawedNumber(cell))
            > 0;
  }

  /** Single letters could as well be names or grades, so they need more than their spelling. */
  boolean isUnits(boolean capacityInBytes) {
    return Headings.isUnit(heading)
        || (!isEmpty()
            && count(cell -> cell.isEmpty() || UNIT.matcher(cell).matches()) == cells.size()
            && (count(cell -> cell.length() > 1) > 0 || (heading.isEmpty() && capacityInBytes))
            && !Headings.isName(heading));
  }

  public boolean isDistinct() {
    return cells.stream().distinct().count() == cells.size();
  }

  static boolean countsFrom(List<String> cells, int first) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
  }

  /** Whether numbers under its heading would tell rows apart, and measure nothing. */
  public boolean isHeadedAsLabel() {
    return Headings.isLabel(heading);
  }

  /** Whether it has values, and each passes the test. */
  public boolean all(Predicate<String> test) {
    return !isEmpty() && cells.stream().allMatch(cell -> cell.isEmpty() || test.test(cell));
  }

  public boolean most(Predicate<String> test) {
    return 2 * count(test) > cells.size();
  }

  private long count(Predicate<String> test) {
    return cells.stream().filter(test).count();
  }

  public String title() {
    return "column " + (index + 1) + (heading.isEmpty() ? "" : " " + Text.quote(heading));
  }

  public static String describe(List<Column> columns) {
    return columns.stream()
        .limit(12)
        .map(
            column ->
                column.title()
                    + " ("
                    + Text.quote(column.cells.stream().findFirst().orElse(""))
                    + ", ...)")
        .collect(Collectors.joining(", "));
  }
}
