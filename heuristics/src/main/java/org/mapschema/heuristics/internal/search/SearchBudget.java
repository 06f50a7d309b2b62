package org.mapschema.heuristics.internal.search;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** One thread's random numbers and stopping rule. Only the deadline depends on the clock. */
public final class SearchBudget {
  public final SplittableRandom random;
  private final BooleanSupplier stop;
  private final long deadline;
  private final boolean countsSteps;
  private long stepsLeft;

  public SearchBudget(SplittableRandom random, BooleanSupplier stop, long nanos, long stepLimit) {
    this.random = random;
    this.stop = stop;
    deadline = System.nanoTime() + nanos;
    countsSteps = stepLimit < Long.MAX_VALUE;
    stepsLeft = stepLimit;
  }

  public void took(long steps) {
    stepsLeft -= steps;
  }

  public long stepsLeft() {
    return stepsLeft;
  }

  public boolean isSpent() {
    return stepsLeft <= 0 || stop.getAsBoolean();
  }

  /**
   * How much of the time that was left at {@code start} has passed, so that a long cooling can end
   * in time. Under an iteration limit it is 0, so that runs repeat.
   */
  public double timeShareSince(long start) {
    return countsSteps
        ? 0
        : (double) (System.nanoTime() - start) / (double) Math.max(1, deadline - start);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** A value whose logarithm is uniform. */
  public double around(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }
}
