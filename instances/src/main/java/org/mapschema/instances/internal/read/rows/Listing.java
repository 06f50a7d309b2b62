package org.mapschema.instances.internal.read.rows;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/**
 * What {@code du}, {@code wc}, {@code find}, HDFS, S3 and the like print: on each line one name,
 * which nothing quotes, with the same figures before and after it.
 */
public final class Listing implements Rows {
  private static final Pattern NO_ENTRY =
      Pattern.compile(
          "(?i)\\s*+(?:#.*|(?:Name: .*)?dtype: \\w+|total(?: objects| size)?: \\d.*|found \\d+"
              + " items?|PRE .*/|DIR\\s+\\w+://.*|\\w+://\\S*/:?)");
  private static final Pattern BLOCK_COUNT = Pattern.compile("total \\d[\\d.,]*[KMGT]?");
  private static final Pattern FILE = Pattern.compile(".*\\.\\p{Alpha}\\p{Alnum}{0,6}");
  private static final Pattern PATH = Pattern.compile("\\S*/.*|" + FILE.pattern());
  private static final Pattern COMMENTED = Pattern.compile("(?:\\S*\\d\\s+)?# .*");
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");

  private final TextSource source;
  private final boolean tabbed;
  private final boolean letterUnits;
  private final List<ListedLine> sample;
  private final int leading;
  private final int trailing;
  private final Optional<Line> header;

  private Listing(TextSource source, Optional<Line> header, List<Line> entries) {
    this.source = source;
    this.header = header;
    tabbed = entries.stream().allMatch(line -> line.text().strip().contains("\t"));
    List<ListedLine> plain =
        entries.stream().map(line -> new ListedLine(line, tabbed, false)).toList();
    letterUnits =
        plain.stream().anyMatch(line -> line.sureOfLetter)
            || plain.stream().allMatch(line -> line.hasLetter);
    sample = entries.stream().map(line -> new ListedLine(line, tabbed, letterUnits)).toList();
    leading = sample.stream().mapToInt(ListedLine::leading).min().orElseThrow();
    trailing = sample.stream().mapToInt(line -> line.trailing(leading)).min().orElseThrow();
  }

  /** Empty if the text is no listing, or is as well read as a table. */
  public static Optional<Rows> of(TextSource source) {
    List<Line> lines = Line.firstRaw(source, SAMPLE);
    List<Line> entries = lines.stream().filter(line -> isEntry(line, lines.get(0))).toList();
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    Optional<Line> header =
        Optional.of(entries.get(0))
            .filter(line -> entries.size() > 1 && line.text().matches("[\\p{L}_ ()]+"));
    Listing listing =
        new Listing(source, header, entries.subList(header.isPresent() ? 1 : 0, entries.size()));
    boolean toolsLines =
        lines.stream()
            .anyMatch(line -> !isEntry(line, lines.get(0)) && !line.text().strip().startsWith("#"));
    boolean suits =
        listing.leading + listing.trailing > 0
            && listing.fitsHeader()
            && (listing.tabbed ? listing.suitsTabs(lines.get(0)) : listing.suitsBlanks(toolsLines));
    return suits ? Optional.of(listing) : Optional.empty();
  }

  private static boolean isEntry(Line line, Line first) {
    return !NO_ENTRY.matcher(line.text()).matches()
        && !(line.equals(first) && BLOCK_COUNT.matcher(line.text()).matches());
  }

  /** A header has a word for each column, or one for the only figure. */
  private boolean fitsHeader() {
    return header
        .map(line -> line.words().size())
        .map(
            words ->
                !tabbed
                    && (words == leading + 1 + trailing || (words == 1 && leading + trailing == 1)))
        .orElse(true);
  }

  private boolean suitsTabs(Line first) {
    return !first.text().startsWith("#")
        && leading + trailing == 1
        && !most(line -> ListedLine.isAmount(name(line)))
        && sample.stream()
            .allMatch(
                line ->
                    line.width() == 2
                        && ListedLine.isAmount(line.field(leading == 1 ? 0 : 1))
                        && CharMatcher.is('\t').countIn(line.line.text()) == 1);
  }

  private boolean suitsBlanks(boolean toolsLines) {
    if (",;|".chars().anyMatch(delimiter -> most(line -> splitsOffANumber(line, (char) delimiter)))
        || sample.stream().allMatch(line -> name(line).matches(Amounts.UNIT))
        || sample.stream()
            .anyMatch(
                line ->
                    (COMMENTED.matcher(name(line)).matches() && !PATH.matcher(name(line)).matches())
                        || name(line).contains("\t"))) {
      return false;
    }
    boolean ragged = sample.stream().map(ListedLine::width).distinct().count() > 1;
    boolean paths =
        most(
            line ->
                PATH.matcher(name(line)).matches()
                    && (ragged
                        || line.width() == leading + 1 + trailing
                        || !FILE.matcher(line.field(leading)).matches()));
    boolean padded = trailing == 0 && most(line -> line.line.text().startsWith(" "));
    // Numbers inside most names are columns; so are words that every line has the same count of,
    // unless something shows that they belong together.
    if (!(paths && ragged)
        && most(
            line ->
                !name(line).contains(" # ")
                    && IntStream.range(leading, line.width() - trailing)
                        .anyMatch(i -> ListedLine.isAmount(line.field(i))))) {
      return false;
    }
    return toolsLines
        || letterUnits
        || paths
        || padded
        || ragged
        || sample.stream().map(line -> line.field(leading)).distinct().count() < sample.size()
        || Dates.isDate(sample.get(0).field(0));
  }

