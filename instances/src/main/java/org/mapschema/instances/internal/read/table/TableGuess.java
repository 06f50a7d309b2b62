package org.mapschema.instances.internal.read.table;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/**
 * Decides all that a table leaves open: that it is a table at all, its {@link TableShape}, its
 * columns, its decimal mark and its unit. What it cannot tell for certain, it asks for.
 */
final class TableGuess {
  private static final int SAMPLE_LINES = 1000;
  private static final Pattern NAME_HEADING =
      Pattern.compile(
          "(?i)(.*[^a-z])?((file)?name|id|identifier|key|label|accession|file|path|input|chrom|sample)([^a-z].*)?");
  private static final Pattern HEADING_UNIT = Pattern.compile("(?i).*[^a-z]([kmgtp]i?b)[^a-z]*");

  private final TextSource source;
  private final ReadSettings options;
  private final TableShape shape;
  private final TableRows rows;
  private final int sizeColumn;

  private TableGuess(TextSource source, ReadSettings options, List<Line> sample) {
    this.source = source;
    this.options = options;
    shape = TableShape.of(source, sample, options);
    rows = new TableRows(source, shape, options);
    sizeColumn = options.sizeColumn().map(this::column).orElseGet(this::guessSizeColumn);
  }

  static TableLayout of(TextSource source, ReadSettings options) {
    if (options.format() == ReadOptions.Format.AUTO) {
      BinPackingLookalike.refuse(source);
    }
    List<Line> sample = Line.first(source, SAMPLE_LINES);
    if (sample.isEmpty()) {
      throw new InputException(source.name() + " holds no sizes");
    }
    return new TableGuess(source, options, sample).layout();
  }

  private TableLayout layout() {
    int nameColumn =
        options
            .nameColumn()
            .map(name -> name.equals("0") ? -1 : column(name))
            .orElseGet(this::guessNameColumn);
    accountForFirstLines();
    Matcher unit = HEADING_UNIT.matcher(heading(sizeColumn));
    boolean capacityInBytes = options.capacity().filter(Quantity::inBytes).isPresent();
    return new TableLayout(
        rows,
        sizeColumn,
        nameColumn,
        options.decimalMark().orElseGet(this::decimalMark),
        capacityInBytes && unit.matches() ? Amounts.bytesIn(unit.group(1)) : BigDecimal.ONE);
  }

  private void accountForFirstLines() {
    if (shape.rows.isEmpty()) {
      throw source.error(
          shape.header.or(() -> shape.title.stream().findFirst()).orElseThrow().number(),
          "no size follows, and this line holds no number");
    }
    shape
        .header
        .filter(line -> shape.headings.size() == shape.width && heading(sizeColumn).isEmpty())
        .ifPresent(
            line -> {
              throw source.error(
                  line.number(),
                  "the size is missing; if this line is a title, add a header below it");
            });
    shape.title.forEach(line -> rows.notice(line, "was passed over as a title"));
    shape
        .header
        .filter(line -> options.sizeColumn().isEmpty() && !TableShape.isHeader(shape.headings))
        .ifPresent(line -> rows.notice(line, "was read as a header"));
  }

  private int column(String wanted) {
    List<Integer> named = columns(c -> heading(c).equalsIgnoreCase(wanted));
    Integer number = Ints.tryParse(wanted);
    if (named.size() == 1 || (number != null && number >= 1 && number <= shape.width)) {
      return named.size() == 1 ? named.get(0) : requireNonNull(number) - 1;
    }
    throw new InputException(
        source.name()
            + " has no single column "
            + Text.quote(wanted)
            + "; it has "
            + describe(columns(c -> true)));
  }

