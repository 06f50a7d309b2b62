package org.mapschema.heuristics.internal.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Budget;

/**
 * Simulated annealing on the cost plus a penalty for each uncovered pair. It reshapes a schema more
 * freely than {@link WeightedRepair}, which then polishes the outcome.
 */
final class Annealing {
  /** The weight that an input of the mean size is worth. */
  private static final double MEAN_WEIGHT = 1000;

  /** Attempts between two looks at the clock; sixteen count as a step. */
  private static final int BATCH = 1024;

  /** The rest of the budget is for covering the last pairs, and polishing. */
  private static final double SHARE = 0.85;

  /** About what a dense instance costs, over a perfect schema. */
  private static final double DENSE_RATIO = 1.3;

  private final Cover cover;
  private final Budget budget;
  private final SplittableRandom random;

  /** The weight that a unit of cost is worth. */
  private final double costRate;

  /** A move is made if it makes things worse by less than this. */
  private double allowance;

  Annealing(Cover cover, Budget budget) {
    this.cover = cover;
    this.budget = budget;
    random = budget.random();
    costRate = MEAN_WEIGHT * cover.n / (double) cover.instance.totalSize();
    // In a perfect schema a pair accounts for 2xy/q of the cost; leaving it out must cost more.
    double markup = budget.random().nextDouble(1.5, 2) * sparseness(cover);
    double floor = budget.random().nextDouble(0.05, 0.25);
    cover.reweigh(
        (a, b) -> {
          double x = (double) cover.sizes[a];
          double y = (double) cover.sizes[b];
          return (int)
              Math.min(
                  PairWeights.MOST_WEIGHT,
                  1
                      + costRate
                          * (markup * 2 * x * y / (double) cover.capacity
                              + floor * Math.min(x, y)));
        });
  }

  /**
   * How much more than in a dense instance a listed pair accounts for, as few of a reducer's pairs
   * are wanted.
   */
  private static double sparseness(Cover cover) {
    Instance instance = cover.instance;
    double area =
        IntStream.range(0, cover.n)
            .mapToDouble(i -> (double) cover.sizes[i] * (double) instance.partnerSize(i))
            .sum();
    return !instance.pairs().isListed() || area == 0
        ? 1
        : Math.max(1, (double) cover.cost * (double) cover.capacity / area / DENSE_RATIO);
  }

  /** Cools over about so much work, or sooner if time is short. It may leave pairs uncovered. */
  void cool(long work) {
    double hot = budget.random().nextDouble(0.08, 0.25);
    long batches = 1 + work / BATCH / (16 + 2L * cover.copyLimit / Math.max(1, cover.reducerCount));
    for (Cooling cooling = new Cooling(budget, SHARE, hot, 0.45 * hot, batches);
        cooling.goesOn(); ) {
      run(BATCH, cooling.temperature());
      budget.took(BATCH / 16);
      // Raising the price of the pairs that stay uncovered leaves little for the greedy finish.
      if (cover.uncoveredCount > 0) {
        int pair = cover.uncovered[below(cover.uncoveredCount)];
        int weight = cover.missing[pair / cover.n][pair % cover.n];
        cover.stress(
            pair / cover.n, pair % cover.n, weight < PairWeights.MOST_WEIGHT ? 1 + weight / 32 : 0);
      }
    }
  }

  /** Makes so many attempts at a temperature that is given in mean sizes. */
  void run(int attempts, double temperature) {
    for (int attempt = 0; attempt < attempts; attempt++) {
      int bits = random.nextInt();
      allowance = Cooling.tolerance(MEAN_WEIGHT * temperature, bits);
      int kind = bits >>> Cooling.RANDOM_BITS & 7;
      if (kind < 4 && cover.uncoveredCount > 0) {
        int pair = cover.uncovered[below(cover.uncoveredCount)];
        tryCovering(
            bits < 0 ? pair / cover.n : pair % cover.n, bits < 0 ? pair % cover.n : pair / cover.n);
        continue;
      }
      int copy = below(cover.copyLimit);
      if (cover.reducerOf[copy] < 0) {
        continue;
      }
      if (kind >= 6) {
        tryInserting(below(cover.n), cover.reducerOf[copy]);
      } else if (cover.losses[copy] - price(cover.inputOf[copy]) < allowance) {
        cover.remove(copy);
      }
    }
  }

  private void tryCovering(int host, int guest) {
    int home = below(cover.homeCounts[host] + 1);
    if (home < cover.homeCounts[host]) {
      tryInserting(guest, cover.homes[host][home]);
    } else if (price(host) + price(guest) - cover.missing[host][guest] < allowance
        && cover.sizes[host] + cover.sizes[guest] <= cover.limit(0)) {
      int reducer = cover.open();
      cover.add(host, reducer);
      cover.add(guest, reducer);
    }
  }

  /** Adds the guest, in place of the member that is missed least if room or profit demands it. */
  private void tryInserting(int guest, int reducer) {
    int[] missing = cover.missing[guest];
    int[] members = cover.members[reducer];
    int[] copies = cover.copiesIn[reducer];
    int length = cover.lengths[reducer];
    long excess = cover.loads[reducer] + cover.sizes[guest] - cover.limit(cover.loads[reducer]);
    int gain = 0;
    int out = -1;
    double leastLoss = excess <= 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < length; slot++) {
      int member = members[slot];
      if (member == guest) {
        return;
      }
      gain += missing[member];
      double loss = cover.losses[copies[slot]] + missing[member] - price(member);
      if (loss < leastLoss && cover.sizes[member] >= excess) {
        leastLoss = loss;
        out = copies[slot];
      }
    }
    if (leastLoss - gain + price(guest) < allowance) {
      cover.add(guest, reducer);
      if (out >= 0) {
        cover.remove(out);
      }
    }
  }

  private double price(int input) {
    return costRate * (double) cover.sizes[input];
  }

  private int below(int limit) {
    return (int) (((random.nextInt() & 0xffffffffL) * limit) >>> 32);
  }
}
