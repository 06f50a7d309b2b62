package org.mapschema.spark.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.spark.internal.codec.Bytes;
import org.mapschema.spark.internal.codec.ObjectCodec;
import scala.Tuple2;

/**
 * Sums up each key on the executors. Only the large keys come to the driver.
 *
 * @param large each large key, encoded, with its counts
 * @param small the sums over all other keys
 */
record Census(Map<ByteBuffer, KeyCounts> large, Totals small) {
  static final Census NO_KEYS = new Census(Map.of(), new Totals(0, 0, 0, 0));

  /** A key with more pairs is large even if it fits, since hashing could leave the tasks uneven. */
  private static final long MOST_SMALL_PAIRS = 250_000;

  private static final int MOST_KEYS_IN_MEMORY = 100_000;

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
      return Keys.taskOf(KeyHash.of(key), tasks);
    }
  }

  static Census of(List<Side<?>> sides, long capacity) {
    boolean allToAll = sides.size() == 1;
    JavaPairRDD<Object, long[]> counts =
        IntStream.range(0, sides.size())
            .mapToObj(side -> counts(sides.get(side), side))
            .reduce(JavaPairRDD::union)
            .orElseThrow();
    Map<ByteBuffer, KeyCounts> large = new LinkedHashMap<>();
    Totals small = NO_KEYS.small;
    for (byte[] report :
        counts
            .reduceByKey(new ByKey(Math.max(1, counts.getNumPartitions())), KeyCounts::merge)
            .mapPartitions(keys -> List.of(report(keys, allToAll, capacity)).iterator())
            .collect()) {
      ByteBuffer in = ByteBuffer.wrap(report);
      for (ByteBuffer keys = Bytes.next(in); keys.hasRemaining(); ) {
        large.put(
            Bytes.next(keys),
            new KeyCounts(LongStream.generate(keys::getLong).limit(KeyCounts.LENGTH).toArray()));
      }
      small = small.plus(new Totals(in.getLong(), in.getLong(), in.getLong(), in.getLong()));
    }
    return new Census(large, small);
  }

  /** The pairs of all keys. */
  long pairs(boolean allToAll) {
    return large.values().stream()
        .mapToLong(counts -> counts.pairs(allToAll))
        .reduce(small.pairs, Math::addExact);
  }

  private static <T> JavaPairRDD<Object, long[]> counts(Side<T> side, int index) {
    Side.Reader<T> reader = side.reader();
    return side.rows()
        .mapPartitionsToPair(
            rows ->
                new AbstractIterator<Tuple2<Object, long[]>>() {
                  private Iterator<Map.Entry<Object, long[]>> batch = Collections.emptyIterator();

                  @Override
                  protected @Nullable Tuple2<Object, long[]> computeNext() {
                    if (!batch.hasNext()) {
                      batch = countSome(rows, reader, index).entrySet().iterator();
                    }
                    if (!batch.hasNext()) {
                      return endOfData();
                    }
                    Map.Entry<Object, long[]> key = batch.next();
                    return new Tuple2<>(key.getKey(), key.getValue());
                  }
                });
  }

  private static <T> Map<Object, long[]> countSome(
      Iterator<T> rows, Side.Reader<T> reader, int side) {
    ObjectCodec codec = new ObjectCodec();
    Map<Object, long[]> counts = new HashMap<>();
    while (counts.size() < MOST_KEYS_IN_MEMORY && rows.hasNext()) {
      T row = rows.next();
      Object key = requireNonNull(reader.key).of(row);
      if (key != null) {
        long[] values = counts.get(key);
        if (values == null) {
          values = new long[KeyCounts.LENGTH];
          counts.put(copyOf(key, codec), values);
        }
        KeyCounts.count(values, side, reader.sizeOf(row));
      }
    }
    return counts;
  }

  private static Object copyOf(Object key, ObjectCodec codec) {
    Object copy = codec.copy(key);
    if (!copy.equals(key)) {
      throw new InputException(
          "a key of the type "
              + key.getClass().getSimpleName()
              + " does not equal its own copy; use a type with equals, such as a string or a list");
    }
    return copy;
  }

  private static byte[] report(
      Iterator<Tuple2<Object, long[]>> keys, boolean allToAll, long capacity) {
    ObjectCodec codec = new ObjectCodec();
    ByteArrayDataOutput large = ByteStreams.newDataOutput();
    Totals small = NO_KEYS.small;
    while (keys.hasNext()) {
      Tuple2<Object, long[]> key = keys.next();
      KeyCounts counts = new KeyCounts(key._2());
      long pairs = counts.pairs(allToAll);
      if (counts.size() > capacity || Math.max(pairs, counts.records()) > MOST_SMALL_PAIRS) {
        Bytes.append(large, codec.encode(key._1()));
        Arrays.stream(key._2()).forEach(large::writeLong);
      } else {
        small = small.plus(new Totals(Long.signum(pairs), counts.records(), counts.size(), pairs));
      }
    }
    ByteArrayDataOutput report = ByteStreams.newDataOutput();
    Bytes.append(report, large.toByteArray());
    LongStream.of(small.keys, small.records, small.size, small.pairs).forEach(report::writeLong);
    return report.toByteArray();
  }
}
