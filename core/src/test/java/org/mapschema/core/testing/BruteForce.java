package org.mapschema.core.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.ReducerRoom;

/** The tests' oracle: dynamic programming over the sets of covered pairs. No rule prunes it. */
public final class BruteForce {
  public static final long NONE = Long.MAX_VALUE;

  private final List<long[]> reducers = new ArrayList<>();
  private final Map<List<Long>, Long> known = new HashMap<>();

  private final List<ReducerRoom.Machines> fleet;

  private BruteForce(Instance instance) {
    fleet =
        instance.room().fleet().isEmpty()
            ? List.of(new ReducerRoom.Machines(instance.capacity(), OptionalInt.empty()))
            : instance.room().fleet();
  }

  public static long optimum(Instance instance, Objective objective) {
    return optimum(instance, objective, Integer.MAX_VALUE);
  }

  /** The least value with at most so many reducers, or {@link #NONE}. */
  public static long optimum(Instance instance, Objective objective, int maxReducers) {
    BruteForce search = new BruteForce(instance);
    int m = instance.inputCount();
    for (int set = 0; set < 1 << m; set++) {
      long load = 0;
      for (int i = 0; i < m; i++) {
        load += (set >> i & 1) * instance.size(i);
      }
      for (int machine = 0; machine < search.fleet.size(); machine++) {
        if (load <= search.fleet.get(machine).capacity()) {
          search.reducers.add(
              new long[] {pairs(instance, set), objective == Objective.COST ? load : 1, machine});
        }
      }
    }
    return search.cover(pairs(instance, (1 << m) - 1), maxReducers, 0);
  }

  private static long pairs(Instance instance, int set) {
    long pairs = 0;
    int bit = 0;
    for (int a = 0; a < instance.inputCount(); a++) {
      for (int b = 0; b < a; b++) {
        if (instance.mustMeet(a, b)) {
          pairs |= (long) (set >> a & set >> b & 1) << bit++;
        }
      }
    }
    return pairs;
  }

  /** {@code used} has a byte for each counted capacity. */
  private long cover(long uncovered, int allowed, long used) {
    int left = Math.min(allowed, Long.bitCount(uncovered));
    if (left == 0) {
      return uncovered == 0 ? 0 : NONE;
    }
    List<Long> key = List.of(uncovered, (long) left, used);
    Long cached = known.get(key);
    if (cached != null) {
      return cached;
    }
    long best = NONE;
    for (long[] reducer : reducers) {
      OptionalInt count = fleet.get((int) reducer[2]).count();
      long shift = Byte.SIZE * reducer[2];
      if ((reducer[0] & Long.lowestOneBit(uncovered)) != 0
          && (used >> shift & 0xff) < count.orElse(1)) {
        long rest =
            cover(
                uncovered & ~reducer[0], left - 1, count.isPresent() ? used + (1L << shift) : used);
        best = rest == NONE ? best : Math.min(best, rest + reducer[1]);
      }
    }
    known.put(key, best);
    return best;
  }
}
