package org.mapschema.instances.internal.read.schema;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.pairs.PairHeadings;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;

/**
 * Asks if a first line of headings suggests that the lines below are not simply jobs.
 *
 * @param known the inputs
 * @param rows two rows of words, or more
 */
record ColumnHeadings(Members known, List<Row> rows) {
  private static final Pattern COUNTED =
      Pattern.compile("(.*?\\p{L})[ _.#-]?(?:\\d+|(?<=[ _.#-])\\p{L})");
  private static final Pattern OF_INPUTS =
      Pattern.compile("(?i)\\p{L}|col(?:umn)?|member|point|element|chain|seq(?:uence)?|prot");

  void requireJobsInRows() {
    // A heading may hold a blank, as in "pool 1".
    List<String> headings =
        Stream.of('\t', ',', ';')
            .map(rows.get(0).line()::cells)
            .filter(cells -> cells.size() > 1)
            .findFirst()
            .orElse(rows.get(0).cells())
            .stream()
            .filter(cell -> !cell.isEmpty())
            .toList();
    List<Row> below = rows.subList(1, Math.min(Rows.SAMPLE, rows.size()));
    if (headings.size() < 2
        || headings.stream().anyMatch(known::isName)
        || known.areMembers(headings)
        || known.options.schemaHeader().equals(Optional.of(false))) {
      return;
    }
    List<String> words =
        below.stream().flatMap(row -> row.cells().stream()).filter(known::isMember).toList();
    Set<String> stems = headings.stream().map(ColumnHeadings::stem).collect(Collectors.toSet());
    String stem = stems.size() == 1 ? Iterables.getOnlyElement(stems) : "";
    // A job whose inputs have all left the list looks like the other jobs.
    if (!stem.isEmpty() && words.stream().map(ColumnHeadings::stem).noneMatch(stem::equals)) {
      if (SchemaTable.POOL.matcher(stem).matches()
          || (known.partial && !OF_INPUTS.matcher(stem).matches() && !PairHeadings.isUsual(stem))) {
        throw ask(
            "each column could be a job, or each line; give --schema-layout transposed for columns,"
                + " or --schema-layout blocks");
      }
    } else if (known.partial
        && headings.size() > 2
        && words.stream().noneMatch(known::isWordyName)
        && below.stream().allMatch(row -> row.width() == headings.size())
        && below.stream()
            .anyMatch(row -> row.cells().stream().filter(known::isMember).count() > 2)) {
      throw ask(
          "it is not clear which of these columns hold inputs; give --schema-columns, or"
              + " --schema-layout blocks if all do");
    }
  }

  /** What a heading such as pool_1 or plate B counts, or nothing. */
  private static String stem(String heading) {
    Matcher counted = COUNTED.matcher(heading);
    return counted.matches() ? counted.group(1) : "";
  }

  private InputException ask(String question) {
    return known.source.error(rows.get(0).line().number(), question);
  }
}
