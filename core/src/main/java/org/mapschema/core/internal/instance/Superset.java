package org.mapschema.core.internal.instance;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.arrays.Items;

/**
 * The A2A or X2Y instance on the same inputs that has all the listed pairs, and others.
 *
 * @param instance it is X2Y if the pairs all go between two sides
 * @param inputs for each of its inputs, the listed instance's
 */
@SuppressWarnings("ArrayRecordComponent")
public record Superset(Instance instance, int[] inputs) {
  /** Some of its further pairs may fit no reducer. */
  public static Superset of(Instance listed) {
    int[] all = Items.range(0, listed.inputCount());
    Optional<BitSet> second = secondSide(listed.pairs());
    if (second.isEmpty()) {
      return new Superset(Instance.a2a(1, listed.sizes()).withRoom(listed.room()), all);
    }
    int[][] sides =
        Items.byBin(
            all,
            Arrays.stream(all)
                .map(input -> second.get().get(listed.pairs().kindOf(input)) ? 1 : 0)
                .toArray(),
            2);
    long[][] sizes =
        Arrays.stream(sides)
            .map(side -> Arrays.stream(side).mapToLong(listed::size).toArray())
            .toArray(long[][]::new);
    return new Superset(
        Instance.x2y(1, sizes[0], sizes[1]).withRoom(listed.room()), Ints.concat(sides));
  }

  /**
   * The kinds at an odd distance from the first of their part; empty if two partners are on one
   * side.
   */
  private static Optional<BitSet> secondSide(RequiredPairs pairs) {
    BitSet seen = new BitSet();
    BitSet second = new BitSet();
    int[] queue = new int[pairs.kindCount()];
    for (int next = 0, end = 0, root = 0; next < queue.length; next++) {
      if (next == end) {
        root = seen.nextClearBit(root);
        seen.set(root);
        queue[end++] = root;
      }
      boolean opposite = !second.get(queue[next]);
      for (int other : pairs.partnerKinds(queue[next])) {
        if (!seen.get(other)) {
          seen.set(other);
          second.set(other, opposite);
          queue[end++] = other;
        } else if (second.get(other) != opposite) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(second);
  }

  /** What its schemas cost at least, roughly. */
  public double leastCost() {
    double total = (double) instance.totalSize();
    double area =
        instance.pairs().sides().size() == 1
            ? total * total
            : 4 * (double) instance.partnerSize(0) * (total - (double) instance.partnerSize(0));
    return Math.max(total, area / (double) instance.room().largest());
  }
}
