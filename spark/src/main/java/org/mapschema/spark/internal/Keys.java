package org.mapschema.spark.internal;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.spark.internal.codec.Bytes;
import org.mapschema.spark.internal.codec.ObjectCodec;

/** How each key of a job is dealt with. A job without keys is one planned instance. */
final class Keys implements Serializable {
  /** Its records go to one task by the key's hash. */
  static final int SMALL = -1;

  /** It has no pair, and is not shipped. */
  static final int DROPPED = -2;

  private static final long serialVersionUID = 1;

  /**
   * The planned keys, then the streamed, then the dropped. Only the application's serialiser may
   * know how to write them.
   */
  private final byte[][] encoded;

  private final int plannedCount;
  private final Streaming[] streamed;
  private transient volatile @Nullable Map<Object, Integer> indices;

  /** No lane should get more than {@code mostPairs}. {@code partitions} are those of each side. */
  Keys(Census census, long capacity, long mostPairs, List<Integer> partitions) {
    boolean allToAll = partitions.size() == 1;
    List<ByteBuffer> planned = new ArrayList<>();
    Map<ByteBuffer, Streaming> streams = new LinkedHashMap<>();
    List<ByteBuffer> dropped = new ArrayList<>();
    int lanes = 0;
    for (Map.Entry<ByteBuffer, KeyCounts> key : census.large().entrySet()) {
      boolean paired = key.getValue().pairs(allToAll) > 0;
      Optional<Streaming> streaming =
          paired && !allToAll
              ? Streaming.of(key.getValue(), capacity, mostPairs, partitions, lanes)
              : Optional.empty();
      if (streaming.isPresent()) {
        streams.put(key.getKey(), streaming.get());
        lanes += streaming.get().lanes();
      } else {
        (paired ? planned : dropped).add(key.getKey());
      }
    }
    encoded =
        Stream.of(planned, streams.keySet(), dropped)
            .flatMap(Collection::stream)
            .map(key -> Bytes.rest(key.duplicate()))
            .toArray(byte[][]::new);
    plannedCount = planned.size();
    streamed = streams.values().toArray(Streaming[]::new);
  }

  /** Mixed first, since keys are often multiples of some number. */
  static int taskOf(int hash, int tasks) {
    return (int) ((Integer.toUnsignedLong(hash * 0x9e3779b9) * tasks) >>> Integer.SIZE);
  }

  int plannedCount() {
    return plannedCount;
  }

  /** Whether this result of {@link #indexOf} is a planned instance. */
  boolean isPlanned(int index) {
    return index >= 0 && (index < plannedCount || encoded.length == 0);
  }

  Streaming streaming(int index) {
    return streamed[index - plannedCount];
  }

  /** The index of each lane's key. */
  int[] keysOfLanes() {
    return IntStream.range(0, streamed.length)
        .flatMap(i -> IntStream.range(0, streamed[i].lanes()).map(lane -> plannedCount + i))
        .toArray();
  }

  /** The key at an index, or null in a job without keys. */
  @Nullable Object keyAt(int index, ObjectCodec codec) {
    return encoded.length == 0 ? null : codec.decode(ByteBuffer.wrap(encoded[index]));
  }

  /**
   * The index of the row's key, {@link #SMALL} or {@link #DROPPED}. As in SQL, a null key matches
   * nothing.
   */
  <T> int indexOf(T row, Side.Reader<T> reader) {
    if (reader.key == null) {
      return 0;
    }
    Object key = reader.key.of(row);
    return key == null ? DROPPED : indices().getOrDefault(key, SMALL);
  }

  private Map<Object, Integer> indices() {
    Map<Object, Integer> known = indices;
    if (known == null) {
      known = new HashMap<>();
      ObjectCodec codec = new ObjectCodec();
      for (int i = 0; i < encoded.length; i++) {
        known.put(keyAt(i, codec), i < plannedCount + streamed.length ? i : DROPPED);
      }
      indices = known;
    }
    return known;
  }
}
