package org.mapschema.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.testing.Samples;

class SchemaVerifierTest {
  private static final Instance FOUR =
      Instance.a2a(6, 3, 2, 1, 1).withNames(List.of("a", "b", "c", "d"));

  private static List<String> messages(int[]... reducers) {
    return SchemaVerifier.verify(FOUR, Schema.of(reducers)).violations().stream()
        .map(Violation::message)
        .toList();
  }

  @Test
  void acceptsAValidSchemaAndMeasuresIt() {
    Verdict verdict =
        SchemaVerifier.verify(FOUR, Schema.of(new int[][] {{0, 1, 2}, {0, 1, 3}, {2, 3}}));
    assertThat(verdict).isEqualTo(new Verdict(14, 3, List.of(), 0, 0));
  }

  @Test
  void namesWhatIsBroken() {
    assertThat(messages(new int[][] {{0, 1, 2}, {0, 1, 3}}))
        .containsExactly("inputs c and d never meet");
    assertThat(messages(new int[] {0, 1, 2}))
        .hasSize(3)
        .allMatch(message -> message.contains(" d "));
    assertThat(messages(new int[] {0, 1, 2, 3}))
        .containsExactly("reducer 0 has load 7, over the capacity 6");
    assertThat(messages(new int[][] {{0, 1, 2}, {0, 1, 3}, {2, 3, 3}}))
        .containsExactly("reducer 2 holds input d twice");
    assertThat(messages(new int[] {0, 4, -1}))
        .hasSize(2)
        .allMatch(message -> message.contains("names input"));
    assertThat(messages()).hasSize(6);
  }

  @Test
  void anUnknownInputIsReportedInItsReducer() {
    assertThat(messages(new int[][] {{0, 1}, {}, {4, 2}}))
        .containsExactly("reducer 2 names input 4, but the instance has 4 inputs, numbered from 0");
  }

  @Test
  void listsJustTheFirstRepeats() {
    int[][] everyoneTwice = {{0, 0}, {0, 0}};
    Schema schema = Schema.grouped(new int[][] {IntStream.range(0, 60).toArray()}, everyoneTwice);
    assertThat(SchemaVerifier.verify(Samples.unit(60, 120), schema).violations())
        .hasSize(Verdict.LISTED)
        .allMatch(violation -> violation.kind() == Violation.Kind.REPEATED_INPUT);
  }

  @Test
  void rejectsGroupsThatOverlapInsideAReducer() {
    Schema schema = Schema.grouped(new int[][] {{0, 1}, {1, 2}}, new int[][] {{0, 1}});
    assertThat(SchemaVerifier.verify(Instance.a2a(9, 1, 1, 1), schema).violations())
        .extracting(Violation::kind)
        .containsExactly(Violation.Kind.REPEATED_INPUT);
  }

  @Test
  void findsExactlyThePairsThatANestedLoopMisses() {
    Random random = new Random(1);
    for (Instance instance : Samples.of(1, 4000, 2, 12)) {
      int m = instance.inputCount();
      int[][] groups = lists(random, 1 + random.nextInt(12), m, 4);
      Schema schema =
          random.nextBoolean()
              ? Schema.of(lists(random, random.nextInt(12), m, m))
              : Schema.grouped(groups, lists(random, random.nextInt(12), groups.length, 4));
      Set<List<Integer>> missing = new HashSet<>();
      for (int a = 0; a < m; a++) {
        for (int b = a + 1; b < m; b++) {
          if (instance.mustMeet(a, b) && !meet(schema, a, b)) {
            missing.add(List.of(a, b));
          }
        }
      }
      Verdict verdict = SchemaVerifier.verify(instance, schema);
      assertThat(
              verdict.violations().stream()
                  .filter(v -> v.kind() == Violation.Kind.UNCOVERED_PAIR)
                  .map(Violation::inputs))
          .as("%s %s", instance, schema)
          .containsExactlyInAnyOrderElementsOf(missing);
      assertThat(
              verdict.violations().stream()
                  .anyMatch(v -> v.kind() == Violation.Kind.REPEATED_INPUT))
          .isEqualTo(
              IntStream.range(0, schema.reducerCount())
                  .mapToObj(schema::reducer)
                  .anyMatch(r -> Arrays.stream(r).distinct().count() < r.length));
      assertThat(verdict.uncoveredPairs()).isEqualTo(missing.size());
    }
  }

  @Test
  void findsOneMissingPairAmongManyGroups() {
    int count = 9000;
    Instance instance = Instance.x2y(2, Samples.repeat(1, count), new long[] {1});
    List<int[]> reducers =
        new ArrayList<>(IntStream.range(0, count).mapToObj(x -> new int[] {x, count}).toList());
    assertThat(SchemaVerifier.verify(instance, Schema.of(reducers)).valid()).isTrue();
    reducers.remove(7777);
    assertThat(SchemaVerifier.verify(instance, Schema.of(reducers)).violations())
        .extracting(Violation::inputs)
        .containsExactly(List.of(7777, count));
  }

