package org.mapschema.heuristics.internal.search;

import java.util.stream.IntStream;
import org.mapschema.core.internal.engine.Budget;

/**
 * The schedule and the acceptance rule of all annealing. The temperature falls geometrically over
 * some rounds, or faster if the budget would run out first.
 */
public final class Cooling {
  /** A random number's low bits pick a quantile of the exponential distribution. */
  public static final int RANDOM_BITS = 10;

  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1 << RANDOM_BITS)
          .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << RANDOM_BITS)))
          .toArray();

  private final Budget budget;
  private final double share;
  private final long firstStepsLeft;
  private final double hot;
  private final double cold;
  private final long rounds;
  private long round;
  private double progress;

  /** It starts now, and takes at most this share of the time, or of the steps, that are left. */
  public Cooling(Budget budget, double share, double hot, double cold, long rounds) {
    this.budget = budget.share(1);
    this.share = share;
    firstStepsLeft = budget.stepsLeft();
    this.hot = hot;
    this.cold = cold;
    this.rounds = Math.max(1, rounds);
  }

  /** Metropolis's rule: a move is made if it makes things worse by less than this. */
  public static double tolerance(double temperature, int randomBits) {
    return temperature * EXPONENTIAL[randomBits & ((1 << RANDOM_BITS) - 1)];
  }

  /** Begins the next round, unless it is over. */
  public boolean goesOn() {
    double used =
        budget.countsSteps()
            ? 1 - (double) budget.stepsLeft() / (double) Math.max(1, firstStepsLeft)
            : budget.timeUsed();
    progress = Math.max((double) round++ / (double) rounds, used / share);
    return progress < 1 && !budget.isSpent();
  }

  /** From 0 to 1. */
  public double progress() {
    return progress;
  }

  public double temperature() {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
