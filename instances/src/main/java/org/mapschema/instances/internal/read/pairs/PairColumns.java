package org.mapschema.instances.internal.read.pairs;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.table.Column;
import org.mapschema.instances.internal.read.table.Table;
import org.mapschema.instances.output.Text;

/**
 * Chooses the two columns of a table of pairs. Unless the user has, they are taken only if nothing
 * else in the table looks as much like inputs.
 */
final class PairColumns {
  static final String WAY_OUT =
      "give --pair-columns, or --pairs-layout partners, matrix, metis or dimacs";

  /** What may stand between the partners in one cell. */
  static final CharMatcher SEPARATORS = CharMatcher.anyOf(",;| ");

  /** How much two columns look like the same inputs. */
  private enum Likeness {
    NONE,
    SHAPE,
    SERIES,
    NAMES
  }

  final Column first;
  final Column second;
  private final Table table;
  private final Endpoints ends;
  private final List<Column> columns;
  private final List<Column> further;
  private final Set<String> names = new HashSet<>();
  private final boolean settled;
  private final int narrowest;

  PairColumns(Table table, Endpoints ends, boolean loose) {
    this.table = table;
    this.ends = ends;
    columns = table.columns();
    List<Column> told = ends.settings.pairColumns().stream().map(table::column).toList();
    List<Column> chosen = told.isEmpty() ? likeliest() : told;
    first = chosen.get(0);
    second = chosen.get(1);
    if (first.index() == second.index()) {
      throw new InputException("--pair-columns names one column twice");
    }
    further =
        columns.stream()
            .filter(
                column -> !chosen.contains(column) && !isIndex(column) && column.all(cell -> true))
            .toList();
    chosen.forEach(column -> names.addAll(column.cells()));
    narrowest = table.sample().stream().mapToInt(Row::filledWidth).min().orElseThrow();
    settled = !told.isEmpty() || ends.settings.pairsLayout().isPresent() || isHeadedAsPair();
    if (!settled) {
      doubt(loose)
          .ifPresent(
              doubt -> {
                throw table.source().error(table.firstRowLine(), doubt + "; " + WAY_OUT);
              });
    }
  }

  /** The only two that hold the list's names, or else the first two after a data frame's index. */
  private List<Column> likeliest() {
    List<Column> named =
        columns.stream()
            .filter(column -> column.all(cell -> ends.isKnown(cell) && !Amounts.isNumber(cell)))
            .toList();
    if (named.size() == 2
        && !columns.subList(0, 2).stream().allMatch(column -> column.most(ends::isKnown))) {
      return named;
    }
    return isIndex(columns.get(0)) ? columns.subList(1, 3) : columns.subList(0, 2);
  }

  private boolean isIndex(Column column) {
    return column.index() == 0
        && columns.size() > 2
        && column.heading().isEmpty()
        && column.all(Amounts::isPlain)
        && column.isDistinct()
        && !columns.get(1).heading().isEmpty()
        && (!columns.get(2).isNumeric()
            || PairHeadings.arePair(columns.get(1).heading(), columns.get(2).heading()));
  }

  /** As source and target are; but protein1 and protein2 may go on with protein3. */
  private boolean isHeadedAsPair() {
    String stem = PairHeadings.stem(first.heading(), second.heading());
    return PairHeadings.arePair(first.heading(), second.heading())
        && (ends.hasList() || !listsPartners())
        && further.stream()
            .noneMatch(
                column ->
                    !stem.isEmpty()
                        && column.heading().length() == first.heading().length()
                        && column.heading().toLowerCase(Locale.ROOT).startsWith(stem));
  }

