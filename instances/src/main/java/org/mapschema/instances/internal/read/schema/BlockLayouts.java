package org.mapschema.instances.internal.read.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/**
 * Works out what rows of words are: blocks, numbered blocks, a matrix, or pairs of a pool and a
 * member. The verdict on a reading may lead to a question, but never to that reading.
 */
record BlockLayouts(Members known) {

  /** With {@code labelsRemoved}, the rows are known to hold nothing but members. */
  Schema read(List<Row> all, boolean labelsRemoved) {
    Preamble preamble = new Preamble(known);
    Optional<ReadOptions.SchemaLayout> given = known.options.schemaLayout();
    if (given.isEmpty()
        && all.size() > 1
        && !all.stream()
            .skip(1)
            .flatMap(row -> row.cells().stream().skip(1))
            .allMatch(IncidenceMatrix::isBit)) {
      new ColumnHeadings(known, all).requireJobsInRows();
    }
    if (preamble.headsRowNumbers(all)) {
      Optional<Schema> matrix = new IncidenceMatrix(known).read(all);
      if (matrix.isPresent()) {
        return matrix.get();
      }
      known.omissions.add(all.get(0).line(), "was passed over as column headings");
      return told(given.orElse(ReadOptions.SchemaLayout.NUMBERED), all.subList(1, all.size()));
    }
    List<Row> rows = preamble.withoutText(all);
    return new IncidenceMatrix(known)
        .read(rows)
        .orElseGet(
            () -> {
              if (labelsRemoved
                  && rows.stream()
                      .allMatch(row -> SchemaLines.LABEL.matcher(row.line().text()).lookingAt())) {
                return known.resolve(rows);
              }
              List<Row> blocks = preamble.withoutNumbers(rows);
              return told(
                  labelsRemoved
                      ? ReadOptions.SchemaLayout.BLOCKS
                      : given.orElseGet(() -> guess(blocks)),
                  blocks);
            });
  }

  /** Blocks written as 124, or the schema of another instance, are not merely invalid. */
  private void refuseStrangeNumbers(List<Row> rows) {
    long words = rows.stream().mapToLong(Row::width).sum();
    long strange =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(
                word ->
                    Objects.requireNonNullElse(known.number(word), 0) > known.instance.inputCount()
                        && !known.isName(word))
            .count();
    if (strange > 2 && 3 * strange > 2 * words) {
      throw known.source.error(
          rows.get(0).line().number(),
          "most numbers are beyond the "
              + Plural.of(known.instance.inputCount(), "input")
              + "; put blanks between the inputs of a block, or give --schema-layout blocks"
              + " to check it as it stands");
    }
  }

  /** No verifier looks at earlier jobs, so lines that were misread would go unnoticed. */
  private void refuseWhatIsNoJob(ReadOptions.SchemaLayout layout, List<Row> all) {
    if (all.isEmpty()
        || layout == ReadOptions.SchemaLayout.POOLS
        || layout == ReadOptions.SchemaLayout.MEMBERS) {
      return;
    }
    List<Row> rows =
        all.stream()
            .map(
                row ->
                    row.columns(
                        layout == ReadOptions.SchemaLayout.NUMBERED ? Math.min(1, row.width()) : 0,
                        row.width()))
            .toList();
    Predicate<String> isInput =
        rows.stream().flatMap(row -> row.cells().stream()).anyMatch(known::isWordyName)
            ? known::isName
            : known::isMember;
    // One or two jobs may well have lost inputs that have left the list.
    if (rows.stream().allMatch(row -> row.cells().stream().filter(isInput).count() < 2)
        && (rows.size() > 2 || rows.stream().allMatch(row -> row.width() < 2))) {
      List<String> others =
          rows.stream().flatMap(row -> row.cells().stream()).filter(isInput.negate()).toList();
      known.refuseFormerY(others.stream());
      throw known.source.error(
          rows.get(0).line().number(),
          "no line has two inputs; list each job on a line, with blanks between its inputs, or give"
              + " --schema-columns or --schema-layout"
              + (others.isEmpty()
                  ? ""
                  : " (blocks, if "
                      + Text.quote(others.get(0))
                      + " is an input that has left the list)"));
    }
    for (Row row : rows) {
      if (row.cells().stream().noneMatch(known::isWordyName)
          && row.cells().stream().filter(known::isMember).distinct().count()
              < row.cells().stream().filter(known::isMember).count()) {
        throw known.source.error(
            row.line().number(),
            "a number stands twice in "
                + Text.quote(row.line().text())
                + ", so not all are inputs; give --schema-columns or --schema-layout");
      }
    }
  }

  private Schema told(ReadOptions.SchemaLayout layout, List<Row> rows) {
    if (known.options.schemaLayout().isEmpty() && known.partial) {
      refuseWhatIsNoJob(layout, rows);
    } else if (known.options.schemaLayout().isEmpty()
        && layout == ReadOptions.SchemaLayout.BLOCKS) {
      refuseStrangeNumbers(rows);
    }
    if (layout != ReadOptions.SchemaLayout.BLOCKS) {
      known.omissions.add(
          "the "
              + (layout == ReadOptions.SchemaLayout.MEMBERS ? "second" : "first")
              + " word of each line",
          "was read as the reducer's label");
    }
    return build(layout, rows);
  }

  private Schema build(ReadOptions.SchemaLayout layout, List<Row> rows) {
    return switch (layout) {
      case BLOCKS -> known.resolve(rows);
      case NUMBERED ->
          known.resolve(
              rows.stream()
                  .map(row -> new Row(row.line(), row.cells().stream().skip(1).toList()))
                  .toList());
      case POOLS -> grouped(rows, 0);
      case MEMBERS -> grouped(rows, 1);
      case MATRIX, TRANSPOSED ->
          throw new InputException(
              known.source.name() + " is not a matrix of 0 and 1 with rows of one length");
    };
  }

