package org.mapschema.spark.examples;

import com.google.common.base.Throwables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;
import org.mapschema.core.InputException;
import org.mapschema.spark.PairJob;

/** The command line of the examples. */
public final class Examples {
  private static final String USAGE =
      """
      Usage: spark/example JOB OPTIONS [--master URL]
        common-friends  --edges FILE --capacity FRIENDS --out DIR
        similarity-join --documents FILE --percent P --capacity WORDS --out DIR
        skew-join       --left FILE --right FILE --capacity CHARACTERS --out DIR
        benchmark       [--records N] [--rounds N]\
      """;

  private static final Map<String, Set<String>> OPTIONS =
      Map.of(
          "common-friends",
          Set.of("edges", "capacity", "out"),
          "similarity-join",
          Set.of("documents", "percent", "capacity", "out"),
          "skew-join",
          Set.of("left", "right", "capacity", "out"),
          "benchmark",
          Set.of("records", "rounds"));

  private final Map<String, String> options = new HashMap<>();

  private Examples() {}

  public static void main(String[] arguments) {
    if (arguments.length == 0 || List.of(arguments).contains("--help")) {
      System.out.println(USAGE);
      return;
    }
    try {
      new Examples().run(arguments);
    } catch (Exception e) {
      // A bad line is found on an executor, and comes back wrapped.
      Throwable cause =
          Throwables.getCausalChain(e).stream()
              .filter(InputException.class::isInstance)
              .findFirst()
              .orElseThrow(() -> new IllegalStateException(e));
      System.err.println("example: " + cause.getMessage());
      System.exit(2);
    }
  }

  private void run(String[] arguments) throws IOException {
    String job = arguments[0];
    Set<String> known = OPTIONS.get(job);
    for (int i = 1; known != null && i < arguments.length; i += 2) {
      String name = arguments[i].replaceFirst("^--", "");
      if (!(known.contains(name) || name.equals("master")) || i + 1 == arguments.length) {
        throw new InputException(
            arguments[i] + " is not an option of " + job + ", or lacks its value; see --help");
      }
      options.put(name, arguments[i + 1]);
    }
    if (known == null) {
      throw new InputException("there is no job '" + job + "'; see --help");
    }
    try (JavaSparkContext spark = new JavaSparkContext(configuration(job))) {
      if (job.equals("benchmark")) {
        benchmark(spark);
        return;
      }
      if (exists(spark, text("out"))) {
        throw new InputException("cannot write " + text("out") + ": it exists already");
      }
      PairJob planner = PairJob.withCapacity(number("capacity"));
      JavaRDD<String> rows =
          switch (job) {
            case "common-friends" -> CommonFriends.of(lines(spark, "edges"), planner);
            case "similarity-join" ->
                SimilarityJoin.of(lines(spark, "documents"), number("percent"), planner);
            default -> SkewJoin.of(lines(spark, "left"), lines(spark, "right"), planner);
          };
      rows.saveAsTextFile(text("out"));
    }
  }

  private void benchmark(JavaSparkContext spark) throws IOException {
    int records =
        options.containsKey("records")
            ? (int) Longs.constrainToRange(number("records"), 2, 1_000_000)
            : 2000;
    Stopwatch stopwatch =
        new Stopwatch(
            spark,
            options.containsKey("rounds") ? (int) Math.min(number("rounds"), 99) : 3,
            System.out);
    Path folder = Files.createTempDirectory("mapschema-benchmark");
    // Adaptive execution's thresholds for skew are scaled down to these small tables.
    SparkSession session =
        SparkSession.builder()
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .config("spark.sql.shuffle.partitions", 4L * spark.defaultParallelism())
            .config("spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes", "128k")
            .config("spark.sql.adaptive.skewJoin.skewedPartitionFactor", "1.1")
            .config("spark.sql.adaptive.advisoryPartitionSizeInBytes", "128k")
            .config("spark.sql.adaptive.coalescePartitions.minPartitionSize", "64k")
            .getOrCreate();
    try {
      AllPairsBenchmark.run(session, folder, records, stopwatch);
      JoinBenchmark.run(session, folder, records, stopwatch);
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private SparkConf configuration(String job) {
    SparkConf conf = new SparkConf().setAppName("mapschema " + job);
    if (options.containsKey("master") || !conf.contains("spark.master")) {
      conf.setMaster(options.getOrDefault("master", "local[*]"))
          .setIfMissing("spark.ui.enabled", "false");
    }
    // Java serialisation and compression both save the copies of a record that go to one task,
    // which would hide the traffic of a cluster's many tasks.
    return job.equals("benchmark")
        ? conf.setIfMissing("spark.serializer", KryoSerializer.class.getName())
            .setIfMissing("spark.shuffle.compress", "false")
        : conf;
  }

  /** The lines that are neither blank nor comments. */
  private JavaRDD<String> lines(JavaSparkContext spark, String option) throws IOException {
    if (!exists(spark, text(option))) {
      throw new InputException("cannot read " + text(option) + ": no such file or folder");
    }
    return spark
        .textFile(text(option))
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"));
  }

  private static boolean exists(JavaSparkContext spark, String name) throws IOException {
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(name);
    return path.getFileSystem(spark.hadoopConfiguration()).exists(path);
  }

  private String text(String name) {
    return Optional.ofNullable(options.get(name))
        .filter(value -> !value.isEmpty())
        .orElseThrow(() -> new InputException("--" + name + " is missing; see --help"));
  }

  private long number(String name) {
    return Optional.ofNullable(Longs.tryParse(text(name)))
        .filter(value -> value > 0)
        .orElseThrow(() -> new InputException("--" + name + " must be a positive integer"));
  }
}
