package org.mapschema.benchmarks.differential;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.mapschema.core.Instance;

/**
 * An instance with the same optima as another, but for a factor on the cost.
 *
 * @param instance the copy
 * @param factor what its sizes were multiplied by
 */
record Copy(Instance instance, long factor) {
  /**
   * The instance itself for the seed 0; else its inputs are shuffled, its sides may swap, and it
   * may be scaled.
   */
  static Copy of(Instance original, long seed) {
    if (seed == 0) {
      return new Copy(original, 1);
    }
    Random random = new Random(seed);
    long room = Instance.MAX_TOTAL_SIZE / 100 / Math.max(original.capacity(), original.totalSize());
    long factor =
        room < 2 || random.nextBoolean()
            ? 1
            : 1 + random.nextLong(Math.min(room, LongMath.pow(10, 1 + random.nextInt(15))));
    List<Long> sizes =
        new ArrayList<>(
            Arrays.stream(original.sizes()).map(size -> size * factor).boxed().toList());
    int xCount = original.xCount();
    Collections.shuffle(sizes.subList(0, xCount), random);
    Collections.shuffle(sizes.subList(xCount, sizes.size()), random);
    if (xCount > 0 && random.nextBoolean()) {
      Collections.reverse(sizes);
      xCount = sizes.size() - xCount;
    }
    // No input can use less than one factor of room.
    return new Copy(
        build(original.capacity() * factor + random.nextLong(factor), Longs.toArray(sizes), xCount),
        factor);
  }

  /** A2A if X is empty. */
  static Instance build(long capacity, long[] sizes, int xCount) {
    return xCount == 0
        ? Instance.a2a(capacity, sizes)
        : Instance.x2y(
            capacity,
            Arrays.copyOf(sizes, xCount),
            Arrays.copyOfRange(sizes, xCount, sizes.length));
  }
}
