package org.mapschema.instances.internal.read.table;

import com.google.common.base.Ascii;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/** Chooses the columns of sizes, units and names. If two are plausible for the sizes, it asks. */
final class ColumnChoice {
  static final String NO_SIZES =
      "if the file has no sizes, give --format paths for a list of files, or --format names for"
          + " inputs of size 1";

  final Column size;
  final Optional<Column> unit;
  final Optional<Column> name;

  private final TextSource source;
  private final TableShape shape;
  private final Table table;
  private final ReadSettings options;
  private final List<Column> columns;

  ColumnChoice(TextSource source, TableShape shape, ReadSettings options) {
    this.source = source;
    this.shape = shape;
    this.options = options;
    table = shape.table(source);
    columns = table.columns();
    size = options.sizeColumn().map(table::column).orElseGet(this::guessSize);
    boolean capacityInBytes = options.capacity().filter(Quantity::inBytes).isPresent();
    unit =
        columns.stream()
            .filter(
                column ->
                    column.index() == size.index() + 1
                        && !isGivenAsName(column)
                        && column.isUnits(capacityInBytes))
            .findFirst();
    name =
        options.withoutNames()
            ? Optional.empty()
            : options.nameColumn().map(table::column).or(this::guessName);
  }

  /** Whether the sizes are the lengths of the cells. */
  boolean bySequence() {
    return !size.isNumeric()
        && (size.isSequences()
            || (options.sizeColumn().isPresent()
                && size.cells().stream()
                    .allMatch(
                        cell -> Column.isLetters(cell) && Ascii.toUpperCase(cell).equals(cell))));
  }

  String wayOutOfRepeats() {
    List<Column> others =
        where(
            column ->
                column.index() != size.index()
                    && !column.isEmpty()
                    && column.isDistinct()
                    && !name.equals(Optional.of(column)));
    return "choose the names with --name-column"
        + (others.isEmpty() ? " (0 for none)" : ": 0 for none, or " + Column.describe(others));
  }

  private Column guessSize() {
    if (isSequenceIndex()) {
      return columns.get(1);
    }
    List<Column> numeric = where(column -> column.isNumeric() || column.isSequences());
    List<Column> measures =
        numeric.stream().filter(column -> !isLabel(column, numeric.size())).toList();
    List<Column> headed =
        where(column -> Headings.isSize(column.heading()) && !Headings.isUnit(column.heading()));
    List<Column> plausible;
    if (headed.size() == 1) {
      Column only = headed.get(0);
      plausible =
          where(
              column -> column.equals(only) || (measures.contains(column) && rivals(column, only)));
    } else {
      List<Column> both = headed.stream().filter(numeric::contains).toList();
      List<Column> own =
          both.stream()
              .filter(column -> !Headings.isSizeOfSomethingElse(column.heading()))
              .toList();
      plausible = both.isEmpty() ? measures : own.size() == 1 ? own : both;
      if (plausible.size() == 2 && areLengths(plausible)) {
        plausible = plausible.stream().filter(Column::isNumeric).toList();
      }
    }
    if (plausible.size() == 1) {
      return plausible.get(0);
    }
    if (!plausible.isEmpty()) {
      throw source.error(
          shape.firstRowLine(),
          "the sizes could be in " + Column.describe(plausible) + "; choose with --size-column");
    }
    if (!numeric.isEmpty()) {
      throw source.error(
          shape.firstRowLine(),
          "the only numbers look like ids or dates: "
              + Column.describe(numeric)
              + "; give --size-column if they are the sizes; "
              + NO_SIZES);
    }
    if (columns.stream().flatMap(column -> column.cells().stream()).noneMatch(Amounts::isNumber)) {
      throw source.error(
          shape.firstRowLine(),
          Text.quote(shape.sample.get(0).line().text()) + " holds no number; " + NO_SIZES);
    }
    return columns.get(columns.size() - 1);
  }

  private static boolean rivals(Column other, Column headed) {
    return Headings.isSizeOfSomethingElse(headed.heading())
        || (Headings.isWeight(headed.heading()) && other.isSequences())
        || (Headings.isAmount(other.heading()) && !Headings.isPlainSize(headed.heading()));
  }

  /** Whether one of the two columns holds the lengths of the other's sequences. */
  private static boolean areLengths(List<Column> two) {
    List<List<String>> lengths =
        two.stream()
            .map(
                column ->
                    column.isNumeric()
                        ? column.cells()
                        : column.cells().stream()
                            .map(cell -> Integer.toString(cell.length()))
                            .toList())
            .toList();
    return two.get(0).isNumeric() != two.get(1).isNumeric()
        && lengths.get(0).equals(lengths.get(1));
  }

  private boolean isLabel(Column column, int numericColumns) {
    if (column.isSequences()) {
      return isGivenAsName(column);
    }
    boolean pandasIndex =
        column.index() == 0
            && column.heading().isEmpty()
            && shape.header.isPresent()
            && !columns.get(columns.size() - 1).heading().isEmpty();
    return column.isDates()
        || pandasIndex
        || (Headings.isLabel(column.heading())
            && (numericColumns > 1 || !column.heading().matches("(?i).*(input|file|sample|path)")))
        || (numericColumns > 1
            && (isGivenAsName(column) || column.isRowNumbers() || column.isPartlyWords()));
  }

  private boolean isGivenAsName(Column column) {
    return !options.withoutNames()
        && options.nameColumn().map(table::column).equals(Optional.of(column));
  }

  /** A {@code .fai} or {@code chrom.sizes} file, whose names are often numbers. */
  private boolean isSequenceIndex() {
    return shape.header.isEmpty()
        && shape.delimiter == '\t'
        && (source.plainName().endsWith(".sizes")
            ? columns.get(1).isNumeric()
            : columns.size() >= 5
                && (source.plainName().endsWith(".fai")
                    || shape.sample.stream().allMatch(ColumnChoice::isFastaIndexRow)));
  }

  /** Name, length, offset, and the bases and bytes on a line, which differ by its ending. */
  private static boolean isFastaIndexRow(Row row) {
    return IntStream.range(1, 5).mapToObj(row::cell).allMatch(Amounts::isPlain)
        && List.of(1L, 2L).contains(Long.parseLong(row.cell(4)) - Long.parseLong(row.cell(3)));
  }

  private Optional<Column> guessName() {
    if (isSequenceIndex() && size.index() != 0) {
      return Optional.of(columns.get(0));
    }
    List<Column> others =
        where(
            column ->
                column.index() != size.index()
                    && !column.isEmpty()
                    && !unit.equals(Optional.of(column)));
    Predicate<Column> words = column -> !column.isNumeric() || column.isPartlyWords();
    Predicate<Column> headed =
        column ->
            Headings.isName(column.heading())
                && (words.test(column) || Headings.isLabel(column.heading()));
    Comparator<Column> likelihood =
        Comparator.<Column, Boolean>comparing(column -> column.heading().equalsIgnoreCase("name"))
            .thenComparing(column -> !column.isDates() && !column.isSequences())
            .thenComparing(headed::test)
            .thenComparing(words::test);
    return others.stream()
        .filter(column -> headed.test(column) || words.test(column) || others.size() == 1)
        .max(likelihood);
  }

  private List<Column> where(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }
}
