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
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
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
}
