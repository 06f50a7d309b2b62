package org.mapschema.instances.internal.read.schema;

import com.google.common.base.CharMatcher;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/** Takes off the lines above the blocks: text, column headings, and a design's parameters. */
record Preamble(Members known) {
  private static final int MOST_LINES = 20;

  /**
   * Orders in which parameters are published: points v, blocks b, block size k, and s for t, r or
   * lambda.
   */
  private static final List<String> PARAMETERS =
      List.of(
          "vk", "vks", "vkb", "vksb", "vkss", "vb", "vbk", "vbks", "vbsks", "bv", "bk", "bvk",
          "svks", "b", "v");

  /**
   * Whether the first line is an R or pandas header, with an empty corner above the row numbers.
   */
  boolean headsRowNumbers(List<Row> rows) {
    Predicate<Row> corner = row -> row.line().text().matches("(?:\"\")?[,;\\t].*");
    return rows.size() > 1
        && ((corner.test(rows.get(0)) && !corner.test(rows.get(1))) || isPrinted(rows))
        && !known.options.schemaHeader().equals(Optional.of(false))
        && (countsColumns(rows.get(0)) || rows.get(0).cells().stream().noneMatch(known::isMember));
  }

  private static boolean isPrinted(List<Row> rows) {
    return rows.get(0).line().text().startsWith("  ")
        && IntStream.range(1, rows.size())
            .allMatch(
                r ->
                    rows.get(r).width() == rows.get(0).width() + 1
                        && rows.get(r).cell(0).equals(Integer.toString(r - 1)));
  }

  List<Row> withoutText(List<Row> rows) {
    int first = 0;
    if (!rows.isEmpty() && known.options.schemaHeader().orElse(false)) {
      known.omissions.add(rows.get(first++).line(), "was passed over as a header");
    }
    while (first < Math.min(MOST_LINES, rows.size() - 1)
        && isText(rows.get(first), rows.get(rows.size() - 1))) {
      known.omissions.add(rows.get(first++).line(), "was passed over as text above the blocks");
    }
    return rows.subList(first, rows.size());
  }

  /** A block with one mistyped input is no text. */
  private boolean isText(Row row, Row last) {
    long strangers = row.cells().stream().filter(word -> !known.isMember(word)).count();
    if (strangers == 0 || row.cells().stream().anyMatch(word -> known.isWordyName(word))) {
      return false;
    }
    boolean punctuated =
        !known.isMember(row.cell(0)) && CharMatcher.anyOf("=:(").matchesAnyOf(row.line().text());
    boolean numbersFollow = last.cells().stream().allMatch(word -> known.number(word) != null);
    boolean headings =
        strangers == row.width()
            && IntStream.range(0, row.width())
                .allMatch(c -> row.cell(c).matches("\\p{L}+[ _.]?" + (c + 1)));
    boolean headsPools =
        strangers == 2
            && row.width() == 2
            && last.width() == 2
            && known.isName(last.cell(0)) != known.isName(last.cell(1));
    return punctuated
        || headsPools
        || (numbersFollow && (strangers > 1 || strangers == row.width()))
        || (headings && known.areMembers(last.cells()));
  }

  /**
   * Drops a first line of numbers that cannot be a block, and asks about one that only may not be.
   */
  List<Row> withoutNumbers(List<Row> rows) {
    if (rows.size() < 2
        || known.options.schemaHeader().isPresent()
        || known.options.schemaLayout().equals(Optional.of(ReadOptions.SchemaLayout.BLOCKS))) {
      return rows;
    }
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    List<Integer> numbers =
        first.cells().stream().map(known::number).filter(Objects::nonNull).toList();
    if (numbers.isEmpty() || numbers.size() < first.width()) {
      return rows;
    }
    int v = known.instance.inputCount();
    boolean headings =
        countsColumns(first)
            && numbers.get(0) == 0
            && first.line().text().matches(".*[,;\\t].*")
            && rest.stream().allMatch(row -> row.width() <= first.width());
    boolean parameters = first.width() <= 6 && areParameters(numbers, rest);
    if (!headings && !parameters && numbers.get(0) != v) {
      return rows;
    }
    boolean named = first.cells().stream().allMatch(known::isName);
    Set<Integer> used =
        rest.stream()
            .flatMap(row -> row.cells().stream())
            .map(word -> Objects.requireNonNullElse(known.number(word), -1))
            .collect(Collectors.toSet());
    boolean impossible =
        !named
            && (numbers.equals(List.of(rest.size()))
                || numbers.stream().distinct().count() < numbers.size()
                || Collections.max(numbers) > (used.contains(0) ? v - 1 : v)
                || rest.stream()
                    .allMatch(row -> row.cells().stream().anyMatch(word -> known.isWordyName(word)))
                || (numbers.contains(0) && !used.contains(0) && used.contains(v)));
    if ((headings || parameters) && impossible) {
      known.omissions.add(
          first.line(),
          "was passed over as " + (headings ? "column headings" : "the design's parameters"));
      return rest;
    }
    boolean standsOut =
        impossible
            || (rest.stream().map(Row::width).distinct().count() == 1
                && rest.get(0).width() != first.width());
    if (parameters
        || (headings
            ? (known.partial && rest.stream().anyMatch(Preamble::isPaddedByAFrame))
                || new BlockLayouts(known.onTrial()).isValid(ReadOptions.SchemaLayout.BLOCKS, rest)
            : standsOut)) {
      throw known.source.error(
          first.line().number(),
          Text.quote(first.line().text())
              + " could be a block, or "
              + (headings ? "column headings" : "the design's parameters")
              + "; give --schema-header no if it is a block, or --schema-header yes");
    }
    return rows;
  }

  /** A data frame fills a short row with gaps, and prints a column that has one as floats. */
  private static boolean isPaddedByAFrame(Row row) {
    return row.cells().stream().anyMatch(cell -> cell.endsWith(".0"));
  }

  private boolean areParameters(List<Integer> numbers, List<Row> rest) {
    int widest = rest.stream().mapToInt(Row::width).max().orElseThrow();
    return PARAMETERS.stream()
        .filter(order -> order.length() == numbers.size() && (order.length() > 1 || widest > 1))
        .anyMatch(
            order ->
                IntStream.range(0, order.length())
                    .allMatch(
                        i ->
                            switch (order.charAt(i)) {
                              case 'v' -> numbers.get(i) == known.instance.inputCount();
                              case 'b' -> numbers.get(i) == rest.size();
                              case 'k' ->
                                  numbers.get(i) == widest
                                      || numbers.get(i) == known.instance.capacity();
                              default ->
                                  order.length() == 5
                                      || numbers.get(i) <= 2
                                      || order.equals("vkss");
                            }));
  }

  private static boolean countsColumns(Row row) {
    return row.width() > 1
        && IntStream.of(0, 1)
            .anyMatch(
                base ->
                    IntStream.range(0, row.width())
                        .allMatch(c -> row.cell(c).equals(Integer.toString(base + c))));
  }
}
