package org.mapschema.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.testing.Mutations;
import org.mapschema.core.testing.Samples;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.pairs.PairReader;
import org.mapschema.instances.internal.read.schema.SchemaFormats;
import org.mapschema.instances.internal.read.schema.SchemaRole;
import org.mapschema.instances.output.Json;

/** Damaged input must be read or refused with a message; any other exception is a fault. */
class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("mapschema.fuzzRounds", 400);
  private static final Instance NAMED = Samples.unit(3, 2).withNames(List.of("a", "b", "c"));

  private static void fuzz(String sample, Consumer<String> reader) {
    fuzz(sample, ROUNDS, reader);
  }

  private static void fuzz(String sample, int rounds, Consumer<String> reader) {
    Random random = new Random(sample.hashCode());
    reader.accept(sample);
    for (int round = 0; round < rounds; round++) {
      String mutant = Mutations.of(sample, random);
      try {
        reader.accept(mutant);
      } catch (InputException e) {
        assertThat(e.getMessage()).as(mutant).isNotBlank().doesNotContain("\n");
      } catch (RuntimeException e) {
        throw new AssertionError(Json.text(mutant), e);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AUTO|name,size\\na,1.5\\n\"b c\",2 MiB\\n",
        "AUTO|Title\\n\\na;1,5;x\\nb;2;y\\n",
        "AUTO|a 1\\nb 2e1\\nc 3\\n",
        "AUTO|1\\n2\\n3\\n",
        "AUTO|>a\\nACGT\\n>b\\nAC\\n",
        "AUTO|{\"capacity\":9,\"x\":[1,{\"name\":\"a\",\"size\":2.5}],\"y\":[\"1K\"]}",
        "AUTO|{\"fleet\":[{\"capacity\":9,\"count\":2}],\"inputs\":[1,{\"name\":\"a\",\"size\":2}],\"pairs\":[[0,\"a\"]]}",
        "NAMES|a\\nb c\\n",
        "AUTO|id,seq\\n1,MKV\\n2,MG\\n",
        "AUTO|{\"a\":1,\"b\":2}",
        "AUTO|1.5 K  3 K  /a\\n2  6  /b/c\\n",
        "BPPLIB|2\\n10\\n4 2\\n5\\n",
        "ORLIB|1\\nu\\n10 2 1\\n4\\n5\\n"
      })
  void instances(ReadOptions.Format format, String sample) {
    fuzz(
        sample.replace("\\n", "\n"),
        text ->
            InstanceFiles.read(
                TextSource.of("in", text),
                ReadOptions.defaults().withFormat(format).withCapacity(Quantity.parse("9"))));
  }

  @ParameterizedTest
  @EnumSource
  void layouts(ListLayout layout) {
    fuzz(
        layout.write(
            List.of(new ListLayout.Item(0, "d/a b", 2000), new ListLayout.Item(1, "c", 7))),
        ROUNDS / 10,
        text ->
            InstanceFiles.read(
                TextSource.of("in", text),
                ReadOptions.defaults().withCapacity(Quantity.parse("9K"))));
  }

  @Test
  void inlineSizes() {
    fuzz(
        "3x4,1.5,2KiB",
        text -> SizeList.parse(text.replaceAll("\\d{5,7}", "5")).toA2a(Quantity.parse("9")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1\n0 2\n1 2\n",
        "a b\n\"a\",c\n",
        "[[0,1],[\"a\",2]]",
        "{\"groups\":[[0],[1,2]],\"groupedReducers\":[[0,1]]}",
        "{\"C(3,2,2)\":[[1,2],[1,3]]}",
        "reducer,input\n0,a\n0,b\n",
        "pool_id\tpool_size\na_b\t2\n",
        "{\"format\":\"mapschema-result/1\",\"cost\":2,\"reducerCount\":1,\"names\":[\"b\",\"a\",\"z\"],\"sizes\":[1,1,2],\"xCount\":1,\"reducers\":[[0,1]]}",
        "3 2 2\n0 0 1\n1 0 2\n2 1 2\n",
        "x\nB1 = {1, 2}\n[ 1 .. 3 ]\n",
        ",a,b,c\np,1,1,0\nq,0,1,1\n",
        "rec(blocks := [[1,2],[2,3]])",
        "reducer,input,name,size\n0,0,a,1\n0,1,b,1\n1,1,b,1\n1,2,c,1\n",
        "reducer,a,b,name_a,name_b\n0,0,1,a,b\n1,1,2,b,c\n",
        "job,round,members,status\n1,1,a;b,done\n2,1,b;c,failed\n"
      })
  void schemas(String sample) {
    fuzz(sample, text -> SchemaVerifier.verify(NAMED, SchemaFiles.parse(text, NAMED)));
    fuzz(
        sample,
        ROUNDS / 3,
        text ->
            NAMED.withDone(
                SchemaFormats.read(
                        TextSource.of("in", text),
                        NAMED,
                        ReadOptions.defaults().settings(),
                        SchemaRole.FINISHED)
                    .schema()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pool 1,pool 2\na,b\nb,c\n", "job\tbait\tprey\n1\ta\tb\n2\tb\tc\n"})
  void schemasWhoseColumnsAreTold(String sample) {
    ReadOptions options =
        sample.startsWith("pool")
            ? ReadOptions.defaults().withSchemaLayout(ReadOptions.SchemaLayout.TRANSPOSED)
            : ReadOptions.defaults().withSchemaColumns(List.of("2", "prey"));
    fuzz(
        sample,
        ROUNDS / 3,
        text ->
            SchemaFormats.read(
                TextSource.of("in", text), NAMED, options.settings(), SchemaRole.FINISHED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|from,to,w\\na,b,1\\n\"b\",c,2\\n",
        "|a b\\nc\ta\\n",
        "|,u,v\\n0,a,b\\n1,a,c\\n",
        "|[[\"a\",\"b\"],[\"c\",\"a\"]]",
        "|c x\\np edge 3 2\\ne 1 2\\ne 3 2\\n",
        "|%%MatrixMarket matrix coordinate real general\\n3 3 2\\n2 1 .5\\n3 2 1\\n",
        "PARTNERS|a: b, c\\nb -> c\\n",
        "MATRIX|,a,b,c\\na,0,1,1\\nb,1,0,0\\nc,1,0,0\\n",
        "MATRIX|0 1 1\\n1 0 0\\n1 0 0\\n",
        "METIS|% x\\n3 2 011\\n1 2 5\\n1 1 5 3 4\\n1 2 4\\n"
      })
  void pairs(ReadOptions.PairsLayout layout, String sample) {
    ReadSettings settings =
        (layout == null ? ReadOptions.defaults() : ReadOptions.defaults().withPairsLayout(layout))
            .settings();
    String lines = sample.replace("\\n", "\n");
    fuzz(lines, ROUNDS / 3, text -> PairReader.read(TextSource.of("in", text), NAMED, settings));
    fuzz(
        lines,
        ROUNDS / 3,
        text -> PairReader.read(TextSource.of("in", text), Quantity.parse("2"), settings));
  }

  @Test
  void fleets() {
    fuzz("8.5x3,5e0", text -> Fleet.parse(text).applyTo(Samples.unit(3, 2).withDecimals(1)));
  }
}
