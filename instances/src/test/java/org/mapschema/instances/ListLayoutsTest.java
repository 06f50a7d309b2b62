package org.mapschema.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.read.TextSource;

class ListLayoutsTest {
  private static final ReadOptions BYTES =
      ReadOptions.defaults().withCapacity(Quantity.parse("1GB"));
  private static final List<String> NAMES =
      List.of(
          "p%d.fna",
          "d/strain %dx.fna",
          "take %d # rough.wav",
          "\"Blue\" %d.wav",
          "caf\u00e9%d.txt",
          "a,b;%d.csv",
          "it's %d.md");

  @TempDir Path folder;

  private final List<String> said = new ArrayList<>();

  private Instance read(String text, ReadOptions options) {
    return InstanceFiles.read(
        TextSource.of("in", text.replace('~', '\n').replace('^', '\t')),
        options.withNotices(said::add));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "razem",
        "Celkem:",
        "Toplam",
        "\u0418\u0442\u043e\u0433\u043e",
        "\u5408\u8ba1",
        "3 files"
      })
  void aTotalIsKnownInManyLanguages(String name) {
    assertThat(shown(read("name^size~a^300~b^400~c^500~" + name + "^1200", BYTES)))
        .isEqualTo("a=300 b=400 c=500");
  }

  private static String shown(Instance instance) {
    return IntStream.range(0, instance.inputCount())
        .mapToObj(
            i ->
                instance.name(i)
                    + "="
                    + instance.inUserUnit(instance.size(i)).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @EnumSource
  void aRandomListReadsBackHoweverItIsSaved(ListLayout layout) throws IOException {
    Random random = new Random(layout.name().hashCode());
    for (int round = 0; round < 24; round++) {
      List<ListLayout.Item> items =
          IntStream.range(0, 2 + random.nextInt(9))
              .mapToObj(
                  i ->
                      new ListLayout.Item(
                          i,
                          String.format(Locale.ROOT, NAMES.get(random.nextInt(NAMES.size())), i),
                          random.nextInt(4) == 0
                              ? 1000L * random.nextInt(1, 900)
                              : random.nextInt(1, 900_000)))
              .toList();
      String text = layout.write(items).replace("\n", List.of("\n", "\r\n", "\r").get(round % 3));
      Path file =
          Files.write(
              folder.resolve("list"),
              text.getBytes(
                  Charset.forName(
                      List.of("UTF-8", "UTF-16", "windows-1252", "x-UTF-16LE-BOM")
                          .get(round % 4))));
      assertThatCode(
              () ->
                  assertThat(InstanceFiles.read(file, BYTES))
                      .isEqualTo(
                          Instance.a2a(
                                  1_000_000_000,
                                  items.stream().mapToLong(ListLayout.Item::size).toArray())
                              .withNames(items.stream().map(ListLayout.Item::name).toList())))
          .as(text)
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1.5 K  /a~2 K  /b~7  /c => /a=1536 /b=2048 /c=7
          1.5 K  4.5 K  /a~512  1.5 K  /b => /a=1536 /b=512
          1 K a~2 M b => a=1024 b=2097152
          1.5 K~2 K => 0=1536 1=2048
          9 B side.wav~7 plain.wav => B side.wav=9 plain.wav=7
          1,5K^a~2,0K^b~3,5K^insgesamt => a=1536 b=2048
          5^d/a~7^d/b~4108^d~3^e~4111^total => d/a=5 d/b=7 e=3
          4096 .~5 ./a~4096 ./d~7 ./d/b => ./a=5 ./d/b=7
          5 a~6 b~11 total~7 c~7 total => a=5 b=6 c=7
          name,size~All,18~a,5~b,6~c,7 => a=5 b=6 c=7
          a,1~b,2~c,4~d,7 => a=1 b=2 c=4 d=7
          `     12 new york~      7 san jose` => new york=12 san jose=7
          1^50~2^60~X^70 => 1=50 2=60 X=70
          1,alfa,50~2,bravo,60~3,coco,70 => alfa=50 bravo=60 coco=70
          20250302,a,50~20250303,b,60 => a=50 b=60
          2025-03-02,50~2025-03-03,60 => 2025-03-02=50 2025-03-03=60
          id,sequence~7,MKV~8,MG => 7=3 8=2
          a,MKTAYIAKQRQISFVK~b,MKTAYIAKQRQISFVKK => a=16 b=17
          d/a.fna human 5~d/b.fna mouse 6 => d/a.fna=5 d/b.fna=6
          name,2024~a,5~b,6 => a=5 b=6
          p,molecular weight,length~a,500,5~b,600,6 => a=5 b=6
          SIZE  WITH_REPLICAS  PATH~1.5 K  4.5 K  /a~2 K  6 K  /b => /a=1536 /b=2048
          city~lyon    5~new york  6~Name: count, dtype: int64 => lyon=5 new york=6
          410 p1 # first~170 p2 => p1=410 p2=170
          Mode  Length Name~----  ------ ----~-a-- 1234567 a b~-a--       5 c => a b=1234567 c=5
          0,1~a,5~b,6 => a=5 b=6
          `   city  rows~0  lyon     5~1  graz     6` => lyon=5 graz=6
          name,size,file_count~a,5,1~b,6,2 => a=5 b=6
          a,1.5,Mbp~b,2,kbp => a=1500000 b=2000
          4.099999999999999645e+00~9.000000000000000222e-01 => 0=4.1 1=0.9
          {"a": 5, "b": "1K"} => a=5 b=1024
          d:~total 4~-rw-r--r-- 1 a a 5 2025-03-02 10:11 f~~d/e:~total 4~-rw-r--r-- 1 a a 1.5K 2025-03-02 10:11 'g h' => d/f=5 d/e/g h=1536
          """)
  void takesTheReadingThatIsClearlyMeant(String text, String inputs) {
    assertThat(shown(read(text, BYTES))).isEqualTo(inputs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          p,residues,molecular weight~a,5,6~b,7,8 => column 2 'residues' ('5', ...), column 3 'molecular weight' ('6', ...); choose with --size-column
          id,seq,score~a,MKV,6~b,MG,8 => --size-column
          `  3  9  50 a.txt~  4  8  60 b.txt` => --size-column
          id,city~17,lyon~12,graz => look like ids or dates
          lyon,41~porto,17~graz,9~Kokku,67 => --totals drop
          5^d/a~7^d/b~90^d => --totals drop
          site,genome,length~pond,a,5~pond,b,6 => --name-column: 0 for none, or column 2 'genome'
          a 380~b 1 805~c 37 => one number
          name,size~b,1,805~c,2,100 => 3 columns
          name^size~b^1^805~c^2^100 => --size-column
          n/a^a~170^b~90^c => line 1: 'n/a' is not a number
          some^d/a.fna~170^d/b.fna~90^d/c.fna => line 1: 'some' is not a number
          5 d/a.fna 410 ok~9 d/b.fna 170 ok => --size-column
          apple~pear => --format names
          0.30000000000000004~170.1 => --round-up
          +-+-----+~|k|count|~+-+-----+~|a|5|~+-+-----+~only showing top 1 row => rows are missing
          a,size,unit~b,1,kg~c,2,g => unit 'kg' is unknown
          """)
  void asksWhereTwoArePlausible(String text, String message) {
    assertThatThrownBy(() -> read(text, BYTES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aVeryDeepPathIsJustAName() {
    assertThat(read("5^" + "a/".repeat(200_000) + "b~7^a", BYTES).inputCount()).isEqualTo(2);
  }

  @Test
  void optionsSettleTotalsAndRounding() {
    assertThat(shown(read("5^d/a~90^d~1^e", BYTES.withTotalsKept(false)))).isEqualTo("d/a=5 e=1");
    assertThat(shown(read("a,1~b,2~total,3", BYTES.withTotalsKept(true))))
        .isEqualTo("a=1 b=2 total=3");
    assertThat(shown(read("0.30000000000000004~170.1", BYTES.withRoundingUp(2))))
        .isEqualTo("0=0.31 1=170.1");
    assertThat(said).anyMatch(notice -> notice.contains("rounded up"));
  }

  @Test
  void saysWhatItReadAndWarnsOfUnits() {
    read("city,rows~lyon,41~graz,9", BYTES.withSummaries(said::add));
    read("1K^a~2K^b", ReadOptions.defaults().withCapacity(Quantity.parse("9000")));
    assertThat(said)
        .contains(
            "read 2 inputs from in: names from column 1 'city', sizes from column 2 'rows', without"
                + " a unit; the first is 'lyon' with 41")
        .anyMatch(notice -> notice.contains("the sizes have none"))
        .anyMatch(notice -> notice.contains("the capacity has none"));
  }

  @Test
  void readsPathsNamesAndLinkedFolders() throws IOException {
    Path file =
        Files.writeString(Files.createDirectory(folder.resolve("real")).resolve("a #1"), "12345");
    Path all = Files.createDirectory(folder.resolve("all"));
    Files.createSymbolicLink(all.resolve("more"), file.getParent());
    Files.createSymbolicLink(all.resolve("loop"), all);
    Files.createSymbolicLink(all.resolve("broken"), folder.resolve("absent"));
    assertThat(shown(InstanceFiles.read(all, BYTES.withNotices(said::add))))
        .isEqualTo("more/a #1=5");
    assertThat(said).hasSize(2);
    ReadOptions paths = BYTES.withFormat(ReadOptions.Format.PATHS);
    assertThat(shown(read(file + "\r\n", paths))).isEqualTo(file + "=5");
    assertThatThrownBy(() -> read(file + "~" + all, paths)).hasMessageContaining("line 2");
    assertThat(shown(read("fig 7~~\"a", BYTES.withFormat(ReadOptions.Format.NAMES))))
        .isEqualTo("fig 7=1 \"a=1");
  }

  @Test
  void gzipThatIsCutAnywhereIsRefused() throws IOException {
    byte[] first = block(">a\nMK\n");
    byte[] whole =
        Bytes.concat(
            first,
            block(">b\nMKV\n"),
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000"));
    Path file = Files.write(folder.resolve("p.fa.gz"), whole);
    assertThat(shown(InstanceFiles.read(file, BYTES))).isEqualTo("a=2 b=3");
    Files.write(file, Bytes.concat(whole, new byte[512]));
    assertThat(shown(InstanceFiles.read(file, BYTES))).as("padded").isEqualTo("a=2 b=3");
    Files.write(file, Bytes.concat(first, new byte[512]));
    assertThatThrownBy(() -> InstanceFiles.read(file, BYTES)).hasMessageContaining("cut short");
    for (int length = 0; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> InstanceFiles.read(file, BYTES))
          .as("%d bytes", length)
          .isInstanceOf(InputException.class);
    }
    whole[first.length] = 0;
    Files.write(file, whole);
    assertThatThrownBy(() -> InstanceFiles.read(file, BYTES)).isInstanceOf(InputException.class);
  }

  @Test
  void aPackedFileInAFolderGetsAWarning() throws IOException {
    Path file = Files.write(folder.resolve("p.fa.gz"), block(">a\nMK\n"));
    List<String> warnings = new ArrayList<>();
    ReadOptions options = BYTES.withNotices(warnings::add);
    InstanceFiles.read(folder, options);
    InstanceFiles.read(
        Files.writeString(folder.resolve("paths"), file + "\n"),
        options.withFormat(ReadOptions.Format.PATHS));
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("packed size"));
  }

  /** A gzip member with bgzip's extra field. */
  private static byte[] block(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return Bytes.concat(
        HexFormat.of().parseHex("1f8b08040000000000ff0600424302000000"),
        Arrays.copyOfRange(packed.toByteArray(), 10, packed.size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          run,bases,insert size/a,4100,300/b,3900,350 => 2 => a=4100 b=3900
          sample,lane/a,1/b,2 => 2 => a=1 b=2
          town,0/a,41/b,17 => 0 => a=41 b=17
          town,0/a,41/b,17 => 2 => town=0 a=41 b=17
          """)
  void aColumnThatMayNotBeTheSizesIsAskedAbout(String text, String column, String inputs)
      throws IOException {
    Path file = Files.writeString(folder.resolve("list.csv"), text.replace('/', '\n'));
    assertThatThrownBy(() -> InstanceFiles.read(file, BYTES)).hasMessageContaining("--size-column");
    assertThat(shown(InstanceFiles.read(file, BYTES.withSizeColumn(column)))).isEqualTo(inputs);
  }
}
