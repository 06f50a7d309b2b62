package org.mapschema.benchmarks.differential;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.internal.arrays.Items;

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
    List<Integer> order = new ArrayList<>(Ints.asList(Items.range(0, original.inputCount())));
    int xCount = original.xCount();
    Collections.shuffle(order.subList(0, xCount), random);
    Collections.shuffle(order.subList(xCount, order.size()), random);
    if (xCount > 0 && random.nextBoolean()) {
      Collections.reverse(order);
      xCount = order.size() - xCount;
    }
    long[] sizes = order.stream().mapToLong(input -> original.size(input) * factor).toArray();
    Instance shuffled =
        original.pairs().isListed()
            ? original.select(Ints.toArray(order), sizes)
            : build(1, sizes, xCount);
    // No input can use less than one factor of room.
    LongUnaryOperator scaled = capacity -> capacity * factor + random.nextLong(factor);
    return new Copy(
        original.room().fleet().isEmpty()
            ? shuffled.withCapacity(scaled.applyAsLong(original.capacity()))
            : shuffled.withRoom(
                ReducerRoom.of(
                    original.room().fleet().stream()
                        .map(
                            machines ->
                                new ReducerRoom.Machines(
                                    scaled.applyAsLong(machines.capacity()), machines.count()))
                        .toList())),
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
