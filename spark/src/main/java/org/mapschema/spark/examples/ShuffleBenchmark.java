package org.mapschema.spark.examples;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.mapschema.core.Algorithm;
import org.mapschema.core.FaultException;
import org.mapschema.core.Options;
import org.mapschema.core.Packing;
import org.mapschema.core.internal.Bins;
import org.mapschema.core.internal.Items;
import org.mapschema.spark.Meetings;
import org.mapschema.spark.PairJob;

/** Our plan, the paper's bin pairing and {@code cartesian} on the same records and task memory. */
final class ShuffleBenchmark {
  private static final double SPREAD = 16.8;
  private static final double MEGABYTE = 1e6;

  private final JavaSparkContext spark;
  private final long[] sizes;
  private final long capacity;
  private final JavaRDD<byte[]> records;

  /** Log-normal sizes around 5 kB, with a total of {@value #SPREAD} times the capacity. */
  ShuffleBenchmark(JavaSparkContext spark, int count) {
    this.spark = spark;
    Random random = new Random(1);
    sizes =
        LongStream.generate(() -> 8 + (long) (5000 * StrictMath.exp(random.nextGaussian())))
            .limit(count)
            .toArray();
    capacity =
        Math.max(2 * Longs.max(sizes), (long) ((double) Arrays.stream(sizes).sum() / SPREAD));
    long[] lengths = sizes;
    records =
        spark
            .parallelize(Ints.asList(Items.range(0, count)), 8)
            .map(id -> record(id, lengths[id]))
            .cache();
  }

  void print(PrintStream out) {
    out.printf(
        Locale.ROOT,
        "%d records, %.1f MB in all, the largest %.2f MB; capacity %.2f MB%n%n",
        records.count(),
        mega(Arrays.stream(sizes).sum()),
        mega(Longs.max(sizes)),
        mega(capacity));
    out.println(
        "| Method | Tasks | Predicted MB | Moved MB | Largest task input MB | Seconds |\n"
            + "|---|--:|--:|--:|--:|--:|");
    PairJob job = PairJob.withCapacity(capacity);
    // One unmeasured job, so that the first row does not pay for the JIT.
    Set<Long> warmUp =
        Set.of(sum(job.allPairs(records, record -> record.length).map(ShuffleBenchmark::compare)));
    Set<Long> answers =
        Sets.union(
            warmUp,
            new HashSet<>(
                List.of(
                    planned(out, "mapschema", job),
                        planned(
                            out,
                            "bin pairing",
                            job.withAlgorithm(Algorithm.named("bin-pairs"), Options.defaults())),
                    cartesian(out, "`cartesian` of records", false),
                        cartesian(out, "`cartesian` of whole partitions", true))));
    if (answers.size() > 1) {
      throw new FaultException("the methods disagree: " + answers);
    }
  }

  private long planned(PrintStream out, String name, PairJob job) {
    long start = System.nanoTime();
    Meetings<byte[], byte[]> meetings = job.allPairs(records, record -> record.length);
    long[] answer = {0};
    Traffic traffic =
        Traffic.of(spark, () -> answer[0] = sum(meetings.map(ShuffleBenchmark::compare)));
    row(
        out,
        name,
        meetings.reducerCount(),
        String.format(Locale.ROOT, "%.1f", mega(meetings.cost())),
        traffic.shuffledBytes(),
        traffic.largestShuffleRead(),
        start);
    return answer[0];
  }

  /** A task sees two partitions, so each is packed to half the capacity. That is not timed. */
  private long cartesian(PrintStream out, String name, boolean wholePartitions) {
    int[][] bins = Bins.pack(Packing.FFD, sizes, Items.range(0, sizes.length), capacity / 2);
    int[][] binOf = Items.invert(bins, sizes.length);
    JavaRDD<byte[]> packed =
        records
            .keyBy(record -> binOf[id(record)][0])
            .partitionBy(new HashPartitioner(bins.length))
            .values()
            .cache();
    checkState(packed.count() == sizes.length);
    JavaRDD<Long> results =
        wholePartitions
            ? packed
                .glom()
                .cartesian(packed.glom())
                .map(
                    two ->
                        two._1().stream()
                            .mapToLong(
                                a ->
                                    two._2().stream()
                                        .filter(b -> id(a) < id(b))
                                        .mapToLong(b -> compare(a, b))
                                        .sum())
                            .sum())
            : packed
                .cartesian(packed)
                .filter(two -> id(two._1()) < id(two._2()))
                .map(two -> compare(two._1(), two._2()));
    long start = System.nanoTime();
    long[] answer = {0};
    Traffic traffic = Traffic.of(spark, () -> answer[0] = sum(results));
    row(
        out,
        name,
        bins.length * bins.length,
        "-",
        traffic.inputBytes(),
        traffic.largestInput(),
        start);
    packed.unpersist();
    return answer[0];
  }

  private static void row(
      PrintStream out,
      String name,
      int tasks,
      String predicted,
      long moved,
      long largest,
      long start) {
    out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %.1f | %.2f | %.1f |%n",
        name,
        tasks,
        predicted,
        mega(moved),
        mega(largest),
        (double) (System.nanoTime() - start) / 1e9);
  }

  private static byte[] record(int id, long size) {
    byte[] record = new byte[(int) size];
    new Random(id).nextBytes(record);
    return ByteBuffer.wrap(record).putInt(id).array();
  }

  private static int id(byte[] record) {
    return ByteBuffer.wrap(record).getInt();
  }

  /** Cheap and symmetric, so that the times are those of moving the data. */
  private static long compare(byte[] a, byte[] b) {
    return Integer.bitCount(a[a.length - 1] ^ b[b.length - 1]);
  }

  private static long sum(JavaRDD<Long> values) {
    return values.fold(0L, Long::sum);
  }

  private static double mega(long bytes) {
    return (double) bytes / MEGABYTE;
  }
}