  private int guessSizeColumn() {
    List<Integer> numeric = columns(shape::isNumeric);
    List<Integer> headed = columns(c -> TableShape.isSizeHeading(heading(c)));
    boolean fastaIndex =
        shape.header.isEmpty()
            && shape.delimiter == '\t'
            && shape.width >= 5
            && (source.plainName().endsWith(".fai")
                || shape.rows.stream().allMatch(TableGuess::isFastaIndexRow));
    if (fastaIndex) {
      return 1;
    }
    List<Integer> candidates =
        headed.size() == 1
            ? headed
            : numeric.stream()
                .filter(
                    c ->
                        numeric.size() == 1
                            || (headed.isEmpty() ? !isNameColumn(c) : headed.contains(c)))
                .toList();
    if (candidates.size() > 1 || (candidates.isEmpty() && numeric.size() > 1)) {
      throw source.error(
          shape.firstRowLine,
          describe(numeric) + " all hold numbers; choose the sizes with --size-column");
    }
    return candidates.isEmpty() ? shape.width - 1 : candidates.get(0);
  }

  /** Name, length, offset, and the bases and bytes on a line, which differ by its ending. */
  private static boolean isFastaIndexRow(List<String> row) {
    return row.size() >= 5
        && row.subList(1, 5).stream().allMatch(Amounts::isPlain)
        && List.of(1L, 2L).contains(Long.parseLong(row.get(4)) - Long.parseLong(row.get(3)));
  }

  private boolean isNameColumn(int column) {
    return NAME_HEADING.matcher(heading(column)).matches()
        || options
            .nameColumn()
            .filter(name -> !name.equals("0") && column(name) == column)
            .isPresent();
  }

  private int guessNameColumn() {
    List<Integer> others =
        columns(
            c ->
                c != sizeColumn
                    && shape.rows.stream().anyMatch(row -> !TableRows.cell(row, c).isEmpty()));
    Comparator<Integer> likelihood =
        Comparator.<Integer, Boolean>comparing(c -> heading(c).equalsIgnoreCase("name"))
            .thenComparing(this::isNameColumn)
            .thenComparing(c -> !shape.isNumeric(c));
    return others.stream()
        .filter(c -> isNameColumn(c) || !shape.isNumeric(c) || others.size() == 1)
        .max(likelihood)
        .orElse(-1);
  }

  /** The mark that some size proves; 1,234 and 1.234 prove nothing. */
  private char decimalMark() {
    Map<Character, Line> proofs = new LinkedHashMap<>();
    Map<Line, String> doubts = new LinkedHashMap<>();
    rows.forEach(
        (line, row) -> {
          String size = TableRows.cell(row, sizeColumn);
          boolean point = Amounts.readsWith(size, '.');
          if (point != Amounts.readsWith(size, ',')) {
            proofs.putIfAbsent(point ? '.' : ',', line);
          } else if (point && doubts.isEmpty() && (size.contains(",") || size.contains("."))) {
            doubts.put(line, size);
          }
        },
        comment -> {});
    if (!proofs.isEmpty()) {
      return proofs.keySet().iterator().next();
    }
    doubts.forEach(
        (line, size) -> {
          // A point is taken as usual if, as a thousands separator, it would make the input too
          // large.
          if (size.contains(",")
              || options
                  .capacity()
                  .filter(q -> q.value().compareTo(Amounts.parse(size, ',').value()) < 0)
                  .isEmpty()) {
            throw source.error(
                line.number(),
                Text.quote(size)
                    + " is ambiguous: a decimal or thousands? Give --decimal-mark point or"
                    + " --decimal-mark comma");
          }
        });
    return '.';
  }

  private List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, shape.width).filter(test).boxed().toList();
  }

  private String describe(List<Integer> columns) {
    return "columns "
        + columns.stream()
            .limit(12)
            .map(c -> (c + 1) + (heading(c).isEmpty() ? "" : " " + Text.quote(heading(c))))
            .collect(Collectors.joining(", "));
  }

  /** Split by blanks, a heading of several words would shift the others, so none is trusted. */
  private String heading(int column) {
    return shape.headings.size() == shape.width ? TableRows.cell(shape.headings, column) : "";
  }
}
