package org.mapschema.instances.internal.read.pairs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.output.Text;

/**
 * Judges whether the first row of a table of pairs is a header.
 *
 * @param source the table
 * @param sample its first rows, of which there is one at least
 */
record PairHeader(TextSource source, List<Row> sample) {
  private static final Pattern OPPOSITES =
      Pattern.compile(
          "(?i)(source|src|from|left|first|query|bait|head|start|reference|ref)["
              + " _]?(id|name|node|nodeid)?\\n"
              + "(target|dst|dest|destination|to|right|second|subject|hit|prey|tail|end|query|match|reference|ref)["
              + " _]?(id|name|node|nodeid)?");

  /** One word twice, as in protein1 and protein2, or id_a and id_b. */
  private static final Pattern COUNTED =
      Pattern.compile("(?i)(\\p{L}[\\p{L} _.]+?)[ _.]?([1alxiu])\\n\\1[ _.]?(?!\\2)[2bryjv]");

  /** With {@code known} names, a header is a row that has none of them, and looks like none. */
  boolean isPresent(Optional<Set<String>> known) {
    Row first = sample.get(0);
    List<String> cells = List.of(first.cell(0), first.cell(1));
    Set<String> others =
        known.orElseGet(
            () ->
                sample.stream()
                    .skip(1)
                    .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                    .collect(Collectors.toSet()));
    if (cells.stream().anyMatch(others::contains) || cells.stream().allMatch(Amounts::isNumber)) {
      return false;
    }
    Set<String> shapes =
        others.stream().limit(Rows.SAMPLE).map(PairHeader::shape).collect(Collectors.toSet());
    boolean alike = cells.stream().map(PairHeader::shape).allMatch(shapes::contains);
    boolean numbered = cells.stream().allMatch(cell -> cell.matches(".*\\d.*"));
    String both = String.join("\n", cells);
    if (OPPOSITES.matcher(both).matches() || headsNumbers()) {
      return true;
    }
    if (known.isPresent()) {
      return !(alike && numbered);
    }
    if (alike || others.isEmpty()) {
      return COUNTED.matcher(both).matches() && !numbered && ask(first);
    }
    // Names of one or two shapes, such as accession numbers, give a stranger away.
    return COUNTED.matcher(both).matches()
        || (sample.size() > 2
            && others.stream().allMatch(name -> name.matches(".*\\d.*"))
            && !numbered)
        || (cells.stream().map(PairHeader::shape).noneMatch(shapes::contains)
            && shapes.size() <= 2
            && sample.size() > 10
            && ask(first));
  }

  /** Whether some column has a word above nothing but numbers. */
  private boolean headsNumbers() {
    Row first = sample.get(0);
    return sample.size() > 1
        && IntStream.range(0, first.width())
            .anyMatch(
                column ->
                    first.cell(column).matches("(?i)(?!na$|nan$|null$)\\p{L}.*")
                        && sample.stream()
                            .skip(1)
                            .allMatch(row -> Amounts.isNumber(row.cell(column))));
  }

  /** The name with each run of digits as one digit, and its letters kept if it has digits. */
  private static String shape(String name) {
    return name.matches(".*\\d.*") ? name.replaceAll("\\d+", "0") : name.replaceAll("\\p{L}+", "a");
  }

  private boolean ask(Row first) {
    throw source.error(
        first.line().number(),
        Text.quote(first.line().text())
            + " could be a pair or a header; give --pairs-header yes or no");
  }
}
