package org.mapschema.instances.internal.read.schema;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.pairs.PairHeadings;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.output.Text;

/**
 * Asks if a first line of headings suggests that the lines below are not simply jobs. A schema that
 * is misread fails its check, so this is stricter with earlier jobs.
 *
 * @param known the inputs
 * @param rows two rows of words, or more
 */
record ColumnHeadings(Members known, List<Row> rows) {
  private static final Pattern COUNTED =
      Pattern.compile("(.*?\\p{L})[ _.#-]?(?:\\d+|(?<=[ _.#-])\\p{L})");
  private static final Pattern OF_INPUTS =
      Pattern.compile("(?i)\\p{L}|col(?:umn)?|members?|point|element|chain|seq(?:uence)?|prot");

  void requireJobsInRows() {
    List<Row> sample = rows.subList(0, Math.min(Rows.SAMPLE, rows.size()));
    // A heading may hold a blank, as in "pool 1", and a quoted name any delimiter.
    String unquoted = rows.get(0).line().text().replaceAll("\"[^\"]*+\"", "");
    List<List<String>> grid =
        Stream.of('\t', ',', ';')
            .filter(delimiter -> unquoted.indexOf(delimiter) >= 0)
            .findFirst()
            .map(delimiter -> sample.stream().map(row -> row.line().cells(delimiter)).toList())
            .orElseGet(() -> sample.stream().map(Row::cells).toList());
    List<String> headings = grid.get(0);
    List<Row> below = sample.subList(1, sample.size());
    List<String> words = below.stream().flatMap(row -> row.cells().stream()).toList();
    boolean byName = words.stream().anyMatch(known::isWordyName);
    Predicate<String> isInput = byName ? known::isWordyName : known::isMember;
    boolean headed =
        headings.stream().noneMatch(byName ? known::isName : known::isMember)
            && !known.options.schemaHeader().equals(Optional.of(false));
    InputColumns columns = new InputColumns(grid.subList(headed ? 1 : 0, grid.size()), isInput);
    if (columns.couldBeJobs() && columns.leaveAGapInARow()) {
      throw unclear("its columns");
    }
    if (!headed || below.stream().mapToInt(Row::width).max().orElseThrow() != headings.size()) {
      return;
    }
    Set<String> series =
        words.stream().filter(isInput).map(ColumnHeadings::stem).collect(Collectors.toSet());
    List<String> aboveInputs =
        IntStream.range(0, headings.size())
            .filter(
                c ->
                    !headings.get(c).isEmpty()
                        && below.stream().anyMatch(row -> isInput.test(row.cell(c))))
            .mapToObj(headings::get)
            .toList();
    // A job whose inputs have all left the list looks like the other jobs.
    if (aboveInputs.size() < 2
        || aboveInputs.stream().map(ColumnHeadings::stem).allMatch(series::contains)) {
      return;
    }
    boolean sayNothing =
        aboveInputs.stream().allMatch(Amounts::isPlain)
            || (aboveInputs.size() > 2
                && aboveInputs.stream().allMatch(heading -> heading.length() == 1));
    if (aboveInputs.stream().allMatch(heading -> SchemaTable.POOL.matcher(stem(heading)).matches())
        || (known.partial
            && (sayNothing ? columns.couldBeJobs() : !nameInputs(aboveInputs, byName)))) {
      throw unclear(
          "the columns "
              + aboveInputs.stream().limit(6).map(Text::quote).collect(Collectors.joining(", ")));
    }
  }

  private InputException unclear(String columns) {
    return known.source.error(
        rows.get(0).line().number(),
        "it is not clear what "
            + columns
            + " hold; give --schema-layout transposed if each is a job, --schema-columns if only"
            + " some hold a line's inputs, or --schema-layout blocks if all do");
  }

  /** Any column of small numbers could be of inputs, so above numbers the words must agree. */
  private static boolean nameInputs(List<String> headings, boolean byName) {
    List<String> stems = headings.stream().map(ColumnHeadings::stem).toList();
    return (stems.stream()
                .allMatch(stem -> OF_INPUTS.matcher(stem).matches() || PairHeadings.isUsual(stem))
            && (byName
                || stems.stream().allMatch(stem -> stem.length() == 1)
                || Set.copyOf(stems).size() == 1))
        || (headings.size() == 2 && PairHeadings.areOpposites(headings.get(0), headings.get(1)));
  }

  /** What a word such as pool_1 or plate B counts, or else the word. */
  private static String stem(String word) {
    Matcher counted = COUNTED.matcher(word);
    return counted.matches() ? counted.group(1) : word;
  }
}