  @Test
  void oldMarksDoNotPassForNewOnes() {
    int count = 600;
    Instance instance = Instance.x2y(3, Samples.repeat(1, count), new long[] {1, 1});
    Schema schema =
        Schema.of(
            IntStream.range(0, count)
                .mapToObj(x -> x == 0 ? new int[] {x, count, count + 1} : new int[] {x, count})
                .toArray(int[][]::new));
    Verdict verdict = SchemaVerifier.verify(instance, schema);
    assertThat(verdict.valid()).isFalse();
    assertThat(verdict.uncoveredPairs()).isEqualTo(count - 1);
    assertThat(verdict.violations()).hasSize(Verdict.LISTED);
    assertThat(verdict.violations().get(0).kind()).hasToString("uncovered-pair");
  }

  @Test
  void looksInsideGroups() {
    Instance two = Instance.a2a(2, 1, 1);
    assertThat(
            SchemaVerifier.verify(two, Schema.grouped(new int[][] {{0, 2}}, new int[][] {{0}}))
                .violations())
        .singleElement()
        .extracting(Violation::message)
        .asString()
        .startsWith("a group names input 2");
    assertThat(
            SchemaVerifier.verify(
                    two, Schema.grouped(new int[][] {{0, 1}, {}}, new int[][] {{0, 1, 1}}))
                .valid())
        .isTrue();
  }

  @Test
  void stopsCountingOnAHugeEmptySchema() {
    assertThat(SchemaVerifier.verify(Samples.unit(100_000, 2), Schema.of()).uncoveredPairs())
        .isEqualTo(Verdict.COUNTED);
  }

  private static boolean meet(Schema schema, int a, int b) {
    return IntStream.range(0, schema.reducerCount())
        .mapToObj(schema::reducer)
        .anyMatch(r -> Ints.contains(r, a) && Ints.contains(r, b));
  }

  private static int[][] lists(Random random, int count, int limit, int longest) {
    return Stream.generate(
            () -> random.ints(random.nextInt(longest + 1), 0, limit).distinct().toArray())
        .limit(count)
        .toArray(int[][]::new);
  }

  /**
   * Large enough for words, batches and threads. Each input has a row, a column and perhaps a third
   * group.
   */
  @Test
  void findsExactlyTheMissingPairsOfALargeSchema() {
    Random random = new Random(2);
    for (int round = 0; round < 12; round++) {
      int m = 300 + random.nextInt(300);
      Instance instance =
          round % 3 > 0
              ? Samples.unit(m, 1 << 20)
              : Instance.x2y(1 << 20, Samples.repeat(1, 100), Samples.repeat(1, m - 100));
      int[][] groups =
          round % 2 == 0
              ? IntStream.range(0, m).mapToObj(i -> new int[] {i}).toArray(int[][]::new)
              : lists(random, 400, m, 9);
      int[][] reducers =
          round % 4 < 2
              ? lists(random, 20_000, groups.length, 30)
              : lists(random, 150, groups.length, 300);
      Schema schema = Schema.grouped(groups, reducers);
      BitSet[] met = Stream.generate(BitSet::new).limit(m).toArray(BitSet[]::new);
      for (int r = 0; r < reducers.length; r++) {
        BitSet members = new BitSet();
        Arrays.stream(schema.reducer(r)).forEach(members::set);
        members.stream().forEach(input -> met[input].or(members));
      }
      long missing =
          IntStream.range(0, m)
              .mapToLong(
                  a ->
                      IntStream.range(0, a)
                          .filter(b -> instance.mustMeet(a, b) && !met[a].get(b))
                          .count())
              .sum();
      assertThat(SchemaVerifier.verify(instance, schema).uncoveredPairs())
          .as("round %s", round)
          .isEqualTo(missing);
    }
  }

  @Test
  void reportsProgressAndCanBeStoppedThere() {
    Schema schema = Schema.of(new int[][] {{0, 1, 2}, {0, 1, 3}, {2, 3}});
    List<Integer> percents = new ArrayList<>();
    assertThat(SchemaVerifier.verify(FOUR, schema, percents::add).valid()).isTrue();
    assertThat(percents)
        .isSorted()
        .anyMatch(percent -> percent > 0)
        .allMatch(percent -> percent <= 100);
    assertThatThrownBy(
            () ->
                SchemaVerifier.verify(
                    FOUR,
                    schema,
                    percent -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aSchemaMayBeGivenEndToEnd() {
    int[][] groups = {{0, 1}, {2}, {3}};
    Schema schema = Schema.grouped(groups, new int[] {0, 1, 0, 2, 1, 2, 9}, new int[] {2, 4, 6});
    assertThat(schema).hasToString("[[0, 1, 2], [0, 1, 3], [2, 3]]");
    assertThat(
            Schema.grouped(groups, schema.members(), schema.ends())
                .withGroups(FOUR, group -> Arrays.copyOf(group, 1)))
        .hasToString("[[0, 2], [0, 3], [2, 3]]");
    assertThatThrownBy(() -> Schema.grouped(groups, new int[] {0, 1}, new int[] {2, 1}))
        .hasMessageContaining("ascend");
    assertThatThrownBy(() -> Schema.grouped(groups, new int[] {0, 3}, new int[] {2}))
        .hasMessageContaining("group 3");
  }
}
