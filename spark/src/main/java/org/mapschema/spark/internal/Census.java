package org.mapschema.spark.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.mapschema.core.InputException;
import org.mapschema.spark.internal.codec.Bytes;
import org.mapschema.spark.internal.codec.ObjectCodec;
import scala.Tuple2;

/**
 * Sums up each key on the executors. Only the large keys come to the driver.
 *
 * @param keys the keys that are planned or dropped
 * @param small the sums over all other keys
 */
record Census(Keys keys, Totals small) {
  static final Census NO_KEYS = new Census(Keys.NONE, new Totals(0, 0, 0, 0));

  /**
   * A key with more pairs is planned even if it fits, since hashing could leave the tasks uneven.
   */
  private static final long MOST_SMALL_PAIRS = 250_000;

  private static final byte PLANNED = 0;
  private static final byte DROPPED = 1;

  /**
   * Sums over keys.
   *
   * @param keys the keys that have a pair
   * @param records the records
   * @param size their size
   * @param pairs their pairs
   */
  record Totals(long keys, long records, long size, long pairs) {
    Totals plus(Totals more) {
      return new Totals(
          keys + more.keys,
          records + more.records,
          Math.addExact(size, more.size),
          Math.addExact(pairs, more.pairs));
    }
  }

  private static final class ByKey extends Partitioner {
    private static final long serialVersionUID = 1;

    private final int tasks;

    ByKey(int tasks) {
      this.tasks = tasks;
    }

    @Override
    public int numPartitions() {
      return tasks;
    }

    @Override
    public int getPartition(Object key) {
      return Keys.taskOf(Keys.hash(key), tasks);
    }
  }

  static Census of(List<Side<?>> sides, long capacity) {
    boolean allToAll = sides.size() == 1;
    JavaPairRDD<Object, long[]> counts =
        IntStream.range(0, sides.size())
            .mapToObj(side -> counts(sides.get(side), side))
            .reduce(JavaPairRDD::union)
            .orElseThrow();
    List<byte[]> planned = new ArrayList<>();
    List<byte[]> dropped = new ArrayList<>();
    Totals small = NO_KEYS.small;
    for (byte[] report :
        counts
            .reduceByKey(new ByKey(Math.max(1, counts.getNumPartitions())), Census::add)
            .mapPartitions(keys -> List.of(report(keys, allToAll, capacity)).iterator())
            .collect()) {
      ByteBuffer in = ByteBuffer.wrap(report);
      for (ByteBuffer large = Bytes.next(in); large.hasRemaining(); ) {
        (large.get() == PLANNED ? planned : dropped).add(Bytes.rest(Bytes.next(large)));
      }
      small = small.plus(new Totals(in.getLong(), in.getLong(), in.getLong(), in.getLong()));
    }
    return new Census(new Keys(planned, dropped), small);
  }

  /** For each key, its records on the first side and on the second, and their size. */
  private static <T> JavaPairRDD<Object, long[]> counts(Side<T> side, int index) {
    Side.Reader<T> reader = side.reader();
    return side.rows()
        .mapPartitionsToPair(
            rows -> {
              ObjectCodec codec = new ObjectCodec();
              Side.Field<T> keyOf = requireNonNull(reader.key);
              return Iterators.transform(
                  Iterators.filter(rows, row -> keyOf.of(row) != null),
                  row -> {
                    Object key = requireNonNull(keyOf.of(row));
                    Object copy = codec.copy(key);
                    if (!copy.equals(key)) {
                      throw new InputException(
                          "a key of the type "
                              + key.getClass().getSimpleName()
                              + " does not equal its own copy; use a type with equals, such as a"
                              + " string or a list");
                    }
                    return new Tuple2<>(copy, new long[] {1 - index, index, reader.sizeOf(row)});
                  });
            });
  }

  private static long[] add(long[] sum, long[] more) {
    Arrays.setAll(sum, i -> Math.addExact(sum[i], more[i]));
    return sum;
  }

  private static byte[] report(
      Iterator<Tuple2<Object, long[]>> keys, boolean allToAll, long capacity) {
    ObjectCodec codec = new ObjectCodec();
    ByteArrayDataOutput large = ByteStreams.newDataOutput();
    Totals small = NO_KEYS.small;
    while (keys.hasNext()) {
      Tuple2<Object, long[]> key = keys.next();
      long[] counts = key._2();
      long pairs =
          allToAll
              ? Math.multiplyExact(counts[0], counts[0] - 1) / 2
              : Math.multiplyExact(counts[0], counts[1]);
      if (counts[2] > capacity || Math.max(pairs, counts[0] + counts[1]) > MOST_SMALL_PAIRS) {
        large.writeByte(pairs > 0 ? PLANNED : DROPPED);
        Bytes.append(large, codec.encode(key._1()));
      } else {
        small = small.plus(new Totals(Long.signum(pairs), counts[0] + counts[1], counts[2], pairs));
      }
    }
    ByteArrayDataOutput report = ByteStreams.newDataOutput();
    Bytes.append(report, large.toByteArray());
    LongStream.of(small.keys, small.records, small.size, small.pairs).forEach(report::writeLong);
    return report.toByteArray();
  }
}
