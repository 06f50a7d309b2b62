package org.mapschema.instances.internal.read.schema;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/** Cuts a schema's text into rows of words. */
record SchemaLines(Members known) {
  /** As in "3:", "B3 =", "Block 3)" or "first:". */
  static final Pattern LABEL =
      Pattern.compile(
          "\\s*+(?:(?:\\p{L}++[ _#-]*+)?\\d++\\s*+(?::=|[:=]|[.)](?=\\s))|\\p{L}[\\w"
              + " ]*+(?::=|[:=]))\\s*+");

  private static final Pattern CLOSING = Pattern.compile("[\\]})][\\s,;.]*+$");
  private static final Splitter ANY_SEPARATOR =
      Splitter.onPattern("[\\s\\u00a0,;|]+").omitEmptyStrings();
  private static final CharMatcher SEPARATORS = CharMatcher.anyOf(" \t,;|");
  private static final Pattern PADDING = Pattern.compile("NA|NaN|nan");
  private static final Pattern THOUSANDS = Pattern.compile("\\d,\\d{3}(?!\\d)");

  Schema read() {
    List<Line> lines = new ArrayList<>();
    List<Line> comments = new ArrayList<>();
    Line.scan(known.source, collector(known.source, lines), comments::add);
    if (lines.isEmpty()) {
      return Schema.of();
    }
    Line last = lines.get(lines.size() - 1);
    boolean plain = known.areMembers(words(last));
    if (!plain
        && CLOSING.matcher(last.text()).find()
        && words(last).stream()
            .noneMatch(word -> known.isName(word) && CLOSING.matcher(word).find())
        // Among names, such a word is that of an input which has left the list.
        && !(known.partial
            && words(last).stream().anyMatch(known::isWordyName)
            && words(last).get(words(last).size() - 1).matches(".*[\\[({].*"))) {
      return new BracketedBlocks(known).read(lines);
    }
    if (known.partial
        && !plain
        && known.options.schemaLayout().isEmpty()
        && label(last)
            .map(label -> label.replaceAll("[\\s:=]+$", "").strip())
            .filter(
                label ->
                    known.isWordyName(label)
                        || ANY_SEPARATOR.splitToStream(label).filter(known::isWordyName).count()
                            > 1)
            .isPresent()) {
      throw known.source.error(
          last.number(),
          "an input stands where a job's label would, as in a list of partners, who need not have"
              + " met each other; list those pairs a line each, or give --schema-layout numbered if"
              + " it is a label");
    }
    Optional<String> series = plain ? Optional.empty() : label(last).map(SchemaLines::series);
    List<Row> rows =
        lines.stream()
            .map(
                line -> {
                  int start =
                      series
                          .flatMap(
                              wanted -> label(line).filter(label -> series(label).equals(wanted)))
                          .map(label -> label.length())
                          .orElse(0);
                  return new Row(
                      line, words(new Line(line.number(), line.text().substring(start))));
                })
            .toList();
    return new BlockLayouts(known)
        .read(new JobStatus(known).finished(rows, comments), series.isPresent());
  }

  /** Keeps lines for as long as the heap will hold their words. */
  static Predicate<Line> collector(TextSource source, List<Line> lines) {
    long[] words = {0};
    return line -> {
      // A line costs as much as a word, besides its own.
      words[0] += 2 + SEPARATORS.countIn(line.text());
      if (words[0] > HeapLimit.WORDS.most()) {
        throw source.error(line.number(), HeapLimit.WORDS.excess());
      }
      return lines.add(line);
    };
  }

  /** A colon or an equals sign within an input's name ends no label. */
  private Optional<String> label(Line line) {
    Matcher label = LABEL.matcher(line.text());
    if (!label.lookingAt()) {
      return Optional.empty();
    }
    int words = Iterables.size(ANY_SEPARATOR.split(label.group()));
    return ANY_SEPARATOR
            .splitToStream(line.text())
            .skip(words - 1)
            .limit(1)
            .anyMatch(known::isWordyName)
        ? Optional.empty()
        : Optional.of(label.group());
  }

  /** What the labels of blocks share, and a line such as "Points: 7" does not. */
  private static String series(String label) {
    return label.matches("(?s).*\\d.*") ? label.replaceAll("[\\d\\s]", "") + "0" : "";
  }

  /**
   * The first way of splitting the line that gives nothing but inputs, or else the one that comes
   * closest.
   */
  private List<String> words(Line line) {
    List<List<String>> splits = new ArrayList<>();
    for (char delimiter : " \t,;|".toCharArray()) {
      List<String> cells = withoutPadding(delimiter == ' ' ? line.words() : line.cells(delimiter));
      // Alone on a line, 1,0 is two inputs and no decimal.
      if (cells.size() != 1 || known.isName(cells.get(0)) || !cells.get(0).contains(",")) {
        if (known.areMembers(cells)) {
          return cells;
        }
        splits.add(cells);
      }
    }
    if (THOUSANDS.matcher(line.text()).find() && line.text().matches(".*\\d[\\s;|]+\\d.*")) {
      throw known.source.error(
          line.number(),
          "a comma in "
              + Text.quote(line.text())
              + " could split thousands or inputs; write the numbers without thousands separators");
    }
    splits.add(withoutPadding(ANY_SEPARATOR.splitToList(line.text())));
    return Collections.max(
        splits,
        Comparator.comparingLong(
                (List<String> cells) -> cells.stream().filter(known::isMember).count())
            .thenComparingInt(List::size));
  }

  private List<String> withoutPadding(List<String> cells) {
    return cells.stream()
        .filter(
            cell ->
                !cell.isEmpty()
                    && (cell.length() > 3
                        || known.isName(cell)
                        || !PADDING.matcher(cell).matches()))
        .toList();
  }
}
