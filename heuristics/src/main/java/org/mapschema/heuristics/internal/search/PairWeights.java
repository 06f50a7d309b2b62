package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.Budget;

/**
 * How pair weights start, grow while a pair is uncovered, and fade. A pair starts near the product
 * of its sizes, which is what covering it costs. The settings are drawn afresh for each run, since
 * no one choice suits all instances.
 */
final class PairWeights {
  /** A loss sums fewer than 2^11 weights, so it stays within 31 bits. */
  static final int MOST_WEIGHT = 1 << 19;

  private static final int LARGEST_SCALE = 15;

  /** After so many, weights fade, so that old troubles are forgotten. */
  private static final int STRESSES_PER_PAIR = 100;

  private final int[] scale;

  /** A pair's first weight, in steps of growth. */
  private final int start;

  private final long fadeAfter;
  private long stresses;

  PairWeights(Instance instance, Objective objective, Budget budget) {
    boolean cost = objective == Objective.COST;
    start = (int) (cost ? budget.around(30, 600) : budget.around(5, 40));

    double power = cost ? 1 : budget.random().nextDouble(0.3, 0.6);
    double largest = (double) Longs.max(instance.sizes());
    scale =
        Arrays.stream(instance.sizes())
            .mapToInt(
                size -> 1 + (int) (LARGEST_SCALE * StrictMath.pow((double) size / largest, power)))
            .toArray();
    fadeAfter = STRESSES_PER_PAIR * instance.pairCount();
  }

  int initial(int a, int b) {
    return start * scale[a] * scale[b];
  }

  /** Adds weight to a random uncovered pair, and returns the work done. */
  int stress(Cover cover, SplittableRandom random) {
    if (cover.uncoveredCount == 0) {
      return 0;
    }
    int pair = cover.uncovered[random.nextInt(cover.uncoveredCount)];
    int weight =
        cover.stress(pair / cover.n, pair % cover.n, scale[pair / cover.n] * scale[pair % cover.n]);
    if (++stresses <= fadeAfter && weight < MOST_WEIGHT) {
      return 4;
    }
    stresses = 0;
    cover.reweigh((a, b) -> (cover.weight(a, b) + initial(a, b)) / 2);
    return cover.n * cover.n;
  }
}
