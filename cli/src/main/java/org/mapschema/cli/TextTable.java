package org.mapschema.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.mapschema.instances.internal.Text;

/** Columns for a terminal: those with numbers align right, the others left. */
final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("-?|\\d[\\d.,%/]*( to [\\d.]+| s)?");

  private final List<List<String>> rows = new ArrayList<>();

  TextTable(String... headings) {
    this(List.of(headings));
  }

  TextTable(List<String> headings) {
    rows.add(headings);
  }

  void add(Object... cells) {
    addAll(List.of(cells));
  }

  void addAll(List<?> cells) {
    rows.add(
        cells.stream()
            .map(
                cell ->
                    Text.printable(
                        cell instanceof BigDecimal number
                            ? number.toPlainString()
                            : cell.toString()))
            .toList());
  }

  void print(PrintWriter out) {
    StringJoiner format = new StringJoiner("  ");
    for (int c = 0; c < rows.get(0).size(); c++) {
      int column = c;
      List<String> cells = rows.stream().map(row -> row.get(column)).toList();
      boolean numeric = cells.stream().skip(1).allMatch(NUMBER.asMatchPredicate());
      format.add(
          (numeric ? "%" : "%-")
              + Math.max(1, cells.stream().mapToInt(String::length).max().orElse(1))
              + "s");
    }
    rows.forEach(
        row -> out.println(String.format(format.toString(), row.toArray()).stripTrailing()));
  }
}
