package org.mapschema.benchmarks.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.internal.arrays.Items;

/**
 * The least cost for every number of reducers of each capacity at once, by dynamic programming over
 * covered pairs. No rule prunes it.
 */
final class Oracle {
  private static final int MOST_PAIRS = 21;
  private static final int MOST_PAIRS_ON_FLEETS = 15;
  private static final int MOST_INPUTS = 10;

  /** The reducers used of each capacity share a long, with so many bits for each. */
  private static final int BITS = 8;

  private record Reducer(int pairs, long load, int machine) {}

  private final List<Reducer> reducers = new ArrayList<>();
  private final Map<Integer, Map<Long, Long>> known = new HashMap<>();
  private final List<ReducerRoom.Machines> fleet;

  private Oracle(Instance instance) {
    fleet =
        instance.room().fleet().isEmpty()
            ? List.of(new ReducerRoom.Machines(instance.capacity(), OptionalInt.empty()))
            : instance.room().fleet();
  }

  static boolean reaches(Instance instance) {
    return instance.pairCount()
            <= (instance.room().fleet().size() > 1 ? MOST_PAIRS_ON_FLEETS : MOST_PAIRS)
        && instance.inputCount() <= MOST_INPUTS
        && instance.room().fleet().size() < Long.SIZE / BITS
        && instance.totalSize() < Long.MAX_VALUE / MOST_PAIRS;
  }

  /** A cheapest schema's measures for each choice of reducers that some schema makes. */
  static List<Witness> frontier(Instance instance) {
    Oracle oracle = new Oracle(instance);
    for (int set = 0; set < 1 << instance.inputCount(); set++) {
      long load = Arrays.stream(Items.ofMask(set)).mapToLong(instance::size).sum();
      for (int machine = 0; machine < oracle.fleet.size(); machine++) {
        if (load <= oracle.fleet.get(machine).capacity()) {
          oracle.reducers.add(new Reducer(pairs(instance, set), load, machine));
        }
      }
    }
    return oracle.cover(pairs(instance, (1 << instance.inputCount()) - 1)).entrySet().stream()
        .map(
            entry ->
                new Witness(
                    IntStream.range(0, oracle.fleet.size())
                        .map(machine -> used(entry.getKey(), machine))
                        .sum(),
                    BigInteger.valueOf(entry.getValue())))
        .toList();
  }

  private static int used(long counts, int machine) {
    return (int) (counts >> (BITS * machine)) & ((1 << BITS) - 1);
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

  private Map<Long, Long> cover(int uncovered) {
    Map<Long, Long> found = uncovered == 0 ? Map.of(0L, 0L) : known.get(uncovered);
    if (found != null) {
      return found;
    }
    Map<Long, Long> costs = new HashMap<>();
    for (Reducer reducer : reducers) {
      if ((reducer.pairs & Integer.lowestOneBit(uncovered)) != 0) {
        int most = fleet.get(reducer.machine).count().orElse(MOST_PAIRS);
        cover(uncovered & ~reducer.pairs)
            .forEach(
                (counts, cost) -> {
                  if (used(counts, reducer.machine) < most) {
                    costs.merge(
                        counts + (1L << (BITS * reducer.machine)), cost + reducer.load, Math::min);
                  }
                });
      }
    }
    known.put(uncovered, costs);
    return costs;
  }
}
