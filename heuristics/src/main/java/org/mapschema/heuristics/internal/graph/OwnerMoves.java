package org.mapschema.heuristics.internal.graph;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.mapschema.heuristics.internal.search.Cooling;

/**
 * The moves of the annealing on a {@link PairOwners}. A copy gives up all its pairs, or one: each
 * goes to a reducer in which it meets anyway, or else to one target, which takes in whoever it
 * lacks. The price of a move is its change in cost, plus what {@link Overloads} charges.
 */
final class OwnerMoves {

  /** A copy with more would hardly ever be allowed to move whole. */
  private static final int MOST_PAIRS = 64;

  /** A new reducer seldom pays, but must be possible. */
  private static final int NEW_REDUCER_ONE_IN = 128;

  private final PairOwners state;
  private final SplittableRandom random;
  private final double meanSize;
  private final Overloads overloads;
  private final int[] moved = new int[MOST_PAIRS];
  private final int[] targets = new int[MOST_PAIRS];

  /** For each reducer, the last attempt whose input is in it. */
  private long[] marks = {};

  private long attempts;

  OwnerMoves(PairOwners state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    meanSize = (double) Arrays.stream(state.loads).sum() / Arrays.stream(state.lengths).sum();
    overloads = new Overloads(state, meanSize);
  }

  /**
   * Makes so many attempts.
   *
   * @param temperature in the mean size of a copy
   * @param stiffness of the {@link Overloads}
   * @param rate how fast their prices follow, for each sweep over the copies
   * @param most no reducer is opened beyond so many
   */
  void run(int count, double temperature, double stiffness, double rate, int most) {
    overloads.adjust(stiffness, Math.min(1, rate * count / state.copyLimit));
    for (int i = 0; i < count; i++) {
      int copy = below(state.copyLimit);
      int bits = random.nextInt();
      int ends = state.endCounts[copy];
      if (ends > 0) {
        boolean fresh =
            (bits >>> (Cooling.RANDOM_BITS + 2)) % NEW_REDUCER_ONE_IN == 0
                && state.reducerCount < most;
        attempt(
            copy,
            ends > MOST_PAIRS || (bits >>> Cooling.RANDOM_BITS & 3) == 0 ? 1 : ends,
            fresh ? state.emptyReducer() : target(copy, bits < 0),
            Cooling.tolerance(meanSize * temperature, bits));
      }
    }
  }

  /** A home of the copy's input, or of one of its partners there. */
  private int target(int copy, boolean own) {
    state.someEnd[copy] = state.next[state.someEnd[copy]];
    int input = state.inputOf[copy];
    int host =
        own && state.homeCounts[input] > 1 ? input : state.pairs.inputs[state.someEnd[copy] ^ 1];
    int reducer = state.homes[host][below(state.homeCounts[host])];
    return reducer != state.reducerOf[copy]
        ? reducer
        : state.homes[host][below(state.homeCounts[host])];
  }

  private void attempt(int copy, int count, int target, double allowance) {
    int input = state.inputOf[copy];
    int source = state.reducerOf[copy];
    if (target == source) {
      return;
    }
    mark(input, source);
    long entry = marks[target] == attempts ? 0 : state.sizes[input];
    long removed = count == state.endCounts[copy] ? state.sizes[input] : 0;
    long added = 0;
    double relief = 1 + overloads.margin(source, 0);
    double burden = 1 + overloads.margin(target, 0);
    for (int i = 0, end = state.someEnd[copy]; i < count; i++, end = state.next[end]) {
      int partner = state.pairs.inputs[end ^ 1];
      int home = bestHome(partner, target);
      moved[i] = end / 2;
      targets[i] = home < 0 ? target : home;
      if (home < 0 || home == target) {
        added += entry + (home < 0 ? state.sizes[partner] : 0);
        entry = 0;
      }
      removed += state.endCounts[state.copyOf[end ^ 1]] == 1 ? state.sizes[partner] : 0;
      if (burden * (double) added - relief * (double) removed > allowance) {
        return;
      }
    }
    if ((double) (added - removed)
            + overloads.charge(source, -removed)
            + overloads.charge(target, added)
        < allowance) {
      for (int i = 0; i < count; i++) {
        state.move(moved[i], targets[i]);
      }
    }
  }

  private void mark(int input, int except) {
    marks = Longs.ensureCapacity(marks, state.loads.length, 0);
    attempts++;
    int[] homes = state.homes[input];
    for (int h = state.homeCounts[input] - 1; h >= 0; h--) {
      marks[homes[h]] = attempts;
    }
    marks[except] = 0;
  }

  /** A marked reducer that holds the partner; or else the target, if that does; or else -1. */
  private int bestHome(int partner, int target) {
    int[] homes = state.homes[partner];
    int found = -1;
    for (int h = state.homeCounts[partner] - 1; h >= 0; h--) {
      if (marks[homes[h]] == attempts) {
        return homes[h];
      }
      found = homes[h] == target ? target : found;
    }
    return found;
  }

  private long overload(int reducer, long change) {
    return Math.max(0, state.loads[reducer] + change - state.capacities[reducer]);
  }

  /** Gives the pairs of these reducers to others, whatever that overloads. */
  void dissolve(BitSet reducers) {
    for (int pair = 0; pair < state.pairs.count(); pair++) {
      if (reducers.get(state.reducerOf[state.copyOf[2 * pair]])) {
        state.move(pair, refuge(pair, reducers));
      }
    }
  }

  private int refuge(int pair, BitSet closed) {
    int best = below(state.loads.length);
    while (closed.get(best) || state.lengths[best] == 0) {
      best = below(state.loads.length);
    }
    long least = Long.MAX_VALUE;
    for (int end = 2 * pair; end < 2 * pair + 2; end++) {
      int host = state.pairs.inputs[end];
      int guest = state.pairs.inputs[end ^ 1];
      mark(guest, state.reducerOf[state.copyOf[end]]);
      for (int h = 0; h < state.homeCounts[host]; h++) {
        int reducer = state.homes[host][h];
        long price =
            marks[reducer] == attempts
                ? 0
                : state.sizes[guest] + overload(reducer, state.sizes[guest]);
        if (!closed.get(reducer) && price < least) {
          least = price;
          best = reducer;
        }
      }
    }
    return best;
  }

  private int below(int limit) {
    return (int) (((random.nextInt() & 0xffffffffL) * limit) >>> 32);
  }
}
