package org.mapschema.instances.output;

import java.util.List;
import java.util.regex.Pattern;
import org.mapschema.instances.internal.write.Csv;

/** Keeps users' text from being taken for anything else. */
public final class Text {
  private static final Pattern FORMULA = Pattern.compile("^(\\s*[=+\\-@]|[\\t\\r])");
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069]");

  private Text() {}

  /** A short, printable quotation for a message. */
  public static String quote(String text) {
    return "'" + printable(text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
  }

  /** The text with control characters, which a terminal would obey, spelt out. */
  public static String printable(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(match -> String.format("\\\\u%04x", (int) match.group().charAt(0)));
  }

  /** A cell that no spreadsheet evaluates: a leading apostrophe marks it as text. */
  public static String cell(String text) {
    return FORMULA.matcher(text).find() ? "'" + text : text;
  }

  /** One line of CSV, with its line break, whose cells stay text. */
  public static String csvLine(List<String> cells) {
    return Csv.dialect(',').format(cells.stream().map(Text::cell).toArray()) + "\n";
  }
}