  private static boolean splitsOffANumber(ListedLine line, char delimiter) {
    List<String> cells = Splitter.on(delimiter).trimResults().splitToList(line.line.text());
    boolean inAnAmount = delimiter == ',' && line.field(0).matches("\\d+,\\d+ ?\\p{Alpha}+");
    return !inAnAmount && cells.size() > 1 && cells.stream().anyMatch(Amounts::isNumber);
  }

  private boolean most(Predicate<ListedLine> test) {
    return 2 * sample.stream().filter(test).count() > sample.size();
  }

  private String name(ListedLine line) {
    return line.text(leading, line.width() - trailing);
  }

  @Override
  public Optional<List<String>> impliedHeadings() {
    List<String> headings = new ArrayList<>(Collections.nCopies(leading + 1 + trailing, ""));
    header
        .map(Line::words)
        .ifPresent(
            words ->
                IntStream.range(0, words.size())
                    .forEach(i -> headings.set(words.size() == 1 ? trailing : i, words.get(i))));
    headings.set(leading, "name");
    if (leading == 2 && trailing == 0 && sample.stream().allMatch(Listing::isSizeAndReplicas)) {
      headings.set(0, "bytes");
    } else if (leading > 1
        && Dates.isDate(sample.get(0).field(0))
        && Dates.isDate(sample.get(0).field(leading - 2))
        && ListedLine.isAmount(sample.get(0).field(leading - 1))) {
      headings.set(leading - 1, "bytes");
    }
    return Optional.of(headings);
  }

  /**
   * HDFS prints a size, the space that its replicas take, which is 1 to 10 times as much, and an
   * absolute path.
   */
  private static boolean isSizeAndReplicas(ListedLine line) {
    if (!line.field(2).matches("(?:\\w+:/)?/.*")
        || !Stream.of(line.field(0), line.field(1))
            .allMatch(field -> field.matches("\\d{1,18}(?:\\.\\d)?(?: [KMGTP])?"))) {
      return false;
    }
    BigDecimal size = Amounts.parse(line.field(0), '.').value();
    BigDecimal replicas = Amounts.parse(line.field(1), '.').value();
    return !line.line.text().startsWith(" ")
        && line.text(0, 3).matches("\\S.*  \\S.*  \\S+")
        && size.compareTo(replicas) <= 0
        && replicas.compareTo(size.multiply(BigDecimal.TEN)) <= 0;
  }

  @Override
  public void scan(Predicate<Row> visitor, BiConsumer<Line, String> omitted) {
    Line[] first = new Line[1];
    Line.scanRaw(
        source,
        line -> {
          first[0] = Objects.requireNonNullElse(first[0], line);
          if (header.equals(Optional.of(line))) {
            omitted.accept(line, "was read as a header");
            return true;
          }
          if (!isEntry(line, first[0])) {
            omitted.accept(
                line,
                line.text().strip().startsWith("#")
                    ? DelimitedText.COMMENT
                    : "was passed over as no file of the listing");
            return true;
          }
          return visitor.test(cut(new ListedLine(line, tabbed, letterUnits)));
        });
  }

  private Row cut(ListedLine line) {
    int end = line.width() - trailing;
    if (end <= leading || (tabbed && line.width() > 2)) {
      throw source.error(
          line.line.number(),
          Text.quote(line.line.text()) + " does not have a name and a size as the other lines do");
    }
    if (!tabbed) {
      refuseSplitThousands(line, leading);
      refuseSplitThousands(line, end);
    }
    String name = Line.PADDING.trimFrom(name(line));
    List<String> cells = new ArrayList<>();
    IntStream.range(0, leading).mapToObj(line::field).forEach(cells::add);
    cells.add(
        QUOTED.matcher(name).matches()
            ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
            : name);
    IntStream.range(end, line.width()).mapToObj(line::field).forEach(cells::add);
    return new Row(line.line, cells);
  }

  /** As in {@code b 1 805}: the name "b 1" with size 805, or "b" with 1805. */
  private void refuseSplitThousands(ListedLine line, int boundary) {
    if (boundary > 0
        && boundary < line.width()
        && line.width() > leading + trailing + 1
        && line.text(boundary - 1, boundary + 1).matches("[1-9]\\d{0,2} \\d{3}(?:[.,]\\d+)?")) {
      throw source.error(
          line.line.number(),
          "it is ambiguous whether "
              + Text.quote(line.text(boundary - 1, boundary + 1))
              + " is one number, or a size and part of a name; put a tab between the name and the"
              + " size");
    }
  }
}
