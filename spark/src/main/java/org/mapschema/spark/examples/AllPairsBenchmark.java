package org.mapschema.spark.examples;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Longs;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.mapschema.core.Packing;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.packing.Bins;
import org.mapschema.spark.PairJob;
import scala.Tuple2;
import scala.Tuple3;

/** All pairs of a Parquet table, by our plan and in the ways that people write by hand. */
final class AllPairsBenchmark {
  /** The data are so many times the capacity. */
  private static final double SPREAD = 16.8;

  private final SparkSession spark;
  private final String path;
  private final long capacity;
  private final int salts;

  private interface Score extends Serializable {
    long of(byte[] a, byte[] b);
  }

  /** Writes records of random increasing numbers, with these sizes in bytes. */
  private AllPairsBenchmark(SparkSession spark, Path folder, long[] sizes, long capacity) {
    this.spark = spark;
    this.path = folder.toString();
    this.capacity = capacity;

    // The fewest salts that keep each task within the capacity. Packing them is not timed.
    int[][] blocks = Bins.pack(Packing.FFD, sizes, Items.range(0, sizes.length), capacity / 2);
    salts = blocks.length;
    int[] saltOf =
        Arrays.stream(Items.invert(blocks, sizes.length)).mapToInt(own -> own[0]).toArray();
    spark
        .range(0, sizes.length, 1, 4)
        .map(
            (MapFunction<Long, Tuple3<Long, Integer, byte[]>>)
                id -> new Tuple3<>(id, saltOf[id.intValue()], numbers(id, sizes[id.intValue()])),
            Encoders.tuple(Encoders.LONG(), Encoders.INT(), Encoders.BINARY()))
        .toDF("id", "salt", "payload")
        .write()
        .parquet(path);
  }

  static void run(SparkSession spark, Path folder, int records, Stopwatch stopwatch) {
    Random random = new Random(1);
    long[] skewed =
        LongStream.generate(() -> 4 * (2 + (long) (1250 * StrictMath.exp(random.nextGaussian()))))
            .limit(records)
            .toArray();
    AllPairsBenchmark large =
        new AllPairsBenchmark(
            spark,
            folder.resolve("skewed"),
            skewed,
            Math.max(
                2 * Longs.max(skewed), (long) ((double) Arrays.stream(skewed).sum() / SPREAD)));
    long[] tiny = LongStream.generate(() -> 16).limit(4L * records).toArray();
    stopwatch.heading();
    stopwatch.compare("skewed, trivial", large.methods(AllPairsBenchmark::lastBytes));
    stopwatch.compare("skewed, real", large.methods(AllPairsBenchmark::sharedNumbers));
    stopwatch.compare(
        "tiny, trivial",
        new AllPairsBenchmark(
                spark,
                folder.resolve("tiny"),
                tiny,
                Math.max(32, (long) (16 * tiny.length / SPREAD)))
            .methods(AllPairsBenchmark::lastBytes));
  }

  private Map<String, LongSupplier> methods(Score score) {
    return ImmutableMap.of(
        "mapschema",
        () -> planned(score),
        "block pairs, " + salts + " salts",
        () -> blockPairs(score),
        "`crossJoin`",
        () -> joined(score, "shuffle_replicate_nl"),
        "broadcast join",
        () -> joined(score, "broadcast"));
  }

  private JavaRDD<Tuple2<Integer, byte[]>> records() {
    return spark
        .read()
        .parquet(path)
        .javaRDD()
        .map(row -> new Tuple2<>(row.getInt(1), row.<byte[]>getAs(2)));
  }

  private long planned(Score score) {
    return PairJob.withCapacity(capacity)
        .allPairs(records().map(Tuple2::_2), payload -> payload.length)
        .map(score::of)
        .fold(0L, Long::sum);
  }

  /**
   * Each record goes to the pairs of blocks that hold its salt, and each pair of blocks is a plain
   * nested loop.
   */
  private long blockPairs(Score score) {
    int n = salts;
    return records()
        .flatMapToPair(
            record -> {
              int own = record._1();
              return IntStream.range(0, n)
                  .mapToObj(
                      other ->
                          new Tuple2<>(
                              Math.min(own, other) * n + Math.max(own, other),
                              new Tuple2<>(own <= other, record._2())))
                  .iterator();
            })
        .groupByKey(4 * spark.sparkContext().defaultParallelism())
        .map(
            blocks -> {
              List<byte[]> low = new ArrayList<>();
              List<byte[]> high = new ArrayList<>();
              blocks._2().forEach(record -> (record._1() ? low : high).add(record._2()));
              boolean diagonal = blocks._1() / n == blocks._1() % n;
              long sum = 0;
              for (int i = 0; i < low.size(); i++) {
                for (byte[] other : diagonal ? low.subList(i + 1, low.size()) : high) {
                  sum += score.of(low.get(i), other);
                }
              }
              return sum;
            })
        .fold(0L, Long::sum);
  }

  private long joined(Score score, String strategy) {
    Dataset<Row> a = spark.read().parquet(path).as("a");
    Dataset<Row> b = spark.read().parquet(path).as("b");
    UserDefinedFunction function =
        functions.udf((UDF2<byte[], byte[], Long>) score::of, DataTypes.LongType);
    return a.crossJoin(b.hint(strategy))
        .where("a.id < b.id")
        .select(
            functions.sum(function.apply(functions.col("a.payload"), functions.col("b.payload"))))
        .head()
        .getLong(0);
  }

  private static byte[] numbers(long seed, long bytes) {
    ByteBuffer numbers = ByteBuffer.allocate((int) bytes);
    new SplittableRandom(seed).ints(bytes / Integer.BYTES).sorted().forEach(numbers::putInt);
    return numbers.array();
  }

  /** Cheap and symmetric, so that the times are those of moving the data. */
  private static long lastBytes(byte[] a, byte[] b) {
    return Integer.bitCount(a[a.length - 1] ^ b[b.length - 1]);
  }

  /** A merge of two sorted sets, as in comparing sketches. */
  private static long sharedNumbers(byte[] a, byte[] b) {
    ByteBuffer left = ByteBuffer.wrap(a);
    ByteBuffer right = ByteBuffer.wrap(b);
    long shared = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      int order = Integer.compare(left.getInt(i), right.getInt(j));
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? Integer.BYTES : 0;
      j += order >= 0 ? Integer.BYTES : 0;
    }
    return shared;
  }
}
