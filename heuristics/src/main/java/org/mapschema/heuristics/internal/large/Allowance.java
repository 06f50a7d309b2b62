package org.mapschema.heuristics.internal.large;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.internal.engine.Search;

/**
 * The threads and the time for some searching.
 *
 * @param threads the threads
 * @param outer a stopping rule besides the deadline
 * @param deadline by {@link System#nanoTime}
 */
record Allowance(int threads, BooleanSupplier outer, long deadline) {
  long nanosLeft() {
    return Math.max(0, deadline - System.nanoTime());
  }

  boolean isSpent() {
    return outer.getAsBoolean() || nanosLeft() == 0;
  }

  /** A part of the time that is left, from now on. */
  Allowance share(double part, int ownThreads) {
    return new Allowance(
        ownThreads, outer, System.nanoTime() + (long) (Math.min(1, part) * (double) nanosLeft()));
  }

  /** The same, ending so much sooner. */
  Allowance shortenedBy(long nanos) {
    return new Allowance(threads, outer, deadline - nanos);
  }

  /** A search of its own for a smaller instance. */
  Search searchOn(Instance instance, Options of, long iterations) {
    Options options =
        Options.defaults()
            .withObjective(of.objective())
            .withSeed(of.seed())
            .withThreads(threads)
            .withIterationLimit(iterations)
            .withTimeLimit(Duration.ofNanos(nanosLeft()))
            .withCancellation(of::isCancelled);
    return new Search(
        instance,
        of.maxReducers().isPresent()
            ? options.withMaxReducers(of.maxReducers().getAsInt())
            : options);
  }

  /** So many equal shares of an iteration limit. */
  static long iterations(Options options, int shares) {
    return options.iterationLimit() == Long.MAX_VALUE
        ? Long.MAX_VALUE
        : options.iterationLimit() / shares;
  }
}