  private Optional<String> doubt(boolean loose) {
    if (isMatrix()) {
      return Optional.of("this could be a matrix");
    }
    if (!ends.hasList()) {
      Optional<String> scrap =
          Stream.concat(first.cells().stream(), second.cells().stream())
              .filter(cell -> loose && !PairRows.isWhole(cell))
              .findFirst();
      if (scrap.isPresent()) {
        return Optional.of(
            Text.quote(scrap.get()) + " does not look like a name; remove brackets and the like");
      }
      if (listsPartners()) {
        return Optional.of(second.title() + " could list several partners");
      }
      if (isMeasured(first) != isMeasured(second)
          || (isMeasured(first)
              && !further.isEmpty()
              && likeness(first, second) != Likeness.NAMES)) {
        return Optional.of(
            (isMeasured(first) ? first : second).title() + " looks like measurements, not names");
      }
    }
    List<Column> rivals =
        Stream.of(headedRivals(), namedRivals(), numberedRivals())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return rivals.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "besides "
                + Column.describe(List.of(first, second))
                + ", there could be inputs in "
                + Column.describe(rivals));
  }

  /** Blanks and bars are common in names, so they need an input among the parts. */
  private boolean listsPartners() {
    Set<String> inputs = new HashSet<>(first.cells());
    return inputs.stream().noneMatch(SEPARATORS::matchesAnyOf)
        && second.cells().stream()
            .filter(SEPARATORS::matchesAnyOf)
            .anyMatch(
                cell ->
                    cell.matches("[^\\s,;]++(?:[,;] ?[^\\s,;]++)++")
                        || Splitter.on(SEPARATORS).splitToStream(cell).anyMatch(inputs::contains));
  }

  private static boolean isMeasured(Column column) {
    return column.all(Amounts::isNumber)
        && column.cells().stream()
            .anyMatch(cell -> cell.matches(".*\\.\\d*[1-9].*") && Amounts.index(cell, 0) == null);
  }

  /**
   * Its headings are the rows' names, or it is all bits, or a square with a matrix's diagonal or
   * symmetry.
   */
  private boolean isMatrix() {
    List<Row> rows = table.sample();
    int margin = columns.size() - rows.size();
    if (columns.size() < 3 || !columns.stream().skip(1).allMatch(Column::isNumeric)) {
      return false;
    }
    boolean square = rows.size() > 2 && (margin == 0 || margin == 1);
    return columns.stream()
                .skip(1)
                .filter(column -> columns.get(0).cells().contains(column.heading()))
                .count()
            > 1
        || (rows.size() > 1
            && columns.stream()
                .skip(first.isNumeric() ? 0 : 1)
                .allMatch(column -> column.all(cell -> cell.matches("[01](\\.0*(e\\+00)?)?"))))
        || (square
            && IntStream.range(0, rows.size())
                .allMatch(r -> PairMatrix.isNothing(rows.get(r).cell(margin + r))))
        || (square
            && IntStream.range(0, rows.size())
                .allMatch(
                    r ->
                        IntStream.range(0, r)
                            .allMatch(
                                c ->
                                    rows.get(r)
                                        .cell(margin + c)
                                        .equals(rows.get(c).cell(margin + r)))));
  }

  /** Columns whose headings make a pair, with one of ours or with each other. */
  private List<Column> headedRivals() {
    List<Column> headed =
        columns.stream()
            .filter(
                column ->
                    !column.heading().isEmpty() && (!ends.hasList() || column.most(ends::isKnown)))
            .limit(Rows.SAMPLE / 10)
            .toList();
    return headed.stream()
        .filter(further::contains)
        .filter(
            column ->
                headed.stream()
                    .anyMatch(
                        other ->
                            (PairHeadings.arePair(other.heading(), column.heading())
                                    || PairHeadings.arePair(column.heading(), other.heading())
                                    || isSeries(other, column))
                                && (!further.contains(other)
                                    || !column.isNumeric()
                                    || (first.isHeadedAsLabel() && column.all(Amounts::isPlain))
                                    || PairHeadings.isUsual(column.heading()))))
        .toList();
  }

  /** As in n1 and n2. */
  private static boolean isSeries(Column one, Column next) {
    return one.heading().endsWith("1")
        && next.heading().equals(one.heading().replaceFirst("1$", "2"));
  }

  /** Columns that are as like one of ours as ours are like each other, unless both are numbers. */
  private List<Column> namedRivals() {
    if (ends.hasList()) {
      return List.of();
    }
    boolean explained = !first.heading().isEmpty() && first.isNumeric() == second.isNumeric();
    Likeness own = first.cells().equals(second.cells()) ? Likeness.NONE : likeness(first, second);
    Likeness least = explained || own != Likeness.NONE ? Likeness.SERIES : Likeness.SHAPE;
    return further.stream()
        .filter(
            column ->
                Stream.of(first, second)
                    .anyMatch(
                        ours ->
                            ours.isNumeric()
                                ? first.heading().isEmpty()
                                    && (!first.isNumeric() || isRelation(second, column))
                                    && ours.all(Amounts::isPlain)
                                    && column.all(Amounts::isPlain)
                                : !column.isNumeric()
                                    && (likeness(ours, column).compareTo(least) >= 0
                                        || (!explained && couldContinue(ours, column)))))
        .toList();
  }

  /** A few words between two columns of numbers, as in 1 pp 2. */
  private static boolean isRelation(Column between, Column next) {
    long words = between.cells().stream().distinct().count();
    return !between.isNumeric() && words < Math.min(4, next.cells().stream().distinct().count());
  }

  /** Words of one shape and length, which do not repeat as a label's would. */
  private static boolean couldContinue(Column ours, Column column) {
    IntSummaryStatistics lengths =
        ours.cells().stream().mapToInt(String::length).summaryStatistics();
    return likeness(ours, column) != Likeness.NONE
        && 2 * column.cells().stream().distinct().count() > column.cells().size()
        && column.all(
            cell -> cell.length() >= lengths.getMin() && cell.length() <= lengths.getMax());
  }

  /**
   * Small integers are most often weights. They are rivals if the first column could be the rows'
   * numbers, the inputs that each have a row, or families.
   */
  private List<Column> numberedRivals() {
    if (!first.all(Amounts::isPlain) || !second.all(Amounts::isPlain)) {
      return List.of();
    }
    LongSummaryStatistics range =
        names.stream().filter(Amounts::isPlain).mapToLong(Long::parseLong).summaryStatistics();
    List<Column> rivals =
        further.stream()
            .filter(
                column ->
                    column.all(Amounts::isPlain)
                        && (table.sample().size() == 1
                            || column.cells().stream().distinct().count() > 1)
                        && (!isDescribed(column.index())
                            || first.isHeadedAsLabel()
                            || first.heading().isEmpty()))
            .filter(
                column ->
                    ends.hasList()
                        ? column.all(ends::isKnown)
                        : column.most(
                            cell ->
                                !cell.isEmpty()
                                    && Long.parseLong(cell) >= range.getMin() / 2
                                    && Long.parseLong(cell) <= 2 * range.getMax() + 2))
            .toList();
    List<Long> numbers =
        first.cells().stream().filter(Amounts::isPlain).map(Long::valueOf).toList();
    boolean path =
        IntStream.range(1, table.sample().size())
            .allMatch(r -> first.cells().get(r).equals(second.cells().get(r - 1)));
    return (rivals.size() > 1 && (first.isDistinct() || likeness(first, second) != Likeness.NAMES))
            || (numbers.size() > 2
                && Comparators.isInStrictOrder(numbers, Comparator.naturalOrder())
                && !path)
        ? rivals
        : List.of();
  }

  private boolean isDescribed(int column) {
    return column < table.headings().size() && table.headings().get(column).matches(".*\\p{L}.*");
  }

  private static Likeness likeness(Column one, Column other) {
    if (share(one, other, cell -> cell)) {
      return Likeness.NAMES;
    }
    if (share(one, other, cell -> cell.replaceAll("\\d+", "0"))) {
      return Likeness.SERIES;
    }
    return share(one, other, PairHeadings::shape) ? Likeness.SHAPE : Likeness.NONE;
  }

  private static boolean share(Column one, Column other, UnaryOperator<String> view) {
    Set<String> views =
        one.cells().stream().filter(cell -> !cell.isEmpty()).map(view).collect(Collectors.toSet());
    return other.cells().stream().map(view).anyMatch(views::contains);
  }

  /** Every row is held to the reading, and not just the first ones. */
  void requireFit(Row row) {
    for (int c = 0; !settled && c < row.width(); c++) {
      String cell = row.cell(c);
      if (c == first.index()
          || c == second.index()
          || cell.isEmpty()
          || (c == 0 && first.index() > 0)) {
        continue;
      }
      // A number may be a weight, unless other lines lack it.
      boolean unexplained = c >= narrowest && !isDescribed(c);
      if (unexplained
          ? couldBePartner(cell, row.cell(second.index()))
          : (names.contains(cell) || ends.isName(cell)) && !Amounts.isNumber(cell)) {
        throw new InputException(
            Text.quote(cell)
                + " in column "
                + (c + 1)
                + " could be an input too; give --pairs-header yes if the first line holds counts,"
                + " or "
                + WAY_OUT);
      }
    }
  }

  private boolean couldBePartner(String cell, String partner) {
    return ends.hasList()
        ? ends.isKnown(cell)
        : names.contains(cell)
            || ends.isName(cell)
            || PairHeadings.shape(cell)
                .replace("00", "0")
                .equals(PairHeadings.shape(partner).replace("00", "0"));
  }
}
