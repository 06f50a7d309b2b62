package org.mapschema.spark.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Options;
import org.mapschema.heuristics.Planner;
import org.mapschema.spark.Meetings;
import org.mapschema.spark.PairJob;
import org.mapschema.spark.Reducer;
import scala.Tuple2;

/** On real local Spark, with up to two attempts for a task. */
class PairJobTest {
  private static final AtomicInteger CALLS = new AtomicInteger();
  private static final PairJob JOB =
      PairJob.withCapacity(40)
          .withAlgorithm(new Planner(), Options.defaults().withThreads(1).withIterationLimit(2000));
  private static JavaSparkContext spark;

  @BeforeAll
  static void start() {
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2,2]")
                .setAppName("test")
                .set("spark.ui.enabled", "false"));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  /** With many duplicates, and the empty word among them. */
  private static List<String> words(int seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(() -> "abc".substring(random.nextInt(3)).repeat(random.nextInt(4)))
        .limit(count)
        .toList();
  }

  private static List<String> nestedLoop(List<String> words) {
    return IntStream.range(0, words.size())
        .boxed()
        .flatMap(i -> words.subList(i + 1, words.size()).stream().map(b -> words.get(i) + "|" + b))
        .toList();
  }

  private static void assertSameRows(List<String> actual, List<String> expected) {
    assertThat(actual.stream().sorted().toList()).isEqualTo(expected.stream().sorted().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 45})
  void callsTheFunctionOnceForEachPairAndShufflesTheCopies(int count) {
    List<String> words = words(1, count);
    Meetings<String, String> meetings = JOB.allPairs(spark.parallelize(words, 3), String::length);
    CALLS.set(0);
    Traffic traffic =
        Traffic.of(
            spark,
            () ->
                assertSameRows(
                    meetings
                        .map(
                            (a, b) -> {
                              CALLS.incrementAndGet();
                              return a + "|" + b;
                            })
                        .collect(),
                    nestedLoop(words)));
    assertThat(CALLS).hasValue(count * (count - 1) / 2);
    assertThat(traffic.shuffledRecords())
        .isBetween((long) meetings.reducerCount(), meetings.copies());
  }

  @ParameterizedTest
  @CsvSource({"20,30", "0,5", "5,0", "1,1"})
  void crossPairsEqualCartesian(int xCount, int yCount) {
    JavaRDD<String> x = spark.parallelize(words(2, xCount), 2);
    JavaRDD<Integer> y = spark.parallelize(words(3, yCount), 3).map(String::length);
    assertSameRows(
        JOB.withMostTasks(3)
            .crossPairs(x, String::length, y, size -> size)
            .map((a, b) -> a + b)
            .collect(),
        x.cartesian(y).map(pair -> pair._1() + pair._2()).collect());
  }

  @Test
  void aRetriedTaskLosesAndRepeatsNothing() {
    List<String> words = words(4, 40);
    CALLS.set(0);
    JavaRDD<String> flaky =
        spark.parallelize(words, 3).map(word -> failOnce(word, word.length() == 9));
    assertSameRows(
        JOB.withMostTasks(4)
            .allPairs(flaky, String::length)
            .map((a, b) -> failOnce(a + "|" + b, a.length() == 6))
            .collect(),
        nestedLoop(words));
    assertThat(CALLS).hasValueGreaterThan(2);
  }

  private static String failOnce(String value, boolean here) {
    if (here && TaskContext.get().attemptNumber() == 0) {
      throw new IllegalStateException("failure " + CALLS.incrementAndGet());
    }
    return value;
  }

  @Test
  void aPartitionMayChangeItsOrderButNotItsRecords() {
    List<String> words = words(5, 30);
    JavaRDD<String> reordered =
        spark
            .parallelize(words, 2)
            .mapPartitions(
                records -> {
                  List<String> list = Lists.newArrayList(records);
                  Collections.shuffle(list, new Random(TaskContext.get().stageId()));
                  return list.iterator();
                });
    assertSameRows(
        JOB.allPairs(reordered, String::length)
            .map((a, b) -> a.compareTo(b) < 0 ? a + "|" + b : b + "|" + a)
            .collect(),
        nestedLoop(words.stream().sorted().toList()));
    CALLS.set(0);
    Meetings<String, String> growing =
        JOB.allPairs(
            spark
                .parallelize(List.of("a", "b"), 1)
                .map(word -> word.repeat(CALLS.incrementAndGet())),
            String::length);
    assertThatThrownBy(() -> growing.map(String::concat).count())
        .hasMessageContaining("has changed");
  }

  @Test
  void anOversizedPairFailsBeforeAnyShuffle() {
    JavaRDD<String> words = spark.parallelize(List.of("a", "b".repeat(25), "c", "d".repeat(16)), 2);
    Traffic traffic =
        Traffic.of(
            spark,
            () ->
                assertThatThrownBy(() -> JOB.allPairs(words, String::length))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(
                        "'" + "b".repeat(25) + "' (size 25)",
                        "'" + "d".repeat(16) + "' (size 16)",
                        "capacity is 41"));
    assertThat(traffic.shuffledBytes()).isZero();
  }

  @Test
  void runsASavedSchemaOnlyIfItIsValid(@TempDir Path folder) throws IOException {
    List<String> words = List.of("aa", "b", "c", "dd");
    for (String schema :
        List.of(
            "\"reducers\":[[0,1,2],[1,2,3],[0,3]]",
            "\"groups\":[[0],[1,2],[3]],\"groupedReducers\":[[0,1],[1,2],[0,2]]")) {
      Path file =
          Files.writeString(
              folder.resolve("r.json"), "{\"format\":\"mapschema-result/1\"," + schema + "}");
      Meetings<String, String> meetings =
          PairJob.withCapacity(4)
              .withSchema(file)
              .allPairs(spark.parallelize(words, 2), String::length);
      assertThat(
              Traffic.of(
                      spark,
                      () ->
                          assertSameRows(
                              meetings.map((a, b) -> a + "|" + b).collect(), nestedLoop(words)))
                  .shuffledRecords())
          .isEqualTo(meetings.copies())
          .isEqualTo(8);
      assertThat(meetings.cost()).isEqualTo(12);
      assertThatThrownBy(
              () ->
                  PairJob.withCapacity(4)
                      .withSchema(file)
                      .allPairs(
                          spark.parallelize(List.of("a", "b", "c", "d", "e")), String::length))
          .hasMessageContaining("never meet");
    }
  }

  @ParameterizedTest
  @CsvSource({"90,70", "0,70", "3,3"})
  void theSkewJoinEqualsSparksOwn(int xCount, int yCount) {
    Random random = new Random(6);
    BiFunction<Integer, Integer, JavaPairRDD<Integer, String>> rows =
        (seed, count) ->
            spark.parallelizePairs(
                words(seed, count).stream()
                    .map(
                        word ->
                            new Tuple2<>(
                                random.nextBoolean() ? random.nextInt(2) : random.nextInt(30),
                                word))
                    .toList(),
                3);
    JavaPairRDD<Integer, String> x = rows.apply(7, xCount);
    JavaPairRDD<Integer, String> y = rows.apply(8, yCount);
    assertSameRows(
        JOB.skewJoin(x, String::length, y, String::length).map(String::valueOf).collect(),
        x.join(y).map(String::valueOf).collect());
  }

  @Test
  void theSimilarityJoinFindsCloseDocuments() {
    JavaRDD<String> lines = spark.parallelize(List.of("=b x y z", "a x y w y", "c q", "d"));
    assertThat(SimilarityJoin.of(lines, 50, PairJob.withCapacity(6)).collect())
        .containsExactly("a,'=b,2,4");
  }

  private static List<String> numbered(int count) {
    return IntStream.range(0, count).mapToObj(i -> String.format(Locale.ROOT, "%03d", i)).toList();
  }

  @Test
  void aSourceMayReuseOneObject() {
    List<String> words = numbered(40);
    JavaRDD<StringBuilder> reused =
        spark
            .parallelize(words, 3)
            .mapPartitions(
                each -> {
                  StringBuilder only = new StringBuilder();
                  return Iterators.transform(each, word -> only.replace(0, only.length(), word));
                });
    assertSameRows(
        JOB.allPairs(reused, StringBuilder::length).map((a, b) -> a + "|" + b).collect(),
        nestedLoop(words));

    JavaPairRDD<List<Character>, StringBuilder> keyed =
        reused.mapPartitionsToPair(
            each -> {
              List<Character> key = new ArrayList<>(List.of('?'));
              return Iterators.transform(
                  each,
                  word -> {
                    key.set(0, word.charAt(word.charAt(1) < '2' ? 0 : 2));
                    return new Tuple2<>(key, word);
                  });
            });
    JavaPairRDD<List<Character>, String> plain =
        keyed.mapToPair(row -> new Tuple2<>(List.copyOf(row._1()), row._2().toString()));
    assertSameRows(
        JOB.skewJoin(keyed, StringBuilder::length, keyed, StringBuilder::length)
            .map(String::valueOf)
            .collect(),
        plain.join(plain).map(String::valueOf).collect());
  }

  @Test
  void recordsThatDifferAtEachReadingStillMeetOnce() {
    List<String> words = numbered(30);
    JavaRDD<Tuple2<String, UUID>> stamped =
        spark.parallelize(words, 3).map(word -> new Tuple2<>(word, UUID.randomUUID()));
    assertSameRows(
        JOB.allPairs(stamped, record -> 3).map((a, b) -> a._1() + "|" + b._1()).collect(),
        nestedLoop(words));
  }

  @Test
  void idsOrderThePairsAndMustBeUnique() {
    List<String> words = numbered(30);
    JavaRDD<String> backwards = spark.parallelize(new ArrayList<>(Lists.reverse(words)), 3);
    assertSameRows(
        JOB.allPairs(backwards, Integer::valueOf, String::length)
            .map((a, b) -> a + "|" + b)
            .collect(),
        nestedLoop(words));
    assertThat(
            JOB.crossPairs(
                    backwards,
                    word -> word,
                    String::length,
                    backwards,
                    word -> word,
                    String::length)
                .map(String::concat)
                .distinct()
                .count())
        .isEqualTo(900);
    assertThatThrownBy(() -> JOB.allPairs(backwards, word -> word.charAt(2), String::length))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two records have the id '");
    assertThatThrownBy(() -> JOB.allPairs(backwards, word -> null, String::length))
        .hasMessageContaining("has no id");
  }

  @Test
  void aRecordThatVanishesIsNoticed() {
    CALLS.set(0);
    Meetings<String, String> meetings =
        JOB.allPairs(
            spark
                .parallelize(numbered(30), 3)
                .filter(word -> CALLS.get() == 0 || !word.equals("007")),
            String::length);
    CALLS.set(1);
    assertThatThrownBy(() -> meetings.map(String::concat).count())
        .hasMessageContaining("has changed");
  }

  @Test
  void pairsMeetWithinEachKeyAndANullKeyMatchesNothing() {
    List<Tuple2<Integer, String>> rows =
        numbered(150).stream()
            .map(
                word -> {
                  int number = Integer.parseInt(word);
                  return new Tuple2<>(
                      number % 5 == 0
                          ? null
                          : Integer.valueOf(number % 2 == 0 ? number % 4 : 10 + number % 23),
                      word);
                })
            .toList();
    List<String> expected =
        rows.stream()
            .filter(row -> row._1() != null)
            .collect(
                Collectors.groupingBy(
                    Tuple2::_1, Collectors.mapping(Tuple2::_2, Collectors.toList())))
            .values()
            .stream()
            .flatMap(block -> nestedLoop(block).stream())
            .toList();
    JavaPairRDD<Integer, String> keyed = spark.parallelizePairs(rows, 3);
    assertSameRows(
        JOB.allPairsByKey(keyed, String::length).map((a, b) -> a + "|" + b).collect(), expected);
    assertSameRows(
        PairJob.withCapacity(40)
            .allPairsByKey(keyed.repartition(5), word -> word, String::length)
            .map((a, b) -> a + "|" + b)
            .collect(),
        expected);
    assertThat(JOB.skewJoin(keyed, String::length, keyed, String::length).count())
        .isEqualTo(2 * expected.size() + 120);
    assertThatThrownBy(
            () ->
                JOB.allPairsByKey(
                    keyed.mapToPair(row -> new Tuple2<>(new byte[] {1}, row._2())), String::length))
        .hasMessageContaining("does not equal its own copy");
  }

  @Test
  void aHotKeyWithoutAPartnerIsNotShipped() {
    JavaPairRDD<String, String> x =
        spark.parallelize(numbered(900), 3).keyBy(word -> word.equals("000") ? "both" : "hot");
    JavaPairRDD<String, String> y = spark.parallelizePairs(List.of(new Tuple2<>("both", "y")));
    JavaPairRDD<String, Tuple2<String, String>> joined =
        JOB.skewJoin(x, String::length, y, String::length);
    Traffic traffic =
        Traffic.of(
            spark,
            () ->
                assertThat(joined.collect())
                    .containsExactly(new Tuple2<>("both", new Tuple2<>("000", "y"))));
    assertThat(traffic.shuffledRecords()).isEqualTo(2);
  }

  @Test
  void aReducerSeesItsRecordsAndWhichPairsItOwns() {
    List<String> words = numbered(40);
    JavaRDD<String> records = spark.parallelize(words, 3);
    FlatMapFunction<Reducer<String, String>, String> owned =
        reducer -> {
          List<String> visited = new ArrayList<>();
          reducer.forEachOwnedPair(
              (i, j) -> visited.add(reducer.firsts().get(i) + "|" + reducer.seconds().get(j)));
          List<String> asked = new ArrayList<>();
          for (int i = 0; i < reducer.firsts().size(); i++) {
            for (int j = 0; j < reducer.seconds().size(); j++) {
              if (reducer.owns(i, j)) {
                asked.add(reducer.firsts().get(i) + "|" + reducer.seconds().get(j));
              }
            }
          }
          assertSameRows(asked, visited);
          assertThat(3 * Math.max(reducer.firsts().size(), reducer.seconds().size()))
              .isLessThanOrEqualTo(40);
          return visited.iterator();
        };
    assertSameRows(
        JOB.allPairs(records, String::length).flatMapReducers(owned).collect(), nestedLoop(words));
    assertSameRows(
        JOB.crossPairs(records, String::length, records, String::length)
            .flatMapReducers(owned)
            .collect(),
        records.cartesian(records).map(pair -> pair._1() + "|" + pair._2()).collect());
  }

  @Test
  void recordsThatFitOneReducerStillUseEveryCore() {
    Meetings<String, String> meetings =
        PairJob.withCapacity(64 << 20)
            .allPairs(spark.parallelize(numbered(700), 3), String::length);
    List<Integer> pairsByTask =
        meetings
            .map((a, b) -> 1)
            .mapPartitions(pairs -> List.of(Iterators.size(pairs)).iterator())
            .collect();
    assertThat(pairsByTask).hasSizeGreaterThanOrEqualTo(spark.defaultParallelism());
    assertThat(pairsByTask.stream().mapToInt(count -> count).sum()).isEqualTo(700 * 699 / 2);
    assertThat(Collections.max(pairsByTask)).isLessThan(3 * 700 * 699 / 4 / pairsByTask.size());
  }

  @Test
  void aCheckedExceptionOfTheFunctionIsReportedAsItIs() {
    assertThatThrownBy(
            () ->
                JOB.allPairs(spark.parallelize(numbered(3)), String::length)
                    .map(
                        (a, b) -> {
                          throw new IOException("mine");
                        })
                    .count())
        .hasCauseInstanceOf(IOException.class);
  }

  @Test
  void commonFriendsMatchesANestedLoop() {
    Random random = new Random(1);
    int[][] edges =
        Stream.generate(() -> random.ints(2, 0, 25).toArray()).limit(70).toArray(int[][]::new);
    BiPredicate<Integer, Integer> friends =
        (a, b) ->
            !a.equals(b)
                && Arrays.stream(edges)
                    .anyMatch(edge -> Ints.contains(edge, a) && Ints.contains(edge, b));
    List<String> expected =
        IntStream.range(0, 25)
            .boxed()
            .flatMap(
                a ->
                    IntStream.range(a + 1, 25)
                        .mapToObj(
                            b ->
                                a
                                    + ","
                                    + b
                                    + ","
                                    + IntStream.range(0, 25)
                                        .filter(c -> friends.test(a, c) && friends.test(b, c))
                                        .count()))
            .filter(row -> !row.endsWith(",0"))
            .toList();
    assertSameRows(
        CommonFriends.of(
                spark.parallelize(Arrays.stream(edges).map(edge -> Ints.join(" ", edge)).toList()),
                PairJob.withCapacity(45))
            .collect(),
        expected);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aHotKeyStreamsPastItsFewPartners(boolean hotSideFirst) {
    JavaPairRDD<String, String> hot =
        spark.parallelize(numbered(900), 4).keyBy(word -> word.endsWith("0") ? "warm" : "hot");
    JavaPairRDD<String, String> few =
        spark.parallelizePairs(
            List.of(new Tuple2<>("hot", "a"), new Tuple2<>("hot", "b"), new Tuple2<>("warm", "c")),
            2);
    JavaPairRDD<String, String> x = hotSideFirst ? hot : few;
    JavaPairRDD<String, String> y = hotSideFirst ? few : hot;
    JavaRDD<String> joined =
        JOB.skewJoin(x, String::length, y, String::length).map(String::valueOf);
    List<String> expected = x.join(y).map(String::valueOf).collect();
    assertThat(
            Traffic.of(spark, () -> assertSameRows(joined.collect(), expected)).shuffledRecords())
        .isLessThan(20);
    assertThat(joined.getNumPartitions()).isGreaterThanOrEqualTo(spark.defaultParallelism());
  }
}
