package org.mapschema.benchmarks.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.arrays.Items;

/**
 * The least cost for every number of reducers at once, by dynamic programming over covered pairs.
 * No rule prunes it.
 */
final class Oracle {
  private static final int MOST_PAIRS = 21;
  private static final int MOST_INPUTS = 10;
  private static final long NONE = Long.MAX_VALUE;

  private record Reducer(int pairs, long load) {}

  private final List<Reducer> reducers = new ArrayList<>();
  private final Map<Integer, long[]> known = new HashMap<>();

  private Oracle() {}

  static boolean reaches(Instance instance) {
    return instance.pairCount() <= MOST_PAIRS
        && instance.inputCount() <= MOST_INPUTS
        && instance.totalSize() < Long.MAX_VALUE / MOST_PAIRS;
  }

  /** A cheapest schema's measures for each number of reducers that some schema has. */
  static List<Witness> frontier(Instance instance) {
    Oracle oracle = new Oracle();
    for (int set = 0; set < 1 << instance.inputCount(); set++) {
      long load = Arrays.stream(Items.ofMask(set)).mapToLong(instance::size).sum();
      if (load <= instance.capacity()) {
        oracle.reducers.add(new Reducer(pairs(instance, set), load));
      }
    }
    long[] costs = oracle.cover(pairs(instance, (1 << instance.inputCount()) - 1));
    return IntStream.range(0, costs.length)
        .filter(count -> costs[count] != NONE)
        .mapToObj(count -> new Witness(count, BigInteger.valueOf(costs[count])))
        .toList();
  }

  private static int pairs(Instance instance, int set) {
    int pairs = 0;
    int bit = 0;
    for (int a = 0; a < instance.inputCount(); a++) {
      for (int b = 0; b < a; b++) {
        if (instance.mustMeet(a, b)) {
          pairs |= (set >> a & set >> b & 1) << bit++;
        }
      }
    }
    return pairs;
  }

  private long[] cover(int uncovered) {
    long[] costs = uncovered == 0 ? new long[] {0} : known.get(uncovered);
    if (costs == null) {
      costs = new long[Integer.bitCount(uncovered) + 1];
      Arrays.fill(costs, NONE);
      for (Reducer reducer : reducers) {
        if ((reducer.pairs & Integer.lowestOneBit(uncovered)) != 0) {
          long[] rest = cover(uncovered & ~reducer.pairs);
          for (int count = 0; count < rest.length; count++) {
            costs[count + 1] =
                rest[count] == NONE
                    ? costs[count + 1]
                    : Math.min(costs[count + 1], rest[count] + reducer.load);
          }
        }
      }
      known.put(uncovered, costs);
    }
    return costs;
  }
}
