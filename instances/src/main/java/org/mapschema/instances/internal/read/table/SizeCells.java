package org.mapschema.instances.internal.read.table;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ListUnit;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.SizeUnit;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/**
 * Turns the cells of the size column into amounts: by their decimal mark and unit, or by their
 * length.
 */
final class SizeCells {

  private final ColumnChoice columns;
  private final boolean bySequence;
  private final boolean capacityInBytes;
  private final Optional<ListUnit> headingUnit;

  /** The unit in which the sizes stay, as a capacity without one is taken to be in it too. */
  final Optional<ListUnit> ownUnit;

  private final Set<String> units = new HashSet<>();
  private final Map<Character, Line> provedMarks = new LinkedHashMap<>();
  private final char decimalMark;
  private @Nullable Row firstDoubt;

  SizeCells(TextSource source, TableShape shape, ColumnChoice columns, ReadSettings options) {
    this.columns = columns;
    bySequence = columns.bySequence();
    capacityInBytes = options.capacity().filter(Quantity::inBytes).isPresent();
    headingUnit = Headings.unit(columns.size.heading());
    if (columns.unit.isPresent() || source.isZip() || hasMarkByADigit(source)) {
      shape.forEachRow(source, this::survey, (line, reason) -> {});
    }
    ownUnit =
        (units.size() == 1 ? ListUnit.parse(units.iterator().next()) : Optional.<ListUnit>empty())
            .or(() -> headingUnit)
            .filter(unit -> !capacityInBytes);
    decimalMark =
        options
            .decimalMark()
            .or(() -> provedMarks.keySet().stream().findFirst())
            .orElseGet(() -> unprovedMark(source, options));
  }

  /** Without one there is nothing to survey, and this is far quicker than cutting the rows. */
  private static boolean hasMarkByADigit(TextSource source) {
    return source.read(
        reader -> {
          char[] buffer = new char[1 << 16];
          char last = ' ';
          for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; last = buffer[i++]) {
              if ((isMark(buffer[i]) && Character.isDigit(last))
                  || (isMark(last) && Character.isDigit(buffer[i]))) {
                return true;
              }
            }
          }
          return false;
        });
  }

  private static boolean isMark(char character) {
    return character == '.' || character == ',';
  }

  /** Some sizes prove which mark is decimal; 1,234 and 1.234 prove nothing. */
  private void survey(Row row) {
    columns
        .unit
        .filter(column -> units.size() < 2)
        .ifPresent(column -> units.add(row.cell(column.index())));
    String size = row.cell(columns.size.index());
    boolean point = Amounts.readsWith(size, '.');
    if (point != Amounts.readsWith(size, ',')) {
      provedMarks.putIfAbsent(point ? '.' : ',', row.line());
    } else if (point && firstDoubt == null && (size.contains(",") || size.contains("."))) {
      firstDoubt = row;
    }
  }

  private char unprovedMark(TextSource source, ReadSettings options) {
    if (firstDoubt == null) {
      return '.';
    }
    String size = firstDoubt.cell(columns.size.index());
    // A point is taken as usual if, as a thousands separator, it would make the input too large.
    if (size.contains(",")
        || options
            .capacity()
            .filter(q -> q.value().compareTo(Amounts.parse(size, ',').value()) < 0)
            .isEmpty()) {
      throw source.error(
          firstDoubt.line().number(),
          Text.quote(size)
              + " is ambiguous: a decimal or thousands? Give --decimal-mark point or --decimal-mark"
              + " comma");
    }
    return '.';
  }

  SizeUnit unit() {
    if (bySequence) {
      return SizeUnit.RESIDUES;
    }
    if (ownUnit
        .or(() -> headingUnit)
        .filter(unit -> unit.ofBytes() && (capacityInBytes || !unit.isMultiple()))
        .isPresent()) {
      return SizeUnit.BYTES;
    }
    return (ownUnit.isPresent() || !units.isEmpty()) && !capacityInBytes
        ? SizeUnit.AS_NAMED
        : SizeUnit.UNKNOWN;
  }

  Entry entry(Row row) {
    String cell = row.value(columns.size.index());
    String name = columns.name.map(column -> row.value(column.index())).orElse("");
    if (bySequence) {
      if (!Column.isLetters(cell) || Header.isFlawedNumber(cell)) {
        throw new InputException(
            cell.isEmpty() ? "the sequence is missing" : Text.quote(cell) + " is not a sequence");
      }
      return new Entry(
          row.line().number(),
          name,
          new Quantity(BigDecimal.valueOf(CharMatcher.whitespace().negate().countIn(cell)), false),
          BigDecimal.ZERO);
    }
    Quantity written = Amounts.parse(cell, decimalMark);
    Quantity factor =
        inOwnUnit(written.inBytes() ? new Quantity(BigDecimal.ONE, true) : factor(row));
    boolean exact = Amounts.isPlain(cell) && factor.value().compareTo(BigDecimal.ONE) == 0;
    return new Entry(
        row.line().number(),
        name,
        new Quantity(written.value().multiply(factor.value()), factor.inBytes()),
        exact ? BigDecimal.ZERO : lastDigit(cell).multiply(factor.value()));
  }

  /** The worth of the last digit, which is how far rounding may have moved the amount. */
  private BigDecimal lastDigit(String cell) {
    int last = CharMatcher.inRange('0', '9').lastIndexIn(cell);
    int mark = cell.indexOf(decimalMark);
    boolean grouped = mark < 0 && last == cell.length() - 1 && !Amounts.isPlain(cell);
    if (grouped || CharMatcher.anyOf("eE").matchesAnyOf(cell.substring(0, last))) {
      return BigDecimal.ZERO;
    }
    String unit = Line.PADDING.trimFrom(cell.substring(Math.max(last, mark) + 1));
    return (unit.isEmpty() ? BigDecimal.ONE : Amounts.bytesIn(unit))
        .movePointLeft(mark < 0 ? 0 : Math.max(0, last - mark));
  }

  /** The bytes or bases that the row's number counts. */
  private Quantity factor(Row row) {
    String name = columns.unit.map(column -> row.value(column.index())).orElse("");
    if (name.isEmpty() || (units.size() == 1 && !capacityInBytes)) {
      return new Quantity(
          ownUnit.or(() -> headingUnit).map(ListUnit::factor).orElse(BigDecimal.ONE), false);
    }
    ListUnit unit =
        ListUnit.parse(name)
            .orElseThrow(
                () ->
                    new InputException(
                        "the unit "
                            + Text.quote(name)
                            + " is unknown; write all sizes and the capacity in one unit"));
    return new Quantity(unit.factor(), unit.ofBytes());
  }

  /** Units are powers of 2 or of 10, so the quotient is exact. */
  private Quantity inOwnUnit(Quantity factor) {
    return ownUnit
        .filter(ListUnit::isMultiple)
        .map(
            own ->
                new Quantity(
                    own.factor().compareTo(factor.value()) == 0
                        ? BigDecimal.ONE
                        : factor.value().divide(own.factor()),
                    false))
        .orElse(factor);
  }
}
