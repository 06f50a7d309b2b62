package org.mapschema.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.testing.Mutations;
import org.mapschema.instances.internal.read.TextSource;

class WorkbookTest {
  private static final ReadOptions OPTIONS =
      ReadOptions.defaults().withCapacity(Quantity.parse("5000"));

  private static byte[] book(String... sheets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      book.newWorksheet("empty");
      for (String name : sheets) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 1, "Our proteins");
        sheet.value(2, 1, "made");
        sheet.value(2, 2, "protein");
        sheet.value(2, 3, "residues");
        for (int i = 0; i < 2; i++) {
          sheet.value(3 + i, 1, LocalDate.of(2025, 3, 2 + i));
          sheet.style(3 + i, 1).format("yyyy-mm-dd").set();
          sheet.value(3 + i, 2, name + ", " + i);
          sheet.value(3 + i, 3, new BigDecimal(i == 0 ? "1.805" : "4.0999999999999996"));
        }
      }
    }
    return out.toByteArray();
  }

  private static Instance read(byte[] book, ReadOptions options) {
    return InstanceFiles.read(TextSource.of("book.xlsx", new ByteArrayInputStream(book)), options);
  }

  @Test
  void aSheetIsATable() throws IOException {
    Instance expected =
        Instance.a2a(5_000_000, 1805, 4100).withDecimals(3).withNames(List.of("b, 0", "b, 1"));
    assertThat(read(book("b"), OPTIONS)).isEqualTo(expected);
    assertThat(read(book("a", "b"), OPTIONS.withEntry("b"))).isEqualTo(expected);
    assertThatThrownBy(() -> read(book("a", "b"), OPTIONS))
        .hasMessageContaining("--entry: empty, a, b");
  }

  @Test
  void theUnpackedSizeIsLimited() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] mebibyte = new byte[1 << 20];
      for (int i = 0; i <= 256; i++) {
        zip.write(mebibyte);
      }
    }
    assertThatThrownBy(() -> read(out.toByteArray(), OPTIONS))
        .hasMessageContaining("MiB for a workbook, unpacked");
  }

  @Test
  void damageIsReadOrRefusedInOneLine() throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(book("a")))
            .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      String damaged = Iterables.get(parts.keySet(), random.nextInt(parts.size()));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (ZipOutputStream zip = new ZipOutputStream(out)) {
        for (Map.Entry<String, String> part : parts.entrySet()) {
          zip.putNextEntry(new ZipEntry(part.getKey()));
          zip.write(
              (part.getKey().equals(damaged)
                      ? Mutations.of(part.getValue(), random)
                      : part.getValue())
                  .getBytes(UTF_8));
        }
      }
      byte[] bytes =
          Arrays.copyOf(
              out.toByteArray(), round % 10 == 0 ? random.nextInt(out.size()) : out.size());
      try {
        assertThat(read(bytes, OPTIONS).inputCount()).isPositive();
      } catch (InputException e) {
        assertThat(e.getMessage()).doesNotContain("\n");
      }
    }
  }

  private static final String HEADER = row("", "name", "size");

  /** A cell that starts with a bracket is XML; any other is a number or inline text. */
  private static String row(String attributes, String... cells) {
    return Arrays.stream(cells)
        .map(
            cell ->
                cell.startsWith("<")
                    ? cell
                    : cell.matches("[\\d.]+")
                        ? "<c><v>" + cell + "</v></c>"
                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
        .collect(Collectors.joining("", "<row " + attributes + ">", "</row>"));
  }

  /** Its second sheet is hidden. Style 1 pads, and style 2 is a date. */
  private static byte[] written(String settings, String strings, String rows) throws IOException {
    String link = "<Relationship Id='%s' Type='x/%s' Target='%s'/>";
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
            link.formatted(1, "officeDocument", "/xl/book.xml"),
            "xl/_rels/book.xml.rels",
            link.formatted(1, "worksheet", "1.xml")
                + link.formatted(2, "worksheet", "../xl/2.xml")
                + link.formatted(3, "sharedStrings", "strings.xml")
                + link.formatted(4, "styles", "styles.xml"),
            "xl/book.xml",
            settings
                + "<sheet name='shown' id='1'/><sheet name='lookup' id='2' state='veryHidden'/>",
            "xl/1.xml",
            rows,
            "xl/2.xml",
            row("", "secret", "7"),
            "xl/strings.xml",
            strings,
            "xl/styles.xml",
            "<numFmts><numFmt numFmtId='164' formatCode='\\S0000'/></numFmts><cellStyleXfs><xf"
                + " numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf"
                + " numFmtId='164'/><xf numFmtId='14'/></cellXfs>");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(("<part>" + part.getValue() + "</part>").getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <x/>|a_x0020_b_x005F_x0041_|a b_x0041_
          <x/>|<c t='s'><v>0</v></c>|R&D
          <x/>|<c s='1'><v>7</v></c>|S0007
          <x/>|<c s='2'><v>45293</v></c>|2024-01-02
          <workbookPr date1904='1'/>|<c s='2'><v>43831.5</v></c>|2024-01-02T12:00:00
          <x/>|<c t='d' s='2'><v>2024-01-02T00:00:00</v></c>|2024-01-02
          <x/>|<c><f>A9</f><v>0</v></c>|0
          <calcPr fullCalcOnLoad='1'/>|<c t='str'><f>A9</f><v>saved</v></c>|saved
          """)
  void aNameIsWhatASpreadsheetShows(String settings, String cell, String name) throws IOException {
    String rich = "<si><r><t>R&amp;</t></r> <r><t>D</t></r><rPh><t>guide</t></rPh></si>";
    assertThat(read(written(settings, rich, HEADER + row("", cell, "5")), OPTIONS))
        .isEqualTo(Instance.a2a(5000, 5).withNames(List.of(name)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <x/>|<c><f>A9</f><v/></c>|never calculated
          <x/>|<c><f>A9</f></c>|never calculated
          <calcPr fullCalcOnLoad='1'/>|<c><f>A9</f><v>0</v></c>|never calculated
          <x/>|<c t='e'><v>#N/A</v></c>|#N/A
          """)
  void aCellWithoutAValueIsRefusedOnlyWhereItIsUsed(String settings, String cell, String cause)
      throws IOException {
    for (String row : List.of(row("", cell, "5"), row("", "b", cell), row("", cell, cell))) {
      byte[] book = written(settings, "", HEADER + row("", "a", "1") + row);
      assertThatThrownBy(() -> read(book, OPTIONS)).hasMessageContainingAll("line 3", cause);
    }
    assertThat(
            read(
                    written(
                        settings, "", row("", "name", "size", "score") + row("", "a", "1", cell)),
                    OPTIONS)
                .sizes())
        .containsExactly(1);
  }

  @Test
  void whatIsHiddenIsReported() throws IOException {
    byte[] book = written("", "", HEADER + row("", "a", "1") + row("hidden='1'", "b", "2"));
    List<String> notices = new ArrayList<>();
    assertThat(read(book, OPTIONS.withNotices(notices::add)).sizes()).containsExactly(1, 2);
    assertThat(notices)
        .anyMatch(notice -> notice.contains("--hidden-rows"))
        .anyMatch(notice -> notice.contains("only visible sheet"));
    assertThat(read(book, OPTIONS.withHiddenRowsKept(false)).sizes()).containsExactly(1);
    assertThat(read(book, OPTIONS.withEntry("lookup")).sizes()).containsExactly(7);
    assertThat(read(book, OPTIONS.withSharedEntry("another's")).sizes()).containsExactly(1, 2);
    assertThatThrownBy(() -> read(book, OPTIONS.withEntry("mistyped")))
        .hasMessageContaining("no such sheet");
  }

  @Test
  void aCellIsNoLongerThanALine() throws IOException {
    byte[] book = written("", "<si><t>" + "a".repeat(1 << 21) + "</t></si>", HEADER);
    assertThatThrownBy(() -> read(book, OPTIONS))
        .hasMessageContaining("a cell is longer than the limit");
  }
}
