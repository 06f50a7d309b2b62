package org.mapschema.instances.internal.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.DelimitedText;
import org.mapschema.instances.internal.read.rows.Listing;
import org.mapschema.instances.internal.read.rows.LongListing;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.rows.RuledTable;
import org.mapschema.instances.internal.read.workbook.Workbook;
import org.mapschema.instances.output.Text;

/** Works out how a file is cut into cells. */
final class Layouts {
  private Layouts() {}

  static TableShape of(TextSource source, ReadSettings options) {
    if (source.isZip()) {
      return TableShape.of(
          Workbook.read(
              source,
              options,
              options.sharedEntry() ? "--entry (for one side, --x-entry or --y-entry)" : "--entry"),
          options);
    }
    if (options.format() == ReadOptions.Format.AUTO) {
      BinPackingLookalike.refuse(source);
    }
    char delimiter = options.delimiter().orElse(Line.NO_DELIMITER);
    // A user who counts columns counts the words, so then a name is not put together from several.
    boolean counted =
        Stream.of(options.sizeColumn(), options.nameColumn())
            .flatMap(Optional::stream)
            .anyMatch(column -> !column.equals("0"));
    Optional<Rows> rows =
        delimiter == Line.NO_DELIMITER || delimiter == '|'
            ? RuledTable.of(source)
            : Optional.empty();
    if (rows.isEmpty() && delimiter == Line.NO_DELIMITER) {
      rows =
          LongListing.of(source)
              .or(
                  () ->
                      Listing.of(source)
                          .filter(listing -> !counted || !isRegular(source, listing)));
    }
    return rows.map(found -> TableShape.of(found, options))
        .orElseGet(() -> delimited(source, options));
  }

  private static boolean isRegular(TextSource source, Rows listing) {
    List<Integer> widths =
        Line.firstRaw(source, Rows.SAMPLE).stream()
            .map(line -> line.cells(' ').size())
            .distinct()
            .toList();
    return widths.size() == 1 && widths.get(0) > listing.impliedHeadings().orElseThrow().size();
  }

  /** The shape under the delimiter that explains the lines best. */
  private static TableShape delimited(TextSource source, ReadSettings options) {
    List<Line> lines = Line.first(source, Rows.SAMPLE);
    Optional<Line> comments = Table.lastComment(source);
    List<TableShape> shapes = new ArrayList<>();
    for (char delimiter :
        options
            .delimiter()
            .map(String::valueOf)
            .orElse(Line.NO_DELIMITER + "\t;|, ")
            .toCharArray()) {
      DelimitedText text = new DelimitedText(source, delimiter);
      TableShape shape =
          new TableShape(
              text,
              lines.stream().map(text::cut).toList(),
              delimiter,
              comments.stream().map(text::cut).toList(),
              options);
      if (shape.width > 1 || shapes.isEmpty()) {
        shapes.add(shape);
      }
    }
    // A header that names the size column in a cell of its own settles the delimiter.
    Comparator<TableShape> fit =
        Comparator.<TableShape, Boolean>comparing(
                shape ->
                    shape.delimiter != ' '
                        && shape.width > 1
                        && shape.hasKnownHeader()
                        && 2 * shape.regularLines > shape.sample.size())
            .thenComparingLong(shape -> shape.regularLines)
            .thenComparing(
                shape -> shape.delimiter != ' ' && shape.width > 1 && shape.header.isPresent());
    TableShape best = Collections.max(shapes, fit);
    List<TableShape> tied = shapes.stream().filter(shape -> fit.compare(shape, best) == 0).toList();
    return tied.size() > 1 && best.regularLines > 0 && best.header.isEmpty()
        ? untied(source, best, tied.get(1), options)
        : best;
  }

  private static TableShape untied(
      TextSource source, TableShape best, TableShape other, ReadSettings options) {
    boolean numbersHoldTheDelimiter =
        best.delimiter == Line.NO_DELIMITER
            && options.decimalMark().isEmpty()
            && !best.sample.stream()
                .allMatch(
                    row ->
                        row.cell(0).matches("\\d+,?|[\\d.]+ \\p{Alpha}{2,5}")
                            || (row.cell(0).matches("[\\d.]+ [KMGTPB]")
                                && options.capacity().filter(Quantity::inBytes).isPresent()));
    boolean blanksOrCommas =
        best.delimiter == ',' && best.sample.stream().allMatch(Layouts::couldBeDecimalComma);
    if (!numbersHoldTheDelimiter && !blanksOrCommas) {
      return best;
    }
    if ((options.sizeColumn().isPresent() && numbersHoldTheDelimiter)
        || options.decimalMark().equals(Optional.of(','))) {
      return other;
    }
    int telling =
        IntStream.range(0, Math.min(best.sample.size(), other.sample.size()))
            .filter(i -> !best.sample.get(i).cells().equals(other.sample.get(i).cells()))
            .findFirst()
            .orElse(0);
    Row row = best.sample.get(telling);
    throw source.error(
        row.line().number(),
        "it is ambiguous whether the cells are "
            + shown(row.cells())
            + " or "
            + shown(row.line().cells(other.delimiter))
            + "; give --delimiter, or --decimal-mark if it is part of the number");
  }

  private static String shown(List<String> cells) {
    return cells.stream().limit(6).map(Text::quote).collect(Collectors.joining(" and "));
  }

  /** As in {@code sample 1,5}: the name "sample 1" with size 5, or "sample" with size 1.5. */
  private static boolean couldBeDecimalComma(Row row) {
    return String.join(",", row.cells()).matches("(?s)(.*\\s)?\\d+(,\\d+)++(\\s.*)?");
  }
}
