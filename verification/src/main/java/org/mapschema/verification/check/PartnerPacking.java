package org.mapschema.verification.check;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds a placed input whose unplaced partners cannot be packed into what is left of its reducers.
 */
final class PartnerPacking {
  /** A packing that takes longer to rule out counts as possible. */
  private static final int MOST_STEPS = 100_000;

  private static final int MOST_ANSWERS = 1 << 18;

  private final Goal goal;
  private final SubsetSums sums;
  private final Map<List<Long>, Boolean> answers = new HashMap<>();
  private final int mostSteps;
  private int stepsLeft;

  PartnerPacking(Goal goal, SubsetSums sums) {
    this(goal, sums, MOST_STEPS);
  }

  PartnerPacking(Goal goal, SubsetSums sums, int mostSteps) {
    this.mostSteps = mostSteps;
    this.goal = goal;
    this.sums = sums;
  }

  boolean failsIn(Layout layout) {
    long[] fillings = sums.of(layout.unplaced);
    long[] usable =
        Arrays.stream(layout.free).map(free -> SubsetSums.within(fillings, free)).toArray();
    for (Layout at = layout; at.before != null; at = at.before) {
      long partners = goal.partners[at.last] & layout.unplaced;
      long[] question = new long[Long.bitCount(layout.patterns[at.last]) + 1];
      int bins = 0;
      for (long rest = layout.patterns[at.last]; rest != 0; rest &= rest - 1) {
        question[bins++] = usable[Long.numberOfTrailingZeros(rest)];
      }
      Arrays.sort(question, 0, bins);
      question[bins] = partners;
      if (answers.size() > MOST_ANSWERS) {
        answers.clear();
      }
      if (!answers.computeIfAbsent(
          Longs.asList(question),
          unused -> packs(partners, Arrays.copyOf(question, question.length - 1)))) {
        return true;
      }
    }
    return false;
  }

  private boolean packs(long partners, long[] bins) {
    long[] ascending =
        IntStream.range(0, goal.n)
            .filter(i -> (partners >> i & 1) == 1)
            .mapToLong(i -> goal.sizes[i])
            .sorted()
            .toArray();
    stepsLeft = mostSteps;
    return packs(
        ascending,
        ascending.length,
        bins,
        Arrays.stream(bins).reduce(0, Math::addExact) - goal.sizeOf(partners),
        sums.of(partners));
  }

  /** The largest item goes first. Room that no subset can fill comes out of the spare room. */
  private boolean packs(long[] items, int count, long[] bins, long spare, long[] fillings) {
    goal.poll();
    if (spare < 0 || count == 0 || --stepsLeft < 0) {
      return spare >= 0;
    }
    for (int bin = 0; bin < bins.length; bin++) {
      long free = bins[bin];
      if (free >= items[count - 1] && Longs.indexOf(bins, free) == bin) {
        bins[bin] = SubsetSums.within(fillings, free - items[count - 1]);
        boolean packs =
            packs(items, count - 1, bins, spare - (free - items[count - 1] - bins[bin]), fillings);
        bins[bin] = free;
        if (packs) {
          return true;
        }
      }
    }
    return false;
  }
}
