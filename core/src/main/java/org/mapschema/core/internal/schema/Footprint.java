package org.mapschema.core.internal.schema;

import com.google.common.math.LongMath;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import org.mapschema.core.Instance;

/** Refuses, before it is built, a schema that the heap cannot hold. */
public final class Footprint {
  /** Building, restoring and verifying each hold a copy, and the collector needs room. */
  private static final int COPIES = 5;

  private static final int BYTES_PER_REDUCER = 24;

  /** Beyond this, the reducers' lists may not fit one array. */
  private static final long MOST_BYTES = COPIES * 4 * 1_900_000_000L;

  private Footprint() {}

  /** The heap that a schema of this many reducers, each listing this many groups, takes. */
  public static long bytes(long reducers, long groupsEach) {
    return LongMath.saturatedMultiply(
        reducers, COPIES * (BYTES_PER_REDUCER + Integer.BYTES * groupsEach));
  }

  /** The groups that the reducers list in all, from what {@link #bytes} gave. */
  public static long entries(long reducers, long bytes) {
    return (bytes - bytes(reducers, 0)) / COPIES / Integer.BYTES;
  }

  /** Whether so many bytes fit in the heap. */
  public static boolean fits(long bytes) {
    return bytes <= Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory());
  }

  /** The refusal, if there is one, given the bytes that the schema takes at each capacity. */
  public static Optional<String> refusal(Instance instance, LongFunction<Long> bytesAtCapacity) {
    long bytes = bytesAtCapacity.apply(instance.room().common());
    if (fits(bytes)) {
      return Optional.empty();
    }
    long capacity = instance.room().common();
    while (capacity < instance.totalSize() && !fits(bytesAtCapacity.apply(capacity))) {
      capacity += capacity / 4 + 1;
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the schema would take about %,d MiB of memory and the heap has %,d MiB; %sa larger"
                + " heap (JAVA_OPTS=-Xmx...) would hold it",
            bytes >> 20,
            Runtime.getRuntime().maxMemory() >> 20,
            fits(bytesAtCapacity.apply(capacity))
                ? "capacity " + instance.inUserUnit(capacity).toPlainString() + " would work, or "
                : "only "));
  }
}
