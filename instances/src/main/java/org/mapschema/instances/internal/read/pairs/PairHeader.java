package org.mapschema.instances.internal.read.pairs;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/**
 * Judges whether the first row of a file of pairs is a header, and asks if nothing shows.
 *
 * @param ends what is known of the inputs
 * @param sample the first rows, of which there is one at least
 */
record PairHeader(Endpoints ends, List<Row> sample) {
  boolean isPresent() {
    Row first = sample.get(0);
    if (ends.settings.pairsHeader().isPresent()) {
      return ends.settings.pairsHeader().get();
    }
    if (ends.settings.pairColumns().stream()
            .anyMatch(
                column ->
                    !Amounts.isPlain(column)
                        && first.cells().stream().anyMatch(column::equalsIgnoreCase))
        || (first.cell(0).isEmpty()
            && first.filledWidth() > 2
            && sample.size() > 1
            && !sample.get(1).cell(0).isEmpty())) {
      return true;
    }
    int[] at = columns();
    List<String> cells = List.of(first.cell(at[0]), first.cell(at[1]));
    List<Row> below = sample.stream().filter(row -> !row.cells().equals(first.cells())).toList();
    Set<String> others =
        below.stream()
            .flatMap(row -> Stream.of(row.cell(at[0]), row.cell(at[1])))
            .collect(Collectors.toSet());
    Predicate<String> isName = ends.hasList() ? ends::isKnown : others::contains;
    if (cells.stream().anyMatch(isName)) {
      // Inputs may be called a and b, and so may columns.
      return below.size() > 1 && headsNumbers(below, isName.negate(), 2) && ask();
    }
    boolean apart =
        !ends.hasList()
            && below.size() > 1
            && others.stream()
                .map(PairHeader::script)
                .noneMatch(cells.stream().map(PairHeader::script).toList()::contains);
    if (cells.stream().allMatch(Amounts::isNumber)) {
      return apart && ask();
    }
    if (cells.contains("") || (!ends.hasList() && !cells.stream().allMatch(PairRows::isWhole))) {
      return false;
    }
    if (headsNumbers(below, word -> true, 0)) {
      return true;
    }
    if (PairHeadings.areOpposites(cells.get(0), cells.get(1))) {
      // SRC and DST are genes too.
      return ends.hasList()
          || apart
          || others.stream().noneMatch(name -> name.matches("\\p{Lu}+"))
          || !String.join("", cells).matches("\\p{Lu}{0,6}")
          || ask();
    }
    boolean alike =
        cells.stream()
            .map(PairHeadings::shape)
            .allMatch(
                others.stream().map(PairHeadings::shape).collect(Collectors.toSet())::contains);
    if (ends.hasList()) {
      // What looks like two more names is a mistake to report.
      return cells.stream().allMatch(PairHeadings::isUsual)
          || (below.isEmpty()
              ? cells.stream().noneMatch(PairHeader::hasDigit)
              : !alike || !cells.stream().allMatch(PairHeader::hasDigit));
    }
    return isHeaderAbove(cells, others, alike) || (apart && ask());
  }

  /** With no list of names, only the look of the two words, and of those below, can tell. */
  private boolean isHeaderAbove(List<String> cells, Set<String> others, boolean alike) {
    String stem = PairHeadings.stem(cells.get(0), cells.get(1));
    boolean usual = cells.stream().allMatch(PairHeadings::isUsual);
    boolean lowerCase = cells.stream().allMatch(cell -> cell.matches(".*\\p{Ll}.*"));
    if (!stem.isEmpty()) {
      if (others.isEmpty()
          ? hasDigit(cells.get(0))
          : others.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(stem))) {
        return false;
      }
      long series = others.stream().map(name -> name.replaceAll("\\d", "")).distinct().count();
      return (alike ? usual && series == 1 : series > 0 && (usual || lowerCase)) || ask();
    }
    if (usual) {
      return true;
    }
    if (cells.stream().anyMatch(PairHeader::hasDigit) || others.isEmpty()) {
      return false;
    }
    if (sample.size() > 2 && others.stream().allMatch(PairHeader::hasDigit)) {
      return lowerCase || ask();
    }
    Set<String> shapes = others.stream().map(PairHeadings::shape).collect(Collectors.toSet());
    return (cells.stream().anyMatch(PairHeadings::isUsual)
            || (cells.stream().allMatch(cell -> cell.length() == 1)
                && others.stream().allMatch(name -> name.length() > 1))
            || (lowerCase && cells.stream().map(PairHeadings::shape).noneMatch(shapes::contains)))
        && ask();
  }

  /** Those that the user has numbered, or else the first two. */
  private int[] columns() {
    int[] numbered =
        ends.settings.pairColumns().stream()
            .map(Ints::tryParse)
            .filter(Objects::nonNull)
            .mapToInt(number -> number - 1)
            .toArray();
    return numbered.length == 2 ? numbered : new int[] {0, 1};
  }

  /** Whether some column from this one on has such a word above nothing but numbers. */
  private boolean headsNumbers(List<Row> below, Predicate<String> counts, int from) {
    Row first = sample.get(0);
    return !below.isEmpty()
        && IntStream.range(from, first.width())
            .anyMatch(
                column ->
                    counts.test(first.cell(column))
                        && first.cell(column).matches("(?i)(?!na$|nan$|null$|none$|inf$)\\p{L}.*")
                        && below.stream().allMatch(row -> Amounts.isNumber(row.cell(column))));
  }

  private static boolean hasDigit(String name) {
    return CharMatcher.inRange('0', '9').matchesAnyOf(name);
  }

  /** Whether a name has small letters, or only capitals, or no letter. */
  private static int script(String name) {
    return name.chars().anyMatch(Character::isLowerCase)
        ? 2
        : name.chars().anyMatch(Character::isLetter) ? 1 : 0;
  }

  private boolean ask() {
    Line first = sample.get(0).line();
    throw ends.source.error(
        first.number(),
        Text.quote(first.text()) + " could be a pair or a header; give --pairs-header yes or no");
  }
}
