package org.mapschema.instances.internal.read.schema;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.table.Table;
import org.mapschema.instances.output.Text;

/** The two tables that we write: one with a row for each copy, and one with each pair's owner. */
final class OwnTables {
  private static final List<String> COPIES = List.of("reducer", "input", "name", "size");
  private static final List<String> OWNERS = List.of("reducer", "a", "b", "name_a", "name_b");

  private final Members known;
  private final FormerInputs former;

  OwnTables(Members known) {
    this.known = known;
    former = new FormerInputs(known);
  }

  /** Empty if it is neither. Rows that were picked out of a table of owners may lack the header. */
  Optional<Schema> read(Rows rows, List<Row> sample) {
    for (int h = 0;
        h < Math.min(SchemaTable.MOST_TITLE_LINES, sample.size())
            && !Amounts.isPlain(sample.get(h).cell(0));
        h++) {
      List<String> headings = sample.get(h).cells();
      Table table =
          new Table(
              known.source, rows, headings, sample.subList(h + 1, sample.size()), headings.size());
      for (List<String> ours : List.of(COPIES, OWNERS)) {
        List<Integer> columns = ours.stream().map(headings::indexOf).toList();
        if (!columns.contains(-1)
            && table.sample().stream()
                .allMatch(
                    row ->
                        row.cells().equals(headings)
                            || known.number(row.cell(columns.get(1))) != null)) {
          return Optional.of(
              ours.equals(COPIES)
                  ? jobs(table, columns, row -> List.of(copy(row, columns)))
                  : owners(table, columns));
        }
      }
    }
    if (sample.isEmpty()
        || known.options.schemaLayout().isPresent()
        || !sample.stream().allMatch(this::isOwnerRow)) {
      return Optional.empty();
    }
    known.omissions.add("the lines", "were read as rows of a table of owners");
    return Optional.of(
        owners(
            new Table(known.source, rows, OWNERS, sample, OWNERS.size()), List.of(0, 1, 2, 3, 4)));
  }

  /** No job lists an input twice, or mixes indices with names. */
  private boolean isOwnerRow(Row row) {
    if (row.cells().equals(OWNERS)) {
      return true;
    }
    List<String> cells = row.cells();
    return row.width() == OWNERS.size()
        && cells.subList(0, 3).stream().allMatch(Amounts::isPlain)
        && Long.parseLong(row.cell(1)) < Long.parseLong(row.cell(2))
        && (cells.subList(1, 3).equals(cells.subList(3, 5))
            || (known.instance.hasNames()
                && (!Amounts.isNumber(row.cell(3))
                    || (known.isName(row.cell(3))
                        && known.isName(row.cell(4))
                        && !known.isName(row.cell(1))))));
  }

  private int copy(Row row, List<Integer> columns) {
    String size = row.value(columns.get(3));
    // A spreadsheet may have saved it with a decimal comma.
    return input(
        row,
        columns.get(1),
        columns.get(2),
        size.matches("\\d{1,30}(?:[.,]\\d{1,30})?")
            ? new BigDecimal(size.replace(',', '.'))
            : null);
  }

  private int input(Row row, int indexColumn, int nameColumn, @Nullable BigDecimal size) {
    Integer index = known.number(row.value(indexColumn));
    if (index == null || index < 0) {
      throw new InputException(Text.quote(row.cell(indexColumn)) + " is not an index");
    }
    String cell = row.value(nameColumn);
    // An apostrophe keeps a spreadsheet from evaluating a name.
    boolean marked =
        cell.startsWith("'")
            && Text.cell(cell.substring(1)).equals(cell)
            && (!known.isName(cell)
                || (index < known.instance.inputCount()
                    && known.instance.name(index).equals(cell.substring(1))));
    return former.number(
        new FormerInputs.Input(
            index, marked ? cell.substring(1) : cell.isEmpty() ? index.toString() : cell, size));
  }

  private List<Integer> pair(Row row, List<Integer> columns) {
    List<Integer> pair =
        List.of(
            input(row, columns.get(1), columns.get(3), null),
            input(row, columns.get(2), columns.get(4), null));
    if (known.instance.whole().problem() == Problem.X2Y) {
      former.wasInX(requireNonNull(known.number(row.cell(columns.get(1)))));
      former.wasInY(requireNonNull(known.number(row.cell(columns.get(2)))));
    }
    return pair;
  }

  private Schema jobs(Table table, List<Integer> columns, Function<Row, List<Integer>> inputs) {
    JobRows<Integer> rows = new JobRows<>(known);
    rows.read(table, columns.get(0), columns, inputs);
    boolean ofPairs = columns.size() == OWNERS.size();
    Schema jobs =
        Schema.of(
            rows.members().stream()
                .map(Ints::toArray)
                .map(job -> ofPairs ? Items.sortedSet(job) : job)
                .toList());
    return matched(jobs.members(), jobs.ends());
  }

  /** Finished rows stand for just their pairs, each as a job of two. */
  private Schema owners(Table table, List<Integer> columns) {
    if (known.role != SchemaRole.FINISHED) {
      return jobs(table, columns, row -> pair(row, columns));
    }
    known.owned = true;
    Predicate<Row> finished = new JobStatus(known).finishedUnder(table, columns);
    IntStream.Builder ends = IntStream.builder();
    long[] count = {0};
    table.forEachRow(
        row -> {
          known.nextNumber =
              Math.max(known.nextNumber, SchemaFolder.position(row.cell(columns.get(0))) + 1);
          if (!row.cells().equals(table.headings()) && finished.test(row)) {
            HeapLimit.OWNED_PAIRS.require(++count[0]);
            pair(row, columns).forEach(ends::add);
          }
        },
        known::omit);
    return matched(
        ends.build().toArray(),
        IntStream.rangeClosed(1, (int) count[0]).map(pair -> 2 * pair).toArray());
  }

  private Schema matched(int[] members, int[] ends) {
    try {
      return former.matched(members, ends);
    } catch (InputException e) {
      throw new InputException(known.source.name() + ": " + e.getMessage(), e);
    }
  }
}
