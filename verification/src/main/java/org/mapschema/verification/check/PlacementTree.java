package org.mapschema.verification.check;

import static org.mapschema.verification.check.InvalidCertificateException.require;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Checks a tree that places one input at a time. The checker lists every pattern, or set of
 * reducers, that the input can take with its least number of copies, and the proof has to close
 * each.
 */
final class PlacementTree {
  private static final int MOST_INPUTS = 24;
  private static final int MOST_SLOTS = 63;
  private static final long MOST_CACHED_SUMS = 1 << 22;

  private final Goal goal;
  private final Steps steps;
  private final long slots;
  private final Map<Long, long[]> subsetSums = new HashMap<>();
  private long cachedSums;

  private PlacementTree(Goal goal, Steps steps) {
    this.goal = goal;
    this.steps = steps;
    // In a best schema with the fewest reducers, each has a pair of its own and no two fit
    // together.
    long pairs = Arrays.stream(goal.partners).map(Long::bitCount).sum() / 2;
    long byValue =
        goal.cost
            ? Math.max(1, Math.multiplyExact(2, goal.target - 1) / Math.addExact(goal.capacity, 1))
            : goal.target - 1;
    slots = Math.min(Math.min(pairs, byValue), goal.maxReducers);
  }

  static void check(Goal goal, Steps steps) throws IOException, InvalidCertificateException {
    PlacementTree tree = new PlacementTree(goal, steps);
    require(
        goal.n <= MOST_INPUTS && tree.slots <= MOST_SLOTS,
        "a placement tree is limited to 24 inputs and 63 reducers");
    tree.node(
        new long[0],
        (1L << goal.n) - 1,
        IntStream.range(0, goal.n).mapToLong(i -> goal.copiesBeyond(i, 0)).toArray());
  }

  private void node(long[] reducers, long unplaced, long[] copies)
      throws IOException, InvalidCertificateException {
    for (steps.next(); steps.has("place"); steps.next()) {
      steps.allow("place");
      int input = (int) steps.number("place", 0, goal.n - 1L);
      long count = copies[input];
      require((unplaced >> input & 1) == 1, "an input is placed twice");
      long others = unplaced ^ (1L << input);
      Set<Long> open = new HashSet<>();
      listPatterns(reducers, input, others, 0, 0, count, open);
      for (steps.next(); steps.has("in"); steps.next()) {
        steps.allow("in");
        long pattern = steps.number("in", 1, Long.MAX_VALUE);
        requirePlacement(reducers, input, count, pattern);
        open.remove(pattern);
        node(joined(reducers, input, pattern), others, copies.clone());
      }
      steps.marker("more");
      require(open.isEmpty(), "a way to place input " + input + " of the list is not closed");
      // An unplaced input of the same size and side could trade places with this one.
      for (int i = 0; i < goal.n; i++) {
        boolean twin =
            goal.sizes[i] == goal.sizes[input]
                && ((goal.partners[i] ^ goal.partners[input]) & ~((1L << i) | (1L << input))) == 0;
        copies[i] += (unplaced >> i & 1) == 1 && twin && copies[i] == count ? 1 : 0;
      }
    }
    long cost =
        IntStream.range(0, goal.n)
            .mapToLong(i -> Math.multiplyExact(goal.sizes[i], copies[i]))
            .reduce(0, Math::addExact);
    boolean tooMany =
        reducers.length > slots
            || Longs.max(copies) > slots
            || cost > Math.multiplyExact(slots, goal.capacity);
    steps.marker("done");
    require(tooMany || (goal.cost && cost >= goal.target), "a case is closed below the bound");
  }

  private void requirePlacement(long[] reducers, int input, long copies, long pattern)
      throws InvalidCertificateException {
    long fresh = pattern >>> reducers.length;
    require(
        Long.bitCount(pattern) == copies,
        "a pattern must have as many reducers as the input has copies");
    require(
        (fresh & (fresh + 1)) == 0,
        "a pattern's new reducers must come directly after the existing ones");
    for (int r = 0; r < reducers.length; r++) {
      require(
          (pattern >> r & 1) == 0 || goal.sizeOf(reducers[r]) + goal.sizes[input] <= goal.capacity,
          "a pattern overfills a reducer");
    }
  }

  /**
   * Decides on each reducer from {@code next} on. The picks that are left over are new reducers.
   */
  private void listPatterns(
      long[] reducers,
      int input,
      long others,
      int next,
      long pattern,
      long picks,
      Set<Long> found) {
    long unmet = goal.partners[input] & ~others;
    for (int r = 0; r < next; r++) {
      unmet &= (pattern >> r & 1) == 1 ? ~reducers[r] : -1;
    }
    if (unmet == 0 && reducers.length + picks <= slots) {
      long whole = pattern | (((1L << picks) - 1) << reducers.length);
      if (leavesRoom(joined(reducers, input, whole), others)) {
        found.add(whole);
      }
    }
    long reachable = 0;
    for (int r = reducers.length - 1; r >= next && picks > 0; r--) {
      if (goal.sizeOf(reducers[r]) + goal.sizes[input] <= goal.capacity) {
        reachable |= reducers[r];
        if ((unmet & ~reachable) == 0 && !skipsEqualReducer(reducers, pattern, r)) {
          listPatterns(reducers, input, others, r + 1, pattern | 1L << r, picks - 1, found);
        }
      }
    }
  }

  /** Reducers with the same contents are interchangeable, so the earlier ones are taken first. */
  private static boolean skipsEqualReducer(long[] reducers, long pattern, int reducer) {
    for (int r = 0; r < reducer; r++) {
      if (reducers[r] == reducers[reducer] && (pattern >> r & 1) == 0) {
        return true;
      }
    }
    return false;
  }

  private static long[] joined(long[] reducers, int input, long pattern) {
    long[] joined =
        Arrays.copyOf(
            reducers, Math.max(reducers.length, Long.SIZE - Long.numberOfLeadingZeros(pattern)));
    for (long rest = pattern; rest != 0; rest &= rest - 1) {
      joined[Long.numberOfTrailingZeros(rest)] |= 1L << input;
    }
    return joined;
  }

  /** Each placed input's reducers must be able to take in all its unplaced partners. */
  private boolean leavesRoom(long[] reducers, long unplaced) {
    long[] sums = sumsOf(unplaced);
    long[] room = new long[goal.n];
    for (long members : reducers) {
      int found = Arrays.binarySearch(sums, goal.capacity - goal.sizeOf(members));
      for (long rest = members; rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        room[i] = Math.addExact(room[i], sums[found >= 0 ? found : -found - 2]);
      }
    }
    return IntStream.range(0, goal.n)
        .allMatch(
            i -> (unplaced >> i & 1) == 1 || room[i] >= goal.sizeOf(goal.partners[i] & unplaced));
  }

  /** The sizes of the subsets that fit a reducer, ascending. */
  private long[] sumsOf(long set) {
    long[] sums = set == 0 ? new long[] {0} : subsetSums.get(set);
    if (sums == null) {
      long size = goal.sizeOf(Long.lowestOneBit(set));
      long[] without = sumsOf(set & (set - 1));
      sums =
          LongStream.concat(Arrays.stream(without), Arrays.stream(without).map(sum -> sum + size))
              .filter(sum -> sum <= goal.capacity)
              .sorted()
              .distinct()
              .toArray();
      if (cachedSums > MOST_CACHED_SUMS) {
        subsetSums.clear();
        cachedSums = 0;
      }
      cachedSums += sums.length;
      subsetSums.put(set, sums);
    }
    return sums;
  }
}
