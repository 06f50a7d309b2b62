package org.mapschema.instances.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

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

  /** Why a file operation failed, in plain words. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : String.valueOf(e.getMessage());
  }

  /** The dialect of the tables that mapschema writes. */
  public static CSVFormat table(char delimiter) {
    return CSVFormat.RFC4180.builder().setDelimiter(delimiter).setRecordSeparator('\n').get();
  }
}
