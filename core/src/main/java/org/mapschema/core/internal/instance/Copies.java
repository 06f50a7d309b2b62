package org.mapschema.core.internal.instance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.packing.BinBounds;
import org.mapschema.core.internal.schema.Costs;

/**
 * The least number of copies of each input. An input of size w leaves q - w in each of its
 * reducers, and its partners must be packed into that room.
 */
public final class Copies {
  /** Input visits that the packing bounds may spend; the smallest inputs go without. */
  private static final long PACKING_WORK = 3_000_000;

  private Copies() {}

  /** From the partners' volume alone. */
  public static long[] byVolume(Instance instance) {
    long[] copies = new long[instance.inputCount()];
    Arrays.setAll(
        copies,
        i ->
            instance.pairs().partnerCount(i) == 0
                ? 0
                : BinBounds.byVolume(
                    instance.partnerSize(i), instance.room().beside(instance.size(i))));
    return copies;
  }

  /** From lower bounds on packing the partners. The instance must be normalised. */
  public static long[] byPacking(Instance instance) {
    long[] copies = byVolume(instance);
    long largest =
        instance.pairs().sides().stream()
            .mapToLong(side -> instance.size(side.from()))
            .max()
            .orElse(0);
    for (RequiredPairs.Side side : instance.pairs().sides()) {
      long work = 0;
      for (int i = side.from();
          i < side.to()
              && BinBounds.mayExceedVolume(largest, instance.room().beside(instance.size(i)));
          i++) {
        if (isTwinOfPrevious(instance, i)) {
          copies[i] = copies[i - 1];
        } else if (work < PACKING_WORK) {
          work +=
              instance.pairs().isListed()
                  ? instance.pairs().partnerCount(i)
                  : instance.inputCount();
          copies[i] = BinBounds.of(partners(instance, i), instance.room().beside(instance.size(i)));
        }
      }
    }
    return copies;
  }

  /** The sizes of the inputs that this one must meet, in input order. */
  public static long[] partners(Instance instance, int input) {
    return Arrays.stream(instance.pairs().partners(input)).mapToLong(instance::size).toArray();
  }

  /**
   * Whether the input has the size and kind of the one before, so that they are interchangeable.
   */
  public static boolean isTwinOfPrevious(Instance instance, int input) {
    return input > 0
        && instance.pairs().kindOf(input) == instance.pairs().kindOf(input - 1)
        && instance.size(input) == instance.size(input - 1);
  }

  /** The cost of so many copies of each input, which every schema must have. */
  public static long cost(Instance instance, long[] copies) {
    long cost = 0;
    for (int i = 0; i < copies.length; i++) {
      cost = Costs.sum(cost, Costs.product(copies[i], instance.size(i)));
    }
    return cost;
  }

  /** For each number of copies, the positive total size of the inputs in a range that have it. */
  public static Map<Long, Long> weights(Instance instance, long[] copies, int from, int to) {
    Map<Long, Long> weights = new HashMap<>();
    long weight = 0;
    for (int i = from; i < to; i++) {
      weight += instance.size(i);
      if (weight > 0 && (i + 1 == to || copies[i + 1] != copies[i])) {
        weights.merge(copies[i], weight, Long::sum);
        weight = 0;
      }
    }
    return weights;
  }
}