  private Schema grouped(List<Row> rows, int poolColumn) {
    Map<String, Row> pools = new LinkedHashMap<>();
    for (Row row : rows) {
      if (row.width() != 2) {
        throw known.source.error(
            row.line().number(), Text.quote(row.line().text()) + " is not a reducer and an input");
      }
      pools
          .computeIfAbsent(row.cell(poolColumn), pool -> new Row(row.line(), new ArrayList<>()))
          .cells()
          .add(row.cell(1 - poolColumn));
    }
    return known.resolve(List.copyOf(pools.values()));
  }

  private ReadOptions.SchemaLayout guess(List<Row> rows) {
    if (rows.size() < 2 || rows.stream().allMatch(row -> row.width() < 2)) {
      return ReadOptions.SchemaLayout.BLOCKS;
    }
    boolean byName = rows.get(0).cells().stream().anyMatch(word -> known.isWordyName(word));
    Predicate<String> isInput = byName ? known::isName : known::isMember;
    boolean pairs = rows.stream().allMatch(row -> row.width() == 2);
    if (areLabels(rows, 0, isInput, pairs)) {
      return pairs ? ReadOptions.SchemaLayout.POOLS : ReadOptions.SchemaLayout.NUMBERED;
    }
    if (pairs && areLabels(rows, 1, isInput, true)) {
      return ReadOptions.SchemaLayout.MEMBERS;
    }
    if (byName) {
      return ReadOptions.SchemaLayout.BLOCKS;
    }
    if (pairs) {
      refusePoolTable(rows);
    }
    return !pairs && areCounted(rows) ? countedLayout(rows) : ReadOptions.SchemaLayout.BLOCKS;
  }

  /** One unknown word on every line is more likely a misspelt input. */
  private static boolean areLabels(
      List<Row> rows, int column, Predicate<String> isInput, boolean repeated) {
    long distinct = rows.stream().map(row -> row.cell(column)).distinct().count();
    return rows.stream().noneMatch(row -> isInput.test(row.cell(column)))
        && distinct > 1
        && (!repeated || distinct < rows.size());
  }

  private void refusePoolTable(List<Row> rows) {
    BlockLayouts trial = new BlockLayouts(known.onTrial());
    boolean repeats = rows.stream().anyMatch(BlockLayouts::repeatsItsFirst);
    for (ReadOptions.SchemaLayout layout :
        List.of(ReadOptions.SchemaLayout.POOLS, ReadOptions.SchemaLayout.MEMBERS)) {
      if (trial
          .verdict(layout, rows)
          .filter(
              verdict ->
                  verdict.valid()
                      || (known.partial && repeats)
                      || (repeats
                          && verdict.overloadedReducers() == 0
                          && 2 * verdict.reducerCount() < rows.size()))
          .isPresent()) {
        throw known.source.error(
            rows.get(0).line().number(),
            "each line could be a reducer of two inputs, or "
                + (layout == ReadOptions.SchemaLayout.POOLS
                    ? "a reducer's number and an input"
                    : "an input and a reducer's number")
                + "; give --schema-layout blocks or --schema-layout "
                + layout);
      }
    }
  }

  private static boolean areCounted(List<Row> rows) {
    return rows.size() > 2
        && IntStream.of(0, 1)
            .anyMatch(
                base ->
                    IntStream.range(0, rows.size())
                        .allMatch(r -> rows.get(r).cell(0).equals(Integer.toString(base + r))));
  }

  /** The first numbers count up in a numbered list, and also in a cyclic design. */
  private ReadOptions.SchemaLayout countedLayout(List<Row> rows) {
    if ((rows.size() > known.instance.inputCount() && !known.partial)
        || rows.stream().anyMatch(BlockLayouts::repeatsItsFirst)) {
      return ReadOptions.SchemaLayout.NUMBERED;
    }
    long pairsWithout =
        rows.stream().mapToLong(row -> (long) (row.width() - 1) * (row.width() - 2) / 2).sum();
    BlockLayouts trial = new BlockLayouts(known.onTrial());
    boolean validWithout = trial.isValid(ReadOptions.SchemaLayout.NUMBERED, rows);
    if (!validWithout
        && !known.partial
        && (3 * pairsWithout < 2 * known.instance.pairCount() || isCyclic(rows))) {
      return ReadOptions.SchemaLayout.BLOCKS;
    }

    throw known.source.error(
        rows.get(0).line().number(),
        "the first number of each line could be an input, or the line's number; give"
            + " --schema-layout blocks or --schema-layout numbered");
  }

  private boolean isCyclic(List<Row> rows) {
    int v = known.instance.inputCount();
    return IntStream.range(0, rows.size())
            .mapToObj(
                r ->
                    rows.get(r).cells().stream()
                        .map(
                            word ->
                                Math.floorMod(
                                    Objects.requireNonNullElse(known.number(word), 0) - (long) r,
                                    v))
                        .collect(Collectors.toSet()))
            .distinct()
            .count()
        == 1;
  }

  private static boolean repeatsItsFirst(Row row) {
    return row.cells().lastIndexOf(row.cell(0)) > 0;
  }

  boolean isValid(ReadOptions.SchemaLayout layout, List<Row> rows) {
    return verdict(layout, rows).filter(Verdict::valid).isPresent();
  }

  private Optional<Verdict> verdict(ReadOptions.SchemaLayout layout, List<Row> rows) {
    try {
      return Optional.of(SchemaVerifier.verify(known.instance, build(layout, rows)));
    } catch (InputException notThisLayout) {
      return Optional.empty();
    }
  }
}
