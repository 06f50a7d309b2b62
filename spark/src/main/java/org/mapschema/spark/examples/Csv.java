package org.mapschema.spark.examples;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Output rows whose cells stay text in a spreadsheet. */
final class Csv {
  private static final Pattern FORMULA = Pattern.compile("(?!-\\d+$)\\s*[=+\\-@].*");

  private Csv() {}

  static String row(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell)
        .map(
            cell ->
                cell.contains(",") || cell.contains("\"")
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell)
        .collect(Collectors.joining(","));
  }
}
