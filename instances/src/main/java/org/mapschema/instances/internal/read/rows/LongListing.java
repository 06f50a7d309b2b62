package org.mapschema.instances.internal.read.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/** The output of {@code ls -l} and its kin, whose lines start with permissions. */
public final class LongListing implements Rows {
  private static final String MONTH = "(?:\\p{L}[\\p{L}\\p{M}]{1,8}\\.?|\\d\\d?[\u6708\uc6d4])";
  private static final String CLOCK_OR_YEAR =
      "(?:" + Dates.TIME + "(?<=:\\d\\d:\\d\\d) +\\d{4}|" + Dates.TIME + "|\\d{4})";
  private static final String DATE =
      "(?:"
          + MONTH
          + " +\\d\\d? +"
          + CLOCK_OR_YEAR
          + "|\\d\\d?\\.? +"
          + MONTH
          + " +"
          + CLOCK_OR_YEAR
          + "|(?:"
          + Dates.DAY
          + "|\\d\\d-\\d\\d)(?:[ T]"
          + Dates.TIME
          + "(?: [-+]\\d{4})?)?)";
  private static final Pattern ENTRY =
      Pattern.compile(
          " *+(?<before>(?:[\\d.,KMG]++ ++){0,2}(?<kind>[-dlbcpsh])[-rwxsStT]{9}[.+@]? (?: *+\\S++"
              + " ){0,8}?) *+(?<size>\\d[\\d.,]*+[BKMGTPk]?) ++(?<date>"
              + DATE
              + ") ++(?<name>.+)");
  private static final Pattern COUNT =
      Pattern.compile("(?i)[^\\s\\d]++ \\d[\\d.,]*+[KMGT]?|found \\d+ items?");

  private final TextSource source;
  private final int sizeColumn;
  private final int nameColumn;

  /** Columns are numbered as the words of the first entry are. */
  private LongListing(TextSource source, Matcher first) {
    this.source = source;
    sizeColumn = new Line(0, first.group("before")).words().size();
    nameColumn = sizeColumn + 1 + new Line(0, first.group("date")).words().size();
  }

  public static Optional<Rows> of(TextSource source) {
    return Line.firstRaw(source, 5).stream()
        .map(line -> ENTRY.matcher(line.text()))
        .filter(Matcher::matches)
        .findFirst()
        .map(first -> new LongListing(source, first));
  }

  @Override
  public Optional<List<String>> impliedHeadings() {
    return Optional.of(cells("bytes", "name"));
  }

  @Override
  public void scan(Predicate<Row> visitor, BiConsumer<Line, String> omitted) {
    String[] folder = {""};
    Line.scanRaw(
        source,
        line -> {
          String text = line.text().stripTrailing();
          Matcher entry = ENTRY.matcher(text);
          if (!entry.matches()) {
            if (COUNT.matcher(text).matches() || text.startsWith("#") || text.startsWith("$ ")) {
              omitted.accept(line, "was passed over as no entry of the listing");
            } else if (text.endsWith(":")) {
              folder[0] = text.substring(0, text.length() - 1).replaceFirst("/?$", "/");
            } else {
              throw source.error(
                  line.number(), Text.quote(text) + " is no entry of a long listing");
            }
            return true;
          }
          if (!entry.group("kind").equals("-")) {
            omitted.accept(
                line,
                entry.group("kind").equals("l")
                    ? "was passed over as a link; ls -lL gives the size of its target"
                    : "was passed over as a folder or a special file");
            return true;
          }
          return visitor.test(
              new Row(line, cells(entry.group("size"), folder[0] + unquoted(entry.group("name")))));
        });
  }

  /** On a terminal, GNU ls quotes a name with a blank or a special character. */
  private static String unquoted(String name) {
    return name.matches("'[^']*'|\"[^\"]*'[^\"]*\"") && !name.matches(".[\\w.]*.")
        ? name.substring(1, name.length() - 1)
        : name;
  }

  private List<String> cells(String size, String name) {
    List<String> cells = new ArrayList<>(Collections.nCopies(nameColumn + 1, ""));
    cells.set(sizeColumn, size);
    cells.set(nameColumn, name);
    return cells;
  }
}
