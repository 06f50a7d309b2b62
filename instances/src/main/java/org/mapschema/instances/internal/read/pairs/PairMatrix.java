package org.mapschema.instances.internal.read.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.table.Table;
import org.mapschema.instances.output.Text;

/** A matrix, or a triangle of one, with or without labels. An entry other than 0 is a pair. */
final class PairMatrix {
  private static final Pattern NOTHING =
      Pattern.compile("(?i)|-|na|nan|false|-?0*(?:[.,]0*)?(?:e[-+]?\\d+)?");
  private static final Pattern ENTRY =
      Pattern.compile("(?i)|-|na|nan|true|false|[-+]?(?:inf|[\\d.,]+(?:e[-+]?\\d+)?)");

  private final Endpoints ends;
  private final Table table;

  /** The columns that hold labels: one, or none. */
  private final int margin;

  private final List<String> rowLabels = new ArrayList<>();
  private int width;
  private int rowsRead;

  PairMatrix(Endpoints ends) {
    this.ends = ends;
    PairRows cut = new PairRows(ends);
    List<Row> rows = cut.rows.sample();
    // PHYLIP starts with the count.
    int start =
        rows.size() > 2
                && rows.get(0).width() == 1
                && Amounts.isPlain(rows.get(0).cell(0))
                && !isEntry(rows.get(1).cell(0))
            ? 1
            : 0;
    Optional<Row> header =
        rows.stream()
            .skip(start)
            .findFirst()
            .filter(row -> ends.settings.pairsHeader().orElseGet(() -> isHeader(row, rows)));
    List<Row> sample = rows.subList(start + (header.isPresent() ? 1 : 0), rows.size());
    List<String> headings =
        header
            .or(
                () ->
                    cut.comment.filter(
                        row ->
                            !cut.isLoose
                                && !sample.isEmpty()
                                && row.width() == sample.get(0).width()))
            .map(row -> row.cells().subList(0, row.filledWidth()))
            .orElse(List.of());
    table = new Table(ends.source, cut.rows, headings, sample, 0);
    boolean[] labelled = {!headings.isEmpty() && headings.get(0).isEmpty()};
    table.forEachRow(
        row -> {
          labelled[0] |= !isEntry(row.cell(0));
          rowLabels.add(row.value(0));
          width = Math.max(width, widthOf(row));
        },
        (line, reason) -> {});
    margin =
        labelled[0]
                || (!headings.isEmpty()
                    && (width == rowLabels.size() + 1 || width == headings.size() + 1))
            ? 1
            : 0;
  }

  /** It has words, or it lacks the corner above the rows' labels. */
  private static boolean isHeader(Row row, List<Row> rows) {
    return !row.cells().stream().skip(1).allMatch(PairMatrix::isEntry)
        || (rows.size() > 1
            && ((row.cell(0).isEmpty() && !rows.get(1).cell(0).isEmpty())
                || (row.width() > 2 && row.width() == rows.get(1).width() - 1)));
  }

  /** Empty cells beyond the last label come from a delimiter at the end of each line. */
  private int widthOf(Row row) {
    int labelled = table.headings().size();
    return labelled > 0 && table.headings().get(0).isEmpty() && row.filledWidth() <= labelled
        ? Math.min(row.width(), labelled)
        : row.width();
  }

  private static boolean isEntry(String cell) {
    return ENTRY.matcher(cell).matches();
  }

  static boolean isNothing(String cell) {
    return NOTHING.matcher(cell).matches();
  }

  /** Returns how it was read. */
  String read() {
    List<String> headings =
        table
            .headings()
            .subList(
                Math.min(table.headings().size(), table.headings().size() == width ? margin : 0),
                table.headings().size());
    if (margin > 0 && !headings.isEmpty() && !Set.copyOf(headings).equals(Set.copyOf(rowLabels))) {
      ends.omissions.add(
          "the rows and the columns", "have different labels, and each label was read as an input");
    }
    boolean square = margin == 0 || headings.isEmpty();
    int columns = headings.isEmpty() ? rowLabels.size() : headings.size();
    if (width - margin > columns
        || (square && (columns != rowLabels.size() || width - margin < columns - 1))) {
      throw new InputException(
          ends.source.name()
              + " has "
              + Plural.of(rowLabels.size(), "row")
              + " of up to "
              + (width - margin)
              + " entries, so it needs a label for each row and each column; give --pairs-header"
              + " yes if the first line has them");
    }
    int[] down = inputs(margin > 0 ? rowLabels : headings);
    int[] across = headings.isEmpty() ? down : inputs(headings);
    boolean lower = !table.sample().isEmpty() && table.sample().get(0).width() - margin < 2;
    table.forEachRow(
        row -> {
          int r = rowsRead++;
          if (widthOf(row) != width && !(lower && row.width() - margin <= r + 1)) {
            throw new InputException("the row is neither whole nor one of a lower triangle");
          }
          for (int c = margin; c < row.width(); c++) {
            if (!isEntry(row.value(c))) {
              throw new InputException(Text.quote(row.cell(c)) + " is not a number");
            }
            if (!isNothing(row.cell(c))) {
              ends.add(down[r], across[c - margin]);
            }
          }
        },
        ends.omissions::add);
    return "a matrix, with a pair for each entry that is not 0 or missing";
  }

  private int[] inputs(List<String> labels) {
    try {
      if (labels.contains("")) {
        throw new InputException("a label is missing");
      }
      return labels.isEmpty()
          ? ends.vertices(rowLabels.size(), ends.settings.indexBase().orElse(0))
          : labels.stream().mapToInt(ends::input).toArray();
    } catch (InputException e) {
      throw new InputException(ends.source.name() + ": " + e.getMessage(), e);
    }
  }
}
