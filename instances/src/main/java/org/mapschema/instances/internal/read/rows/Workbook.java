package org.mapschema.instances.internal.read.rows;

import com.google.common.collect.Iterables;
import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/** One sheet of an {@code .xlsx} file. A formula gives the value that was saved with it. */
public final class Workbook implements Rows {
  private static final long MOST_BYTES = Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 16);
  private static final long MOST_CELLS = MOST_BYTES / 8;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");

  private final List<Row> rows = new ArrayList<>();
  private long cells;

  private Workbook() {}

  public static Rows read(TextSource source, ReadSettings settings) {
    byte[] packed = source.firstBytes((int) MOST_BYTES + 1);
    Map<String, Workbook> sheets = new LinkedHashMap<>();
    List<String> names = new ArrayList<>();
    try {
      requireSize(packed);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(packed), new ReadingOptions(true, true))) {
        for (Sheet sheet : book.getSheets().toList()) {
          names.add(sheet.getName());
          if (sheets.size() < 2 && settings.entry().map(sheet.getName()::equals).orElse(true)) {
            Workbook read = of(sheet);
            if (!read.rows.isEmpty()) {
              sheets.put(sheet.getName(), read);
            }
          }
        }
      }
    } catch (InputException e) {
      throw new InputException(source.name() + " " + e.getMessage(), e);
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          source.name()
              + " is not a sound .xlsx workbook; unpack an archive, and save any other spreadsheet"
              + " as CSV or .xlsx",
          e);
    }
    if (sheets.size() != 1) {
      throw new InputException(
          source.name()
              + (sheets.isEmpty()
                  ? " has no such sheet with data"
                  : " has several sheets with data")
              + "; choose one with --entry: "
              + Text.printable(String.join(", ", Iterables.limit(names, 40))));
    }
    return sheets.values().iterator().next();
  }

  /** Counts what really comes out, since the sizes that an archive states can be false. */
  private static void requireSize(byte[] packed) throws IOException {
    long room = packed.length > MOST_BYTES ? -1 : MOST_BYTES;
    if (room >= 0) {
      try (ZipFile zip =
          ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get()) {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
          try (InputStream in = zip.getInputStream(entry)) {
            room -= ByteStreams.exhaust(ByteStreams.limit(in, room + 1));
          }
        }
      }
    }
    if (room < 0) {
      throw new InputException(
          "is beyond the limit of "
              + (MOST_BYTES >> 20)
              + " MiB for a workbook, unpacked; save the sheet as CSV");
    }
  }

  private static Workbook of(Sheet sheet) throws IOException {
    Workbook book = new Workbook();
    try (var stream = sheet.openStream()) {
      stream.forEach(row -> book.add(row.getRowNum(), row.stream().map(Workbook::text).toList()));
    }
    // A table may start in any column, and a row ends at its last cell with a value.
    int margin =
        book.rows.stream()
            .mapToInt(row -> Iterables.indexOf(row.cells(), cell -> !cell.isEmpty()))
            .min()
            .orElse(0);
    int width = book.rows.stream().mapToInt(Row::width).max().orElse(0);
    book.count((long) width * book.rows.size() - book.cells);
    book.rows.replaceAll(
        row -> new Row(row.line(), IntStream.range(margin, width).mapToObj(row::cell).toList()));
    return book;
  }

  private void add(int number, List<String> values) {
    count(values.size());
    int end = values.size();
    while (end > 0 && values.get(end - 1).isEmpty()) {
      end--;
    }
    if (end > 0) {
      rows.add(
          new Row(
              new Line(number, String.join(", ", values.subList(0, end))), values.subList(0, end)));
    }
  }

  private void count(long more) {
    cells += more;
    if (cells > MOST_CELLS) {
      throw new InputException(
          "has more cells than the limit of " + MOST_CELLS + "; save the sheet as CSV");
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return cell == null || cell.getRawValue() == null ? "" : cell.getRawValue();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Line.PADDING.trimFrom(cell.getText());
    }
    if (Math.abs((long) number.scale()) > 100) {
      return number.toString();
    }
    if (isDate(cell)) {
      return LocalDate.of(1899, 12, 30).plusDays(number.intValue()).toString();
    }
    String digits = Amounts.shortestOfSameFloat(number).stripTrailingZeros().toPlainString();
    // A fourth decimal shows that the point is no thousands separator.
    return digits.matches(".*\\.\\d{3}") ? digits + "0" : digits;
  }

  private static boolean isDate(Cell cell) {
    Integer builtIn = cell.getDataFormatId();
    return (builtIn != null && builtIn >= 14 && builtIn <= 22)
        || LITERALS
            .matcher(Objects.toString(cell.getDataFormatString(), ""))
            .replaceAll("")
            .matches("(?i).*(?:yy|dd|mmm).*");
  }

  @Override
  public void scan(Predicate<Row> visitor, BiConsumer<Line, String> omitted) {
    for (Row row : rows) {
      if (!visitor.test(row)) {
        return;
      }
    }
  }
}
