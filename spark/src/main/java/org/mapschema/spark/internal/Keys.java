package org.mapschema.spark.internal;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mapschema.spark.internal.codec.ObjectCodec;

/**
 * Which keys of a job are planned as instances of their own. A job without keys is one instance.
 */
final class Keys implements Serializable {
  /** Its records go to one task by the key's hash. */
  static final int SMALL = -1;

  /** It has no pair, and is not shipped. */
  static final int DROPPED = -2;

  static final Keys NONE = new Keys(List.of(), List.of());

  private static final long serialVersionUID = 1;

  /** Encoded, as only the application's serialiser may know how to write them. */
  private final byte[][] planned;

  private final byte[][] dropped;
  private transient volatile @Nullable Map<Object, Integer> instances;

  Keys(List<byte[]> planned, List<byte[]> dropped) {
    this.planned = planned.toArray(byte[][]::new);
    this.dropped = dropped.toArray(byte[][]::new);
  }

  /** An enum's own hash differs from one JVM to the next. */
  static int hash(Object key) {
    return (key instanceof Enum<?> constant ? constant.name() : key).hashCode();
  }

  /** Mixed first, since keys are often multiples of some number. */
  static int taskOf(int hash, int tasks) {
    return (int) ((Integer.toUnsignedLong(hash * 0x9e3779b9) * tasks) >>> Integer.SIZE);
  }

  int plannedCount() {
    return planned.length;
  }

  /** The key of an instance, or null in a job without keys. */
  @Nullable Object keyOf(int instance, ObjectCodec codec) {
    return planned.length == 0 ? null : codec.decode(ByteBuffer.wrap(planned[instance]));
  }

  /**
   * The row's instance, {@link #SMALL} or {@link #DROPPED}. As in SQL, a null key matches nothing.
   */
  <T> int instanceOf(T row, Side.Reader<T> reader) {
    if (reader.key == null) {
      return 0;
    }
    Object key = reader.key.of(row);
    return key == null ? DROPPED : instances().getOrDefault(key, SMALL);
  }

  private Map<Object, Integer> instances() {
    Map<Object, Integer> known = instances;
    if (known == null) {
      known = new HashMap<>();
      ObjectCodec codec = new ObjectCodec();
      for (int i = 0; i < planned.length; i++) {
        known.put(keyOf(i, codec), i);
      }
      for (byte[] key : dropped) {
        known.put(codec.decode(ByteBuffer.wrap(key)), DROPPED);
      }
      instances = known;
    }
    return known;
  }
}
