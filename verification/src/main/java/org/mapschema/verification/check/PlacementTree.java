package org.mapschema.verification.check;

import static org.mapschema.verification.check.InvalidCertificateException.require;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks a tree that places one input at a time. The checker lists every pattern, or set of
 * reducers, that the input can take with its least number of copies, and the proof has to close
 * each.
 */
final class PlacementTree {

  /** The sums of all subsets of the inputs may be listed. */
  private static final int MOST_INPUTS = 24;

  private final Goal goal;
  private final Rounds rounds;
  private final long slots;
  private final SubsetSums sums;
  private final PartnerPacking packing;

  private PlacementTree(Goal goal, Steps steps) {
    this.goal = goal;
    rounds =
        goal.version == 1 ? new Rounds.Objects(steps, goal.n) : new Rounds.Letters(steps, goal.n);
    sums = new SubsetSums(goal);
    packing = new PartnerPacking(goal, sums);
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
        goal.n <= MOST_INPUTS && (goal.version > 1 || tree.slots <= Layout.MOST_REDUCERS),
        "a placement tree is limited to 24 inputs and 63 reducers");
    tree.node(
        new Layout(goal.n),
        IntStream.range(0, goal.n).mapToLong(i -> goal.copiesBeyond(i, 0)).toArray());
  }

  private void node(Layout layout, long[] copies) throws IOException, InvalidCertificateException {
    for (int input = rounds.nextInput(); input != Rounds.NONE; input = rounds.nextInput()) {
      require((layout.unplaced >> input & 1) == 1, "an input is placed twice");
      round(layout, input, copies);
      // An unplaced twin could trade places with this input.
      long count = copies[input];
      for (int i = 0; i < goal.n; i++) {
        copies[i] +=
            (layout.unplaced >> i & 1) == 1 && copies[i] == count && goal.areTwins(i, input)
                ? 1
                : 0;
      }
    }
    long cost = 0;
    for (int i = 0; i < goal.n; i++) {
      cost = Math.addExact(cost, Math.multiplyExact(goal.sizes[i], copies[i]));
    }
    require(
        (goal.cost && cost >= goal.target)
            || layout.members.length > slots
            || Longs.max(copies) > slots
            || Math.addExact(cost, unusable(layout)) > Math.multiplyExact(slots, goal.capacity),
        "a case is closed below the bound");
  }

  private void round(Layout layout, int input, long[] copies)
      throws IOException, InvalidCertificateException {
    Set<Long> open = RequiredPatterns.of(goal, layout, sums, input, copies[input], slots);
    for (long pattern = rounds.nextPattern();
        pattern != Rounds.NONE;
        pattern = rounds.nextPattern()) {
      requirePlacement(layout, input, copies[input], pattern);
      open.remove(pattern);
      node(layout.with(goal, input, pattern), copies.clone());
    }
    for (long pattern : open) {
      if (goal.version == 1 || !packing.failsIn(layout.with(goal, input, pattern))) {
        throw new InvalidCertificateException(
            "a way to place input " + input + " of the list is not closed");
      }
    }
  }

  private long unusable(Layout layout) {
    long[] fillings = sums.of(layout.unplaced);
    return goal.version == 1
        ? 0
        : Arrays.stream(layout.free)
            .map(free -> free - SubsetSums.within(fillings, free))
            .reduce(0, Math::addExact);
  }

  private void requirePlacement(Layout layout, int input, long copies, long pattern)
      throws InvalidCertificateException {
    long fresh = pattern >>> layout.members.length;
    require(
        Long.bitCount(pattern) == copies,
        "a pattern must have as many reducers as the input has copies");
    require(
        (fresh & (fresh + 1)) == 0,
        "a pattern's new reducers must come directly after the existing ones");
    for (int r = 0; r < layout.members.length; r++) {
      require(
          (pattern >> r & 1) == 0 || goal.sizes[input] <= layout.free[r],
          "a pattern overfills a reducer");
    }
  }
}
