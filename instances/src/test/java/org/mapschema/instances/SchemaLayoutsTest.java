package org.mapschema.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.testing.Samples;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.schema.SchemaFormats;
import org.mapschema.instances.internal.read.schema.SchemaRole;
import org.mapschema.instances.internal.write.ReducerLines;

class SchemaLayoutsTest {
  private static final Instance FOUR = Samples.unit(4, 3);
  private static final Instance NAMED = FOUR.withNames(List.of("a", "b", "c", "d e"));
  private static final String BLOCKS = "[[0, 1, 2], [0, 1, 3], [2, 3]]";

  @TempDir Path folder;

  private static Schema read(String text, Instance instance, ReadOptions options) {
    return SchemaFormats.read(
            TextSource.of("in", text.replace('~', '\n').replace('^', '\t')),
            instance,
            options.settings(),
            SchemaRole.WHOLE)
        .schema();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 3 2~0 1 2~0 1 3~2 3",
        "4 3 2 3~1 2 3~1 2 4~3 4",
        "v=4 k=3~1 2 3~1 2 4~3 4",
        "C(4, 3, 2) = 3~Method: found by a search~0  1  2~0  1  3~2  3",
        "1: 1 2 3~2: 1 2 4~3: 3 4",
        "Points: 4~Block 1: 1,2,3~Block 2: 1,2,4~Block 3: 3,4",
        "B1 1 2 3~B2 1 2 4~B3 3 4",
        "0 0 1 2~1 0 1 3~2 2 3",
        "3~1 2 3~1 2 4~3 4",
        ",0,1,2~0,0,1,2.0~1,0,1,3.0~2,2,3,",
        "\"\",\"V1\",\"V2\",\"V3\"~\"1\",1,2,3~\"2\",1,2,4~\"3\",3,4,NA",
        "0,1,2~1,2,3~1,2,4~3,4",
        "1,0;2,0;3,0~1,0;2,0;4,0~3,0;4,0",
        "{1, 2, 3}~{1, 2, 4}~{3, 4}",
        "(4,3,2)~B1 = {1,2,3}, ~B2 = {1,2,4}~B3 = {3,4}.",
        "{{1,2,3},{1,2,4},{3,4}}",
        "[0, 1, 2]~[0, 1, 3]~[2, 3]",
        "[(0, 1, 2), (0, 1, 3), (2, 3)]",
        "gap> Blocks(D);~[ [ 1 .. 3 ], [ 1, 2, 4 ], ~  [ 3, 4 ] ]",
        "rec( blockSizes := [ 2, 3 ], blocks := [ [ 1, 2, 3 ], ~ [ 1, 2, 4 ], [ 3, 4 ] ], v := 4 )",
        "{\"v\":4,\"blocks\":[[1,2,3],[1,2,4],[3,4]]}",
        "1 1 1 0~1 1 0 1~0 0 1 1",
        "4 3~110~110~101~011",
        "[1 1 1 0]~[1 1 0 1]~[0 0 1 1]",
        "[[1,1,1,0],[1,1,0,1],[0,0,1,1]]",
        ",0,1,2,3~0,1,1,1,0~1,1,1,0,1~2,0,0,1,1",
        "block,point~1,1~1,2~1,3~2,1~2,2~2,4~3,3~3,4",
        "block,p1,p2,p3~1,1,2,3~2,1,2,4~3,3,4,"
      })
  void readsDesignsAsTheyArePublished(String text) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      assertThat(read(text.replace("~", ending), FOUR, ReadOptions.defaults())).hasToString(BLOCKS);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pool;Protein;Length~1;a;9~1;b;9~1;c;9~2;a;9~2;b;9~2;d e;9~3;c;9~3;d e;9",
        "p1^a~p1^b~p1^c~p2^a~p2^b~p2^d e~p3^c~p3^d e",
        "datei,lauf~a,1~b,1~c,1~a,2~b,2~d e,2~c,3~d e,3",
        "pool_id^members~x^a_b_c~y^a;b;d e~z^c, d e",
        "| pool | names |~|---|---|~| 1 | a, b, c |~| 2 | a, b, d e |~| 3 | c, d e |",
        "[['a', 'b', 'c'], ['a', 'b', 'd e'], ['c', 'd e']]",
        "pool,c,a,b,d e~p,1,1,1,0~q,0,1,1,1~r,1,0,0,1",
        "name,p,q,r~d e,0,1,1~a,1,1,0~b,1,1,0~c,1,0,1"
      })
  void readsPoolsByName(String text) {
    assertThat(read(text, NAMED, ReadOptions.defaults())).hasToString(BLOCKS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          4 3 2~1 2 3~1 2 4~1 3 => --schema-header no
          0,1,2~0,1,2~0,1,3~2,3 => --schema-header no
          1 2 3~2 1 3 4~3 1 4 => --schema-layout numbered
          0 0~0 1~0 2~1 0~1 1~1 3~2 2~2 3 => --schema-layout pools
          1 1 1 0~1 1 0 1~0 0 1 1~0 0 0 0 => --schema-layout transposed
          1 1 1~0 1 1 => there are 4 inputs
          {{1,2},{1,3}}~{{1,4},{2,3}} => several lists
          {1,2}~{1,3} 4~{1,4} => outside the brackets
          pool,input~1,0~NaN,1 => the reducer or the input is missing
          123~124~34 => put blanks between
          1-2-3~1-2-4 => put blanks between

          1 x 3~1 2 4 => 'x' is not an index
          """)
  void givesNoVerdictOnADoubtfulReading(String text, String message) {
    assertThatThrownBy(() -> read(text, FOUR, ReadOptions.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsSettleADoubt() {
    ReadOptions options = ReadOptions.defaults();
    assertThat(read("4 3 2~1 2 3~1 2 4~3 4", FOUR, options.withSchemaHeader(true)))
        .hasToString(BLOCKS);
    assertThat(read("4 3 2~1 2 3~1 2 4~3 4", FOUR, options.withSchemaHeader(false)).reducerCount())
        .isEqualTo(4);
    assertThat(
            read(
                "0 0~0 1~0 2~1 0~1 1~1 3~2 2~2 3",
                FOUR,
                options.withSchemaLayout(ReadOptions.SchemaLayout.POOLS)))
        .hasToString(BLOCKS);
  }

  @Test
  void aCyclicDesignIsNoNumberedList() {
    Instance seven = Samples.unit(7, 3);
    assertThat(
            SchemaVerifier.verify(
                    seven,
                    read(
                        "0 1 3~1 2 4~2 3 5~3 4 6~4 5 0~5 6 1~6 0 2", seven, ReadOptions.defaults()))
                .valid())
        .isTrue();
  }

  @Test
  void theLinesThatWeWriteNeverRaiseADoubt() throws IOException {
    Random random = new Random(3);
    for (int round = 0; round < 2000; round++) {
      int v = random.nextInt(2, 8);
      Instance bare =
          switch (round % 3) {
            case 0 -> Samples.unit(v, v);
            case 1 -> Instance.x2y(v, new long[v / 2], new long[v - v / 2]);
            default ->
                Samples.unit(v, v).withPairs(v - 1, v - 2, random.nextInt(v), random.nextInt(v));
          };
      Instance instance =
          round % 2 == 0
              ? bare
              : bare.withNames(
                  IntStream.range(0, v)
                      .mapToObj(i -> List.of("(a)", "1", "b:", "0", "pool", "NA", "name").get(i))
                      .toList());
      List<int[]> reducers = new ArrayList<>();
      Schema schema;
      do {
        int[] partnered =
            IntStream.range(0, v).filter(i -> bare.pairs().partnerCount(i) > 0).toArray();
        reducers.add(
            random
                .ints(0, partnered.length)
                .distinct()
                .limit(random.nextInt(2, partnered.length + 1))
                .sorted()
                .map(i -> partnered[i])
                .toArray());
        schema = Schema.of(reducers.toArray(int[][]::new));
      } while (!SchemaVerifier.verify(instance, schema).valid());
      StringWriter text = new StringWriter();
      ReducerLines.write(text, instance, schema);
      assertThat(SchemaFiles.parse(text.toString(), instance))
          .as("%s", text)
          .hasToString(schema.toString());
      assertThat(
              SchemaFormats.read(
                      TextSource.of("in", text.toString()),
                      instance,
                      ReadOptions.defaults().settings(),
                      SchemaRole.FINISHED)
                  .schema())
          .as("%s", text)
          .hasToString(schema.toString());
    }
  }

  @Test
  void aFolderOfJobsReadsBackAndItsSidesKeepTheirOwnNames() throws IOException {
    SizeList side =
        InstanceFiles.readList(
            Files.writeString(folder.resolve("list"), "a.fna,1\nb.fna,1\n"),
            ReadOptions.defaults());
    Instance instance = side.toX2y(side, Quantity.parse("3"));
    Schema schema = Schema.of(new int[][] {{0, 1, 2}, {0, 1, 3}});
    Path jobs = folder.resolve("jobs");
    JobFiles.writeJobs(jobs, instance, schema);
    assertThat(jobs.resolve("job-1.x.txt")).hasContent("a.fna\nb.fna\n");
    assertThat(jobs.resolve("job-1.y.txt")).hasContent("b.fna\n");
    assertThat(SchemaFiles.read(jobs, instance, ReadOptions.defaults()))
        .hasToString(schema.toString());
  }
}
