package org.mapschema.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.instances.internal.read.TextSource;

class InstanceFilesTest {
  private static final Instance PLAIN = Instance.a2a(5000, 380, 1805, 37);
  private static final Instance NAMED = PLAIN.withNames(List.of("p53", "café au", "c"));
  private static final ReadOptions OPTIONS =
      ReadOptions.defaults().withCapacity(Quantity.parse("5000"));

  @TempDir Path folder;

  private static Instance read(String text, ReadOptions options) {
    return InstanceFiles.read(TextSource.of("in", text), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "380\n1805\n37",
        "size\r\n380\r\n1805\r\n37\r\n",
        "380\r1805\r37\r",
        "# note\n\n 380 \n1.805e3\n\n37 # small\n",
        "\"380\"\n\"1805\"\n\"37\"\n",
        "380,0\n1.805,0\n37\n",
        "380.0\n1,805.0\n37\n",
        "380\n1 805\n37\n",
        "380,\n1805,\n37,\n",
        "Protein lengths\n\nlength\n380\n1805\n37\n",
        "[380, 1805, 37]"
      })
  void readsAPlainList(String text) {
    assertThat(read(text, OPTIONS)).isEqualTo(PLAIN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p53,380\ncafé au,1805\nc,37\n",
        "name;size\np53;380,0\ncafé au;1.805,00\nc;37\n",
        "p53\t380\ncafé au\t1805\nc\t37\n",
        "p53   380\n\"café au\"  1805\nc 37\n",
        "380\tp53\n1805\tcafé au\n37\tc\n",
        "Run 7, 2024,,\n,,\nrank,Name,Length (aa)\n1,p53,380\n2,café au,1805\n3,c,37\n,,\n",
        "id,size,note\np53,380,\"a, b\nc\"\n\"café au\",\"1,805.0\"\nc,37,5\" disk\n",
        "sep=;\nprotein;residues\np53;380\ncafé au;1805\nc;37\n",
        "380\tp53\n1805\tcafé au\n37\tc\n2222\ttotal\n",
        "p53\t380\t5\t60\t61\ncafé au\t1805\t400\t60\t61\nc\t37\t2300\t37\t38\n",
        "{\"inputs\":[{\"name\":\"p53\",\"size\":380},{\"size\":\"1805\",\"name\":\"café"
            + " au\"},{\"name\":\"c\",\"size\":37.0}]}"
      })
  void readsANamedTableInEveryEncoding(String text) throws IOException {
    for (String encoding :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "BOM", "gzip")) {
      Path file = folder.resolve("sizes");
      try (OutputStream out =
          encoding.equals("gzip")
              ? new GZIPOutputStream(Files.newOutputStream(file))
              : Files.newOutputStream(file)) {
        out.write(
            encoding.equals("BOM")
                ? ("\ufeff" + text).getBytes(UTF_8)
                : text.getBytes(encoding.equals("gzip") ? UTF_8 : Charset.forName(encoding)));
      }
      assertThat(InstanceFiles.read(file, OPTIONS)).as(encoding).isEqualTo(NAMED);
    }
  }

  static Stream<String[]> flawed() {
    return Stream.of(
        new String[][] {
          {"a,1\nb,-2\n", "line 2: '-2' is negative"},
          {"a,1\nb,x\nc,3\n", "line 2: 'x' is not a number"},
          {"a,12x\nb,3\nc,4\n", "line 1: '12x' is not a number"},
          {"name,size\na,about 5\nb,3\nc,4\n", "line 2: 'about 5'"},
          {"protein,residues\na,some\nb,3\nc,4\n", "line 2"},
          {"size\nten\n3\n4\n", "line 2"},
          {"a,NaN\nb,3\nc,4\n", "line 1: 'NaN'"},
          {"a,\nb,3\nc,4\n", "line 1: the size is missing"},
          {"a,1\nb,\nc,3\n", "line 2: the size is missing"},
          {"a,1\nb,2\na,3\n", "line 3: the name 'a' is repeated"},
          {"a\t1,805\nb\t380\n", "line 1: '1,805' is ambiguous"},
          {"a;1.805\nb;380\n", "line 1: '1.805' is ambiguous"},
          {"1,5\n2,25\n", "ambiguous"},
          {"a 1,5\nb 2,5\n", "ambiguous"},
          {"a,1,2\nb,3,4\n", "--size-column"},
          {"name,size\na,380\nb,1,805\nc,37\n", "line 3"},
          {"a;1,5\nb;2.5\n", "line 2"},
          {"a,1\nb,2\ntotal,7\n", "looks like a total"},
          {"a,1\n\"b,2\nc,3\n", "line 2: a quote is never closed"},
          {"", "holds no sizes"},
          {"name,size\n", "no size follows"},
          {"1e400\n", "exponent"},
          {"1\n1e-25\n", "decimals"},
          {"9e17\n9e17\n", "10^18"},
          {"1e19\n", "2^63"},
          {"1\n2\0\n", "binary"},
          {"3\n10\n4\n5\n6\n", "--format bpplib"},
          {"2\n10\n4\t2\n5\t1\n", "--format bpplib"},
          {"1\n u1\n 10 2 1\n4\n5\n", "--format orlib"},
          {"{\"capacty\":5,\"inputs\":[]}", "unknown key 'capacty'"},
          {"{\"inputs\":[{\"name\":\"a\",\"sise\":1}]}", "unknown key 'sise'"},
          {"{\"inputs\":[1],\"inputs\":[2]}", "Duplicate"},
          {"{\"problem\":\"x2y\",\"inputs\":[1]}", "'x' and 'y'"},
          {"{\"inputs\":[1,null]}", "expected a number"},
          {"{\"inputs\":[1,2", "bad JSON"},
          {"{\"inputs\":[1]} 2", "more text"},
          {"[".repeat(100_000), "expected a number"},
          {"1".repeat(2 << 20), "longer than the limit"},
          {">a\nAC1\n", "line 2: '1' is not a residue"}
        });
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("flawed")
  void namesTheCauseInsteadOfGuessing(String text, String message) {
    assertThatThrownBy(() -> read(text, OPTIONS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void optionsSettleADoubt() {
    assertThat(read("a,1,2\nb,3,4\n", OPTIONS.withSizeColumn("3")).sizes()).containsExactly(2, 4);
    assertThat(
            read("gene,n,m\na,1,2\nb,3,4\n", OPTIONS.withSizeColumn("n").withNameColumn("m"))
                .name(1))
        .isEqualTo("4");
    assertThat(read("1,5\n2,25\n", OPTIONS.withDecimalMark(',')).sizes()).containsExactly(150, 225);
    assertThat(read("a 1,5\nb 2,5\n", OPTIONS.withDelimiter(',')).sizes()).containsExactly(5, 5);
    assertThat(read("a\t1,805\nb\t380\n", OPTIONS.withDecimalMark('.')).sizes())
        .containsExactly(1805, 380);
    assertThat(read("3\n10\n4\n5\n6\n", OPTIONS.withFormat(ReadOptions.Format.LIST)).inputCount())
        .isEqualTo(5);
    assertThatThrownBy(() -> read("1\n2\n", ReadOptions.defaults()))
        .hasMessageContaining("capacity is missing");
  }

  @Test
  void fractionsAndUnitsStayExact() {
    assertThat(read("0.2\n0.1\n1.125\n", ReadOptions.defaults().withCapacity(Quantity.parse("2"))))
        .isEqualTo(Instance.a2a(2000, 200, 100, 1125).withDecimals(3));
    ReadOptions bytes = ReadOptions.defaults().withCapacity(Quantity.parse("2GiB"));
    assertThat(read("a 64 MiB\nb 2G\nc 1.5kB\nd 7\n", bytes).sizes())
        .containsExactly(64L << 20, 2L << 30, 1500, 7);
    assertThat(read("file,size (MiB)\na,64\nb,1\n", bytes).sizes())
        .containsExactly(64L << 20, 1 << 20);
    assertThat(SizeList.parse("3x2, 0.5,1K").toA2a(Quantity.parse("1e4")).toString())
        .isEqualTo("--sizes 3,3,0.5,1024 --capacity 10000");
    assertThatThrownBy(() -> SizeList.parse("1x99999999999")).hasMessageContaining("limit");
  }

  @Test
  void readsSequencesFoldersAndBinPackingFiles() throws IOException {
    assertThat(read(">a first\r\nACGT\r\nAC\r\n\r\n>b\nMK*", OPTIONS))
        .isEqualTo(Instance.a2a(5000, 6, 3).withNames(List.of("a", "b")));
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("b"), "12345");
    Files.writeString(folder.resolve("a"), "12");
    Files.writeString(folder.resolve(".hidden"), "1");
    assertThat(InstanceFiles.read(folder, OPTIONS))
        .isEqualTo(Instance.a2a(5000, 2, 5).withNames(List.of("a", "sub/b")));
    ReadOptions bpplib = ReadOptions.defaults().withFormat(ReadOptions.Format.BPPLIB);
    assertThat(read("2\r\n10\r\n4\t2\r\n5\t1\r\n", bpplib)).isEqualTo(Instance.a2a(10, 4, 4, 5));
    assertThatThrownBy(() -> read("3\n10\n4\n", bpplib)).hasMessageContaining("ends before");
    String two = "2\n u1\n 10 1 1\n4\n u2\n 10.0 2 1\n3.5\n2\n";
    assertThat(
            read(two, ReadOptions.defaults().withFormat(ReadOptions.Format.ORLIB).withEntry("u2"))
                .toString())
        .isEqualTo("--sizes 3.5,2 --capacity 10");
    assertThatThrownBy(() -> read(two, ReadOptions.defaults().withFormat(ReadOptions.Format.ORLIB)))
        .hasMessageContaining("--entry: u1, u2");
  }

  @Test
  void tellsOfEveryLineThatItPassesOver() {
    List<String> notices = new ArrayList<>();
    read("My list\nprotein,residues\na,1\n#b,2\nc,3\n", OPTIONS.withNotices(notices::add));
    assertThat(notices)
        .hasSize(3)
        .anyMatch(notice -> notice.contains("line 4") && notice.contains("comment"));
  }

  @Test
  void generatedInstancesAreFeasibleAndSurviveWriting() {
    for (Family family : Family.values()) {
      for (int seed = 0; seed < 100; seed++) {
        Instance instance = family.generate(2 + seed % 9, 3 + seed, seed);
        assertThat(Feasibility.obstacle(instance)).isEmpty();
        assertThat(InstanceJson.parse(InstanceJson.write(instance)))
            .isEqualTo(family.generate(2 + seed % 9, 3 + seed, seed));
      }
    }
    for (Baseline baseline : Baseline.library()) {
      Matcher name = Pattern.compile("(.+)-m(\\d+)-q(\\d+)-s(\\d+)").matcher(baseline.name());
      assertThat(name.matches()).isTrue();
      assertThat(
              Family.valueOf(name.group(1).toUpperCase(Locale.ROOT).replace('-', '_'))
                  .generate(
                      Integer.parseInt(name.group(2)),
                      Long.parseLong(name.group(3)),
                      Long.parseLong(name.group(4))))
          .isEqualTo(baseline.instance());
    }
  }
}
