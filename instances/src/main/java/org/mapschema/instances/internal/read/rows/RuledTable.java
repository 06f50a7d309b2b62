package org.mapschema.instances.internal.read.rows;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/** A table drawn with rules, as Spark, Markdown, psql and other database shells print one. */
public final class RuledTable implements Rows {
  private static final String BARS = "|\u2502\u2503\u2506\u2551";
  private static final Pattern RULE =
      Pattern.compile(
          "(?=.*(?:[-=\u2500\u2501\u2550]{3}|[-:] ?\\| ?[-:]|\\| ?:?-))[-=+:| \u2500-\u257f]++");
  private static final Pattern RUN = Pattern.compile("[^ ]+");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)[" + BARS + "]");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?i)-+|varchar|str|cat|u?(?:big|huge|small)?int\\d*|[iuf](?:8|16|32|64)|double|float|date|timestamp|bool(?:ean)?");
  private static final Pattern CUT_SHORT =
      Pattern.compile("(?i).*(?:only showing top \\d+ row|rows? \\(\\d+ shown\\)).*");
  private static final Pattern ROW_COUNT = Pattern.compile("\\s*\\(\\d+ \\p{L}+\\)\\s*");
  private static final Pattern MARKUP = Pattern.compile("(\\*\\*|`)(.+)\\1");

  private final TextSource source;
  private final boolean barred;

  /** Whether rows start with a bar, so that any line without one is text around the table. */
  private final boolean framed;

  /** Without bars, the columns start where the pieces of the rule do. */
  private final int[] starts;

  /** Lines above this one are a title. */
  private final int firstLine;

  /** The lines start with the one above the rule, if there is one. */
  private RuledTable(TextSource source, Line rule, Line row, List<Line> lines) {
    firstLine = lines.get(0).number();
    this.source = source;
    barred = BAR.matcher(row.text()).find();
    framed = BAR.matcher(row.text().strip()).lookingAt();
    starts =
        RUN.matcher(rule.text())
            .results()
            .mapToInt(piece -> columnStart(piece.start(), lines))
            .toArray();
  }

  /** A cell that is aligned to the right can start before its piece of the rule. */
  private static int columnStart(int piece, List<Line> lines) {
    return IntStream.iterate(piece, at -> at > 0, at -> at - 1)
        .filter(
            at ->
                lines.stream()
                    .allMatch(
                        line -> line.text().length() < at || line.text().charAt(at - 1) == ' '))
        .findFirst()
        .orElse(piece);
  }

  public static Optional<Rows> of(TextSource source) {
    List<Line> lines = Line.firstRaw(source, 30);
    for (int i = 0; i + 1 < lines.size(); i++) {
      if (isRule(lines.get(i)) && !isRule(lines.get(i + 1))) {
        RuledTable table =
            new RuledTable(
                source,
                lines.get(i),
                lines.get(i + 1),
                lines.subList(Math.max(0, i - 1), lines.size()));
        if (table.barred
            || table.starts.length > 1
            || (i == 1 && lines.get(0).text().startsWith(" "))) {
          return Optional.of(table);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isRule(Line line) {
    return RULE.matcher(line.text()).matches();
  }

  @Override
  public void scan(Predicate<Row> visitor, BiConsumer<Line, String> omitted) {
    Line.scanRaw(
        source,
        line -> {
          if (CUT_SHORT.matcher(line.text()).matches()) {
            throw source.error(
                line.number(),
                Text.quote(line.text())
                    + " says that rows are missing; print or export the whole table");
          }
          if (isRule(line)) {
            return true;
          }
          boolean outside =
              barred
                  && !BAR.matcher(line.text()).find()
                  && (framed || !line.text().startsWith(" "));
          if (outside || line.number() < firstLine || ROW_COUNT.matcher(line.text()).matches()) {
            omitted.accept(line, "was passed over as text around the table");
            return true;
          }
          List<String> cells = barred ? betweenBars(line.text()) : underRule(line);
          if (cells.size() > 1 && cells.stream().allMatch(cell -> TYPE.matcher(cell).matches())) {
            omitted.accept(line, "was passed over as the columns' types");
            return true;
          }
          return cells.stream().allMatch(String::isEmpty) || visitor.test(new Row(line, cells));
        });
  }

  private List<String> betweenBars(String text) {
    List<String> cells = Splitter.on(BAR).trimResults(Line.PADDING).splitToList(text);
    int from = framed && cells.get(0).isEmpty() ? 1 : 0;
    int to =
        cells.size()
            - (framed && cells.size() > 1 && cells.get(cells.size() - 1).isEmpty() ? 1 : 0);
    return cells.subList(from, to).stream()
        .map(
            cell -> {
              Matcher marked = MARKUP.matcher(cell);
              return (marked.matches() ? marked.group(2) : cell).replace("\\|", "|");
            })
        .toList();
  }

  private List<String> underRule(Line line) {
    String text = Strings.padEnd(line.text(), Ints.max(starts) + 1, ' ');
    List<String> cells = new ArrayList<>();
    for (int c = 0; c < starts.length; c++) {
      if ((c > 0 && text.charAt(starts[c] - 1) != ' ')
          || (c + 1 < starts.length && starts[c + 1] <= starts[c])) {
        throw source.error(
            line.number(),
            Text.quote(line.text())
                + " does not keep to the columns of the rule; save the table as CSV");
      }
      cells.add(
          text.substring(
                  c == 0 ? 0 : starts[c], c + 1 < starts.length ? starts[c + 1] : text.length())
              .strip());
    }
    return cells;
  }
}
