package org.mapschema.instances.internal.read.rows;

import java.util.regex.Pattern;

/** Dates and times, which are neither sizes nor good names. */
public final class Dates {
  static final String DAY =
      "(?:\\d{4}[-/.]\\d\\d[-/.]\\d\\d|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d)";
  static final String TIME = "\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?";
  static final String ZONE = "(?:Z|[AP]M|UTC|GMT|[A-Z]{1,3}[DS]T|CET|[-+]\\d\\d:?\\d\\d)";

  private static final Pattern WRITTEN =
      Pattern.compile(
          "\\[?(?:" + DAY + "|(?:" + DAY + "[T +_])?" + TIME + "(?: ?" + ZONE + ")?)\\]?");
  private static final Pattern COMPACT =
      Pattern.compile("(?:19[7-9]|20[0-4])\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])");

  private Dates() {}

  public static boolean isDate(String text) {
    return WRITTEN.matcher(text).matches();
  }

  /** As in 20250302. */
  public static boolean isCompactDate(String text) {
    return COMPACT.matcher(text).matches();
  }
}
