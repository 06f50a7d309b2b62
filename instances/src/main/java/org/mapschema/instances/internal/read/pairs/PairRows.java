package org.mapschema.instances.internal.read.pairs;

import com.google.common.base.CharMatcher;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.rows.DelimitedText;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.table.Table;

/** Cuts a file of pairs into cells, at the delimiter that gives the most lines two names. */
final class PairRows {
  /** What NetworkX prints after a pair. */
  private static final Pattern ATTRIBUTES = Pattern.compile("\\s\\{[^{}]*+\\}\\s*+$");

  private static final Pattern PUNCTUATED = Pattern.compile(".*[,;:]|\\S+: .*|[-=<>{}]{2,}+|[{}]");

  private final Endpoints ends;
  final Rows rows;

  /** The comment that may be a header. */
  final Optional<Row> comment;

  /** Whether nothing but a blank or a comma tells a name's end. */
  final boolean isLoose;

  PairRows(Endpoints ends) {
    this.ends = ends;
    Optional<Rows> framed = Table.framed(ends.source, ends.settings, "--pairs-entry");
    char delimiter = framed.isPresent() ? '\t' : delimiter();
    isLoose = delimiter != '\t';
    comment =
        framed.isPresent()
            ? Optional.empty()
            : Table.lastComment(ends.source).map(line -> new Row(line, cells(line, delimiter)));
    rows =
        framed.orElse(
            (visitor, omitted) ->
                Line.scan(
                    ends.source,
                    line -> {
                      if (isComment(line)) {
                        omitted.accept(line, DelimitedText.COMMENT);
                        return true;
                      }
                      return visitor.test(new Row(line, cells(line, delimiter)));
                    },
                    line -> omitted.accept(line, DelimitedText.COMMENT)));
  }

  private static boolean isComment(Line line) {
    return line.text().startsWith("% ") || line.text().startsWith("%%") || line.text().equals("%");
  }

  private char delimiter() {
    Optional<Character> told = ends.settings.delimiter().filter(unused -> !ends.hasList());
    if (told.isPresent()) {
      return told.get();
    }
    List<Line> lines =
        Line.first(ends.source, Rows.SAMPLE).stream().filter(line -> !isComment(line)).toList();
    char best =
        Collections.max(
            List.of('\t', ',', ';', ' ', '|'),
            Comparator.<Character>comparingLong(
                    delimiter ->
                        lines.stream()
                            .filter(line -> isPair(cells(line, delimiter), delimiter))
                            .count())
                .thenComparingLong(
                    delimiter ->
                        lines.stream()
                            .flatMap(line -> cells(line, delimiter).stream().limit(2))
                            .filter(ends::isKnown)
                            .count())
                .thenComparingLong(
                    delimiter ->
                        lines.stream().filter(line -> cells(line, delimiter).size() > 1).count()));
    if (ends.hasList() || (best != ',' && best != ';') || lines.isEmpty()) {
      return best;
    }
    if (ends.settings.pairsLayout().equals(Optional.of(ReadOptions.PairsLayout.PARTNERS))) {
      return lines.stream()
              .allMatch(line -> line.cells(best).get(0).matches("\\S+(\\s+\\S+)+|\\S+:"))
          ? ' '
          : best;
    }
    if (lines.stream()
        .allMatch(line -> line.text().matches("[^\",;]*\\S\\s+[^\\s\",;]+[,;]\\S*"))) {
      throw ends.source.error(
          lines.get(0).number(),
          "it is ambiguous whether blanks or '" + best + "' split the names; give --delimiter");
    }
    return best;
  }

  /** Split by blanks, a name such as kb is no unit of the number before it. */
  private static List<String> cells(Line line, char delimiter) {
    if (delimiter != ' ') {
      return line.cells(delimiter);
    }
    return line.text().indexOf('{') < 0
        ? line.words()
        : new Line(line.number(), ATTRIBUTES.matcher(line.text()).replaceFirst("")).words();
  }

  private boolean isPair(List<String> cells, char delimiter) {
    return cells.size() > 1
        && (ends.hasList()
            ? cells.stream().anyMatch(ends::isKnown)
            : delimiter == '\t' || (isWhole(cells.get(0)) && isWhole(cells.get(1))));
  }

  /** False for a scrap of some other notation, as in {@code (0,} or {@code ->}. */
  static boolean isWhole(String name) {
    return CharMatcher.anyOf("([{").countIn(name) == CharMatcher.anyOf(")]}").countIn(name)
        && !PUNCTUATED.matcher(name).matches();
  }
}
