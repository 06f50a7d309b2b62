package org.mapschema.instances.internal.read.pairs;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.table.Table;
import org.mapschema.instances.output.Text;

/** A table with a pair on each line. */
final class PairTable {

  /** More lines than this are data that was misread. */
  private static final int MOST_TITLE_LINES = 20;

  private final Endpoints ends;
  private final PairRows cut;
  private final Optional<Row> header;
  private final Table table;

  /** Counted while the rows are read. */
  private long rowCount;

  private int greatestNumber;

  /** The first number, which may count the vertices; -1 if it is a word. */
  private int vertices;

  PairTable(Endpoints ends) {
    this.ends = ends;
    cut = new PairRows(ends);
    List<Row> rows = withoutTitle(cut.rows.sample());
    header = rows.stream().findFirst().filter(unused -> new PairHeader(ends, rows).isPresent());
    header.ifPresent(row -> ends.omissions.add(row.line(), "was read as a header"));
    List<Row> sample = rows.subList(header.isPresent() ? 1 : 0, rows.size());
    int width = sample.stream().mapToInt(Row::width).max().orElse(0);
    table = new Table(ends.source, cut.rows, headings(sample, width), sample, Math.max(2, width));
  }

  /** Without a list of names, only a header below them shows that lines are a title. */
  private List<Row> withoutTitle(List<Row> rows) {
    int usual = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).filledWidth();
    int start = 0;
    while (start < Math.min(MOST_TITLE_LINES, rows.size() - 1)
        && rows.get(start).cells().stream().noneMatch(ends::isKnown)
        && (rows.get(start).filledWidth() < 2
            || (ends.hasList()
                && rows.get(start).filledWidth() != usual
                && rows.get(start + 1).cells().stream().noneMatch(ends::isKnown)))) {
      start++;
    }
    List<Row> rest = rows.subList(start, rows.size());
    if (start == 0 || !(ends.hasList() || new PairHeader(ends, rest).isPresent())) {
      return rows;
    }
    rows.subList(0, start)
        .forEach(row -> ends.omissions.add(row.line(), "was passed over as a title"));
    return rest;
  }

  private List<String> headings(List<Row> sample, int width) {
    if (header.isEmpty()) {
      return cut.comment
          .filter(row -> row.width() == width && !row.hasNumber())
          .map(Row::cells)
          .orElse(List.of());
    }
    // R writes no heading above its row names.
    boolean lacksCorner =
        header.get().width() == width - 1
            && width > 2
            && sample.stream().allMatch(row -> row.width() == width)
            && (header.get().line().text().startsWith("\"")
                || header.get().line().text().startsWith(" ")
                || sample.get(0).cell(0).equals("1"))
            && sample.stream().map(row -> row.cell(0)).filter(Amounts::isPlain).distinct().count()
                == sample.size()
            && (!Amounts.isNumber(sample.get(0).cell(2))
                || sample.get(0).line().text().startsWith("\"")
                || (header.get().line().text().startsWith(" ")
                    && sample.get(0).line().text().startsWith("0 ")));
    return lacksCorner
        ? Stream.concat(Stream.of(""), header.get().cells().stream()).toList()
        : header.get().cells();
  }

  /** Returns how it was read. */
  String read() {
    if (table.sample().isEmpty()) {
      ends.settings.notices().accept(ends.source.name() + " holds no pairs");
      return "a table";
    }
    PairColumns columns = new PairColumns(table, ends, cut.isLoose);
    UnaryOperator<String> spelling = spelling(columns);
    vertices = Objects.requireNonNullElse(Ints.tryParse(table.sample().get(0).cell(0)), -1);
    table.forEachRow(
        row -> {
          if (header.isEmpty() || !row.cells().equals(header.get().cells())) {
            String first = row.value(columns.first.index());
            String second = row.value(columns.second.index());
            if (first.isEmpty() || second.isEmpty()) {
              throw new InputException(
                  Text.quote(row.line().text())
                      + " does not have two names; remove a title or a count, or "
                      + PairColumns.WAY_OUT);
            }
            columns.requireFit(row);
            ends.add(ends.input(spelling.apply(first)), ends.input(spelling.apply(second)));
            if (rowCount++ > 0 && greatestNumber <= vertices) {
              greatestNumber = Ints.max(greatestNumber, number(first), number(second));
            }
          }
        },
        this::omit);
    refuseCounts();
    return columns.first.title() + " and " + columns.second.title();
  }

  private void omit(Line line, String reason) {
    if (header.isPresent()
        || table.headings().isEmpty()
        || line.number() != cut.comment.orElseThrow().line().number()) {
      ends.omissions.add(line, reason);
    }
  }

  /** A data frame prints a column as floats once it has had a gap. */
  private UnaryOperator<String> spelling(PairColumns columns) {
    List<String> cells =
        Stream.of(columns.first, columns.second)
            .flatMap(column -> column.cells().stream())
            .toList();
    if (ends.hasList()
        || cells.stream().noneMatch(Amounts::isPlain)
        || cells.stream().anyMatch(cell -> Amounts.index(cell, 0) == null)) {
      return UnaryOperator.identity();
    }
    return cell -> {
      Integer whole = cell.indexOf('.') < 0 ? null : Amounts.index(cell, Integer.MAX_VALUE);
      if (whole == null) {
        return cell;
      }
      ends.omissions.add(Text.quote(cell), "was read as a whole number");
      return whole.toString();
    };
  }

  /** Any word is beyond every count. */
  private static int number(String cell) {
    return Objects.requireNonNullElse(Ints.tryParse(cell), Integer.MAX_VALUE);
  }

  /** Graph files often start with the numbers of vertices and of edges. */
  private void refuseCounts() {
    Row first = table.sample().get(0);
    if (header.isEmpty()
        && ends.settings.pairsHeader().isEmpty()
        && rowCount > 2
        && vertices >= greatestNumber
        && ends.mayNumber(vertices)
        && (number(first.cell(1)) == rowCount - 1
            || (first.cell(0).equals(first.cell(1)) && number(first.cell(2)) == rowCount - 1))) {
      throw ends.source.error(
          first.line().number(),
          Text.quote(first.line().text())
              + " could be a pair, or count the vertices and the edges; give --pairs-header no if"
              + " it is a pair, or else --pairs-header yes or --pairs-layout metis");
    }
  }
}
