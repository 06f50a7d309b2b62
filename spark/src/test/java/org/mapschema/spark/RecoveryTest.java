package org.mapschema.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Shuffle outputs are lost after some reducers have finished, so later ones get recomputed blocks.
 * Spark's local cluster starts a master, workers and executor JVMs, all on the loopback address.
 */
class RecoveryTest {
  private static final int TASKS = 6;
  private static final int RECORDS = 60;
  private static final String KRYO = "org.apache.spark.serializer.KryoSerializer";
  private static final PairJob JOB = PairJob.withCapacity(36).withMostTasks(TASKS);

  @TempDir Path folder;

  /** A Java record, which Kryo itself could not write. */
  private record Word(String text) implements Serializable {}

  private record Period(TimeUnit unit, int count) implements Serializable {}

  @BeforeAll
  static void makeSparkHome() throws IOException {
    Path home = Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars")).getParent();
    Files.writeString(home.resolve("RELEASE"), "");
  }

  private static JavaSparkContext start(String master, boolean kryo) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setAppName("test")
            .set("spark.ui.enabled", "false")
            .set("spark.default.parallelism", "2")
            .set("spark.locality.wait", "0")
            .set("spark.shuffle.io.maxRetries", "0")
            .set("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .set(
                "spark.executor.extraJavaOptions",
                String.join(
                    " ",
                    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .filter(option -> option.startsWith("-XX:"))
                        .toList()));
    return new JavaSparkContext(
        kryo
            ? conf.set("spark.serializer", KRYO).set("spark.kryo.registrationRequired", "true")
            : conf);
  }

  private static List<String> words() {
    return IntStream.range(100, 100 + RECORDS).mapToObj(String::valueOf).toList();
  }

  private static <T> JavaRDD<T> reordering(JavaRDD<T> records) {
    return records.mapPartitions(
        each -> {
          List<T> list = Lists.newArrayList(each);
          Collections.shuffle(list, new Random(TaskContext.get().taskAttemptId()));
          return list.iterator();
        });
  }

  private static String unordered(String a, String b) {
    return a.compareTo(b) < 0 ? a + "|" + b : b + "|" + a;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "local[1];false",
        "local[1];true",
        "local-cluster[2,1,1024];false",
        "local-cluster[2,1,1024];true"
      })
  void everyPairMeetsOnceAfterALoss(String master, boolean kryo) {
    try (JavaSparkContext spark = start(master, kryo)) {
      JavaRDD<String> stable = spark.parallelize(words(), 2);
      JavaRDD<String> reordering = reordering(stable);
      // Kryo cannot shuffle a record as a key. An enum's own hash differs between the executors.
      JavaPairRDD<Object, String> keyed =
          reordering.keyBy(
              word -> {
                int number = word.compareTo("140") < 0 ? 0 : Integer.parseInt(word) % 7 + 1;
                return kryo
                    ? number
                    : new Period(List.of(TimeUnit.values()).get(number % 7), number / 7);
              });
      // All run in one stage, so that one loss hits each in the middle.
      JavaRDD<String> rows =
          Stream.of(
                  JOB.allPairs(stable, String::length).map((a, b) -> "stable " + a + "|" + b),
                  JOB.allPairs(reordering.map(Word::new), word -> 3)
                      .map((a, b) -> "reordering " + unordered(a.text, b.text)),
                  JOB.allPairs(stable.repartition(3).cache(), String::length)
                      .map((a, b) -> "shuffled " + unordered(a, b)),
                  JOB.allPairs(
                          reordering.map(word -> word + UUID.randomUUID()),
                          word -> word.substring(0, 3),
                          word -> 3)
                      .map((a, b) -> "ids " + a.substring(0, 3) + "|" + b.substring(0, 3)),
                  JOB.crossPairs(
                          reordering,
                          String::length,
                          reordering.map(word -> word.substring(2)),
                          word -> 3)
                      .map((a, b) -> "cross " + a + "|" + b),
                  JOB.skewJoin(keyed, String::length, keyed, String::length)
                      .map(row -> "join " + row._2()._1() + "|" + row._2()._2()),
                  JOB.skewJoin(
                          reordering.keyBy(word -> word.charAt(2) % 2),
                          String::length,
                          spark.parallelize(List.of(0, 1, 2, 3), TASKS).keyBy(key -> key),
                          key -> 1)
                      .map(row -> "stream " + row._2()._1()))
              .reduce((some, more) -> some.zipPartitions(more, (a, b) -> Iterators.concat(a, b)))
              .orElseThrow();

      List<String> expected = new ArrayList<>();
      for (String a : words()) {
        expected.add("stream " + a);
        for (String b : words()) {
          if (a.compareTo(b) < 0) {
            Stream.of("stable ", "reordering ", "shuffled ", "ids ")
                .forEach(job -> expected.add(job + a + "|" + b));
          }
          expected.add("cross " + a + "|" + b.substring(2));
          boolean hot = a.compareTo("140") < 0;
          if (hot == (b.compareTo("140") < 0)
              && (hot || Integer.parseInt(a) % 7 == Integer.parseInt(b) % 7)) {
            expected.add("join " + a + "|" + b);
          }
        }
      }
      assertThat(collectWithLoss(spark, rows).stream().sorted().toList())
          .isEqualTo(expected.stream().sorted().toList());
    }
  }

  @Test
  void recordsThatCannotBeKnownAgainFailInsteadOfMeetingTwice() {
    try (JavaSparkContext spark = start("local[1]", false)) {
      JavaRDD<String> stamped =
          reordering(spark.parallelize(words(), 2)).map(word -> word + UUID.randomUUID());
      assertThatThrownBy(
              () -> collectWithLoss(spark, JOB.allPairs(stamped, word -> 3).map(String::concat)))
          .hasMessageContaining("give them an id");
    }
  }

  private List<String> collectWithLoss(JavaSparkContext spark, JavaRDD<String> rows) {
    AtomicInteger resubmitted = new AtomicInteger();
    spark
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onStageSubmitted(SparkListenerStageSubmitted stage) {
                resubmitted.addAndGet(stage.stageInfo().attemptNumber());
              }
            });
    File marker = folder.resolve("lost").toFile();
    boolean local = spark.isLocal();
    List<String> collected =
        rows.mapPartitionsWithIndex(
                (task, each) -> {
                  List<String> done = Lists.newArrayList(each);
                  List<File> outputs =
                      CollectionConverters.asJava(
                              SparkEnv.get().blockManager().diskBlockManager().getAllFiles())
                          .stream()
                          .filter(file -> file.getName().matches("shuffle_.*\\.data"))
                          .toList();
                  if (task == TASKS / 3 && !outputs.isEmpty() && marker.createNewFile()) {
                    if (local) {
                      Files.delete(
                          Collections.max(outputs, Comparator.comparingLong(File::length))
                              .toPath());
                    } else {
                      Runtime.getRuntime().halt(1);
                    }
                  }
                  return done.iterator();
                },
                false)
            .collect();
    assertThatCode(() -> spark.sc().listenerBus().waitUntilEmpty()).doesNotThrowAnyException();
    assertThat(resubmitted).as("stages that ran again").hasPositiveValue();
    return collected;
  }
}
