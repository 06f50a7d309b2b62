package org.mapschema.instances.internal.read;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A line of a table that is neither blank nor a comment.
 *
 * @param number its number in the file, from 1
 * @param text its text; a quoted cell may span lines
 */
public record Line(int number, String text) {
  /** The delimiter of a table with one column. */
  public static final char NO_DELIMITER = '\n';

  public static final int MAX_LENGTH = 1 << 20;
  private static final Pattern BLANK =
      Pattern.compile("(?:[\\s,;|\\u00a0\\u200b\\ufeff\\u001a]++|\"\")*+|sep=.|```\\w*");
  private static final Pattern TRAILING_COMMENT =
      Pattern.compile("(?<=\\d)\\s++#\\s(?!.*[,;|\\t]\\s*\\d).*");
  private static final CharMatcher DELIMITERS = CharMatcher.anyOf(",;|\t");
  private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?!\\S)|\\S+");
  private static final Pattern UNIT = Pattern.compile(Amounts.UNIT);
  public static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200b\ufeff"));

  /** Visits the lines while the visitor returns true. Comments go to their own visitor. */
  public static void scan(TextSource source, Predicate<Line> visitor, Consumer<Line> comments) {
    source.read(
        reader -> {
          int number = 0;
          for (String text = reader.readLine(); text != null; text = reader.readLine()) {
            int first = ++number;
            String stripped = text.strip();
            if (stripped.startsWith("#") || stripped.startsWith("// ")) {
              comments.accept(new Line(first, text));
            } else if (!isBlank(stripped)) {
              while (endsInsideQuotes(text)) {
                String more = reader.readLine();
                if (more == null || ++number - first > 100) {
                  throw source.error(first, "a quote is never closed");
                }
                text += "\n" + more;
              }
              Line line = new Line(first, text);
              int comment = commentStart(text);
              if (comment >= 0) {
                comments.accept(new Line(first, text.substring(comment)));
                line = new Line(first, text.substring(0, comment));
              }
              if (!visitor.test(line)) {
                break;
              }
            }
          }
          return number;
        });
  }

  /** Most lines start with a name or a number, which spares a long list the pattern. */
  private static boolean isBlank(String line) {
    return (line.isEmpty() || !Character.isLetterOrDigit(line.charAt(0)) || line.startsWith("sep="))
        && BLANK.matcher(line).matches();
  }

  /** A comment may follow a number. In a cell of text, the same signs are part of the text. */
  private static int commentStart(String text) {
    if (text.indexOf('#') < 0 || text.indexOf('"') >= 0) {
      return -1;
    }
    Matcher comment = TRAILING_COMMENT.matcher(text);
    if (!comment.find()) {
      return -1;
    }
    String before = text.substring(0, comment.start());
    int delimiter = DELIMITERS.lastIndexIn(before);
    return delimiter < 0 || Amounts.isNumber(before.substring(delimiter + 1).strip())
        ? comment.start()
        : -1;
  }

  /** Visits the lines that are not blank just as they stand: quotes and {@code #} mean nothing. */
  public static void scanRaw(TextSource source, Predicate<Line> visitor) {
    source.read(
        reader -> {
          int number = 0;
          for (String text = reader.readLine(); text != null; text = reader.readLine()) {
            number++;
            if (!PADDING.matchesAllOf(text)
                && !text.equals("\u001a")
                && !text.startsWith("```")
                && !visitor.test(new Line(number, text))) {
              break;
            }
          }
          return number;
        });
  }

  public static List<Line> firstRaw(TextSource source, int count) {
    return sample(count, visitor -> scanRaw(source, visitor));
  }

  /** The first lines of a file. */
  public static List<Line> first(TextSource source, int count) {
    return sample(count, visitor -> scan(source, visitor, comment -> {}));
  }

  private static List<Line> sample(int count, Consumer<Predicate<Line>> scan) {
    List<Line> lines = new ArrayList<>();
    long[] length = {0};
    scan.accept(
        line -> {
          length[0] += line.text.length();
          return lines.add(line) && lines.size() < count && length[0] < MAX_LENGTH;
        });
    return lines;
  }

  private static boolean endsInsideQuotes(String text) {
    boolean inside = false;
    for (int i = text.indexOf('"'); i >= 0; i = text.indexOf('"', i + 1)) {
      if (inside && text.startsWith("\"", i + 1)) {
        i++;
      } else {
        inside = !inside && (i == 0 || ",;|\t ".indexOf(text.charAt(i - 1)) >= 0);
      }
    }
    return inside;
  }

  /** The cells, trimmed and unquoted. Split by blanks, a number keeps a unit that follows it. */
  public List<String> cells(char delimiter) {
    if (delimiter == ' ') {
      List<String> cells = new ArrayList<>();
      for (String word : words()) {
        int last = cells.size() - 1;
        // A bare letter could as well be a name, as in "12 b".
        if (last >= 0
            && (word.length() > 1
                || (last > 0 && Character.isUpperCase(word.isEmpty() ? ' ' : word.charAt(0))))
            && UNIT.matcher(word).matches()
            && Amounts.isNumber(cells.get(last) + word)) {
          cells.set(last, cells.get(last) + " " + word);
        } else {
          cells.add(word);
        }
      }
      return cells;
    }
    if (text.indexOf('"') < 0) {
      return splitAt(delimiter);
    }
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter == NO_DELIMITER ? '\u001f' : delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.stream().flatMap(CSVRecord::stream).map(PADDING::trimFrom).toList();
    } catch (IOException | UncheckedIOException textAfterQuote) {
      // As in a name that only starts with a quoted word.
      return splitAt(delimiter);
    }
  }

  /** By hand, as a Splitter takes most of the time for a long table. */
  private List<String> splitAt(char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int found = text.indexOf(delimiter, from);
      int to = found < 0 ? text.length() : found;
      String cell = text.substring(from, to);
      boolean bare =
          to > from && isVisibleAscii(text.charAt(from)) && isVisibleAscii(text.charAt(to - 1));
      cells.add(bare ? cell : PADDING.trimFrom(cell));
      from = to + 1;
    }
    return cells;
  }

  private List<String> splitAtBlanks() {
    List<String> words = new ArrayList<>();
    for (int from = 0, to = 0; to <= text.length(); to++) {
      char next = to < text.length() ? text.charAt(to) : ' ';
      if (next == ' ' || (next >= '\t' && next <= '\r')) {
        if (to > from) {
          words.add(text.substring(from, to));
        }
        from = to + 1;
      }
    }
    return words;
  }

  private static boolean isVisibleAscii(char c) {
    return c > ' ' && c <= '~';
  }

  /** The runs of non-blank characters; quotes keep a run together. */
  public List<String> words() {
    if (text.indexOf('"') < 0) {
      return splitAtBlanks();
    }
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1).replace("\"\"", "\""))
        .toList();
  }
}
