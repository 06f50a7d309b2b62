package org.mapschema.instances.internal.read.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;

/**
 * A line of a listing as fields: runs of text, where a number keeps its unit and a time its zone.
 */
final class ListedLine {
  private static final Pattern WORD = Pattern.compile("[^ \\t]+");
  private static final Pattern TABBED = Pattern.compile("[^\\t ](?:[^\\t]*[^\\t ])?");
  private static final Pattern UNIT = Pattern.compile("[BKMGTPk]|(?=..)" + Amounts.UNIT);
  private static final Pattern ZONE = Pattern.compile(Dates.ZONE + "\\]?");

  final Line line;
  private final List<int[]> spans = new ArrayList<>();

  /**
   * Whether a number is followed by a letter that is surely a unit, and whether by any that may be
   * one.
   */
  boolean sureOfLetter;

  boolean hasLetter;

  /**
   * A lone letter after a number is its unit only with {@code letterUnits}, since it can also start
   * a name.
   */
  ListedLine(Line line, boolean tabbed, boolean letterUnits) {
    this.line = line;
    String text = line.text();
    for (Matcher word = (tabbed ? TABBED : WORD).matcher(text); word.find(); ) {
      if (!tabbed && !spans.isEmpty() && continuesField(word, letterUnits)) {
        spans.get(spans.size() - 1)[1] = word.end();
      } else {
        spans.add(new int[] {word.start(), word.end()});
      }
    }
  }

  private boolean continuesField(Matcher word, boolean letterUnits) {
    String last = field(width() - 1);
    String after =
        line.text().substring(word.end(), Math.min(line.text().length(), word.end() + 2));
    if (ZONE.matcher(word.group()).matches()) {
      return last.contains(":") && Dates.isDate(last);
    }
    if (!UNIT.matcher(word.group()).matches()
        || !isAmount(last)
        || !isAmount(last + word.group())
        || !Character.isDigit(last.charAt(last.length() - 1))
        || (width() == 1 && after.isBlank() && line.text().substring(word.end()).isBlank())) {
      return false;
    }
    if (word.group().length() > 1) {
      return true;
    }
    hasLetter = true;
    sureOfLetter |= !Amounts.isPlain(last) || after.matches("|  | /|\\t.?");
    return letterUnits;
  }

  int width() {
    return spans.size();
  }

  String field(int index) {
    return text(index, index + 1);
  }

  /** The text from one field up to another, with its own blanks. */
  String text(int from, int to) {
    return line.text().substring(spans.get(from)[0], spans.get(to - 1)[1]);
  }

  /**
   * How many figures, which are amounts and dates, stand before the rest. At least one field is
   * left.
   */
  int leading() {
    int count = 0;
    while (count < width() - 1 && isFigure(field(count))) {
      count++;
    }
    return count;
  }

  int trailing(int leading) {
    int count = 0;
    while (leading + count < width() - 1 && isFigure(field(width() - 1 - count))) {
      count++;
    }
    return count;
  }

  static boolean isAmount(String text) {
    return Amounts.isNumber(text) && Character.isLetterOrDigit(text.charAt(text.length() - 1));
  }

  private static boolean isFigure(String text) {
    return isAmount(text) || Dates.isDate(text);
  }
}
