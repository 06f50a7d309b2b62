package org.mapschema.instances.internal.read.schema;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.rows.Row;

/** Rows of 0 and 1, perhaps with labels above and to the left. */
record IncidenceMatrix(Members known) {
  private static final Pattern ONE = Pattern.compile("(?i)1(?:[.,]0*(?:e\\+00)?)?|true");
  private static final Pattern ZERO = Pattern.compile("(?i)0(?:[.,]0*(?:e\\+00)?)?|false");

  /** Three bits repeat one, which no list of inputs does. */
  private static final int LEAST_WIDTH = 3;

  Optional<Schema> read(List<Row> rows) {
    Optional<ReadOptions.SchemaLayout> given = known.options.schemaLayout();
    if (rows.isEmpty()
        || given
            .filter(
                layout ->
                    layout != ReadOptions.SchemaLayout.MATRIX
                        && layout != ReadOptions.SchemaLayout.TRANSPOSED)
            .isPresent()) {
      return Optional.empty();
    }
    List<List<String>> cells = Lists.transform(rows, this::spelledOut);
    if (!cells.get(cells.size() - 1).stream().skip(1).allMatch(IncidenceMatrix::isBit)) {
      return Optional.empty();
    }
    List<String> top = cells.get(0);
    boolean headed =
        rows.size() > 1
            && top.stream().filter(IncidenceMatrix::isBit).count() <= 2
            && !top.stream().allMatch(IncidenceMatrix::isBit);
    List<List<String>> body = List.copyOf(cells.subList(headed ? 1 : 0, cells.size()));
    int margin = body.stream().allMatch(row -> !row.isEmpty() && isBit(row.get(0))) ? 0 : 1;
    int width = body.get(0).size() - margin;
    if ((given.isEmpty() && (width < LEAST_WIDTH || body.size() < 2))
        || body.stream()
            .anyMatch(
                row ->
                    row.size() != margin + width
                        || !row.stream().skip(margin).allMatch(IncidenceMatrix::isBit))) {
      return Optional.empty();
    }
    BiPredicate<Integer, Integer> set =
        (row, column) -> ONE.matcher(body.get(row).get(margin + column)).matches();
    Optional<int[]> across =
        headed
            ? inputsNamed(top.subList(Math.max(0, top.size() - width), top.size()))
            : Optional.empty();
    Optional<int[]> down =
        margin > 0 ? inputsNamed(body.stream().map(row -> row.get(0)).toList()) : Optional.empty();

    if (known.partial
        && given.isEmpty()
        && across.isPresent()
        && down.isPresent()
        && known.isWordyName(body.get(0).get(0))) {
      throw known.source.error(
          rows.get(0).line().number(),
          "both its rows and its columns are inputs, so its entries could be pairs; list those a"
              + " line each, or give --schema-layout matrix if each row is a job");
    }
    if (headed && across.isEmpty()) {
      known.omissions.add(rows.get(0).line(), "was passed over as a header");
    }
    int v = known.instance.inputCount();
    int[] inOrder = IntStream.range(0, v).toArray();
    boolean byRows =
        (width == v || across.isPresent())
            && given
                .map(layout -> layout == ReadOptions.SchemaLayout.MATRIX)
                .orElse(down.isEmpty() || across.isPresent());
    boolean byColumns =
        (body.size() == v || down.isPresent())
            && given
                .map(layout -> layout == ReadOptions.SchemaLayout.TRANSPOSED)
                .orElse(across.isEmpty() || down.isPresent());
    if (!byRows && !byColumns) {
      throw known.source.error(
          rows.get(0).line().number(),
          "this matrix of 0 and 1 has "
              + Plural.of(body.size(), "row")
              + " and "
              + width
              + " columns, but there are "
              + Plural.of(v, "input"));
    }
    Schema schema =
        byRows
            ? schema(body.size(), across.orElse(inOrder), set)
            : schema(width, down.orElse(inOrder), (column, row) -> set.test(row, column));
    if (byRows
        && byColumns
        && !agree(
            schema, schema(width, down.orElse(inOrder), (column, row) -> set.test(row, column)))) {
      throw known.source.error(
          rows.get(0).line().number(),
          "the reducers of this square matrix could be its rows or its columns; give"
              + " --schema-layout matrix for rows, or --schema-layout transposed");
    }
    known.omissions.add(
        "the lines",
        "were read as an incidence matrix with a "
            + (byRows ? "row" : "column")
            + " for each reducer");
    return Optional.of(schema);
  }

  /**
   * Whether the choice makes no difference, as it does not to the verdict on a symmetric design.
   */
  private boolean agree(Schema one, Schema other) {
    if (known.partial) {
      return one.toString().equals(other.toString());
    }
    Verdict first = SchemaVerifier.verify(known.instance, one);
    Verdict second = SchemaVerifier.verify(known.instance, other);
    return first.valid() == second.valid() && (!first.valid() || first.cost() == second.cost());
  }

  private List<String> spelledOut(Row row) {
    return row.width() == 1 && row.cell(0).matches("[01]{3,}+") && !known.isName(row.cell(0))
        ? Splitter.fixedLength(1).splitToList(row.cell(0))
        : row.cells();
  }

  private Optional<int[]> inputsNamed(List<String> labels) {
    if (known.partial && labels.stream().anyMatch(label -> known.isWordyName(label))) {
      return Optional.of(
          labels.stream()
              .mapToInt(
                  label ->
                      known.isName(label)
                          ? requireNonNull(known.indexOfName.get(label))
                          : known.stranger(label))
              .toArray());
    }
    int[] inputs =
        labels.stream()
            .mapToInt(label -> known.indexOfName.getOrDefault(label, -1))
            .filter(input -> input >= 0)
            .distinct()
            .toArray();
    if (inputs.length == labels.size() && inputs.length == known.instance.inputCount()) {
      return Optional.of(inputs);
    }
    if (labels.stream().anyMatch(label -> known.isWordyName(label))) {
      throw new InputException(
          known.source.name() + ": the labels of the matrix name some inputs, but not each once");
    }
    return Optional.empty();
  }

  private static Schema schema(int reducers, int[] inputs, BiPredicate<Integer, Integer> holds) {
    return Schema.of(
        IntStream.range(0, reducers)
            .mapToObj(
                r ->
                    IntStream.range(0, inputs.length)
                        .filter(i -> inputs[i] >= 0 && holds.test(r, i))
                        .map(i -> inputs[i])
                        .toArray())
            .toArray(int[][]::new));
  }

  static boolean isBit(String cell) {
    return ONE.matcher(cell).matches() || ZERO.matcher(cell).matches();
  }
}
