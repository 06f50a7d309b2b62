package org.mapschema.core.internal.engine;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.mapschema.core.Options;

/**
 * What some work may use: time on the run's clock, threads, steps and random numbers, until a stop
 * signal. A part of a budget ends no later than the whole, and shares its steps and its numbers.
 */
public final class Budget {
  /** Counts from the start of the run. */
  private final LongSupplier clock;

  private long started;
  private LongSupplier deadline;
  private BooleanSupplier stop;
  private int threads;
  private long stepsPerThread;
  private long work;
  private Meter meter;

  /** Only the budget of {@linkplain #forThread one thread} counts steps. */
  private static final class Meter {
    final SplittableRandom random;
    long stepsLeft;

    Meter(SplittableRandom random, long steps) {
      this.random = random;
      stepsLeft = steps;
    }
  }

  /** All that the options allow, from now on. */
  public Budget(Options options) {
    LongSupplier time = options.clock();
    long origin = time.getAsLong();
    long limit = options.timeLimit().toNanos();
    clock = () -> time.getAsLong() - origin;
    deadline = () -> limit;
    stop = options::isCancelled;
    threads = options.threads();
    stepsPerThread = options.iterationLimit();
    meter = new Meter(new SplittableRandom(options.seed()), Long.MAX_VALUE);
  }

  private Budget(Budget whole) {
    clock = whole.clock;
    started = whole.started;
    deadline = whole.deadline;
    stop = whole.stop;
    threads = whole.threads;
    stepsPerThread = whole.stepsPerThread;
    work = whole.work;
    meter = whole.meter;
  }

  private Budget with(Consumer<Budget> change) {
    Budget part = new Budget(this);
    change.accept(part);
    return part;
  }

  /** This part of the time that is left, from now on. */
  public Budget share(double part) {
    return atMost(part >= 1 ? nanosLeft() : (long) (part * (double) nanosLeft()));
  }

  /** At most so many nanoseconds, from now on. */
  public Budget atMost(long nanos) {
    long now = clock.getAsLong();
    return with(
        part -> {
          part.started = now;
          part.deadline = () -> Math.min(now + nanos, deadline.getAsLong());
        });
  }

  /** For work that is useless unless it gets so long; it may outlast the whole. */
  public Budget atLeast(long nanos) {
    long end = clock.getAsLong() + nanos;
    return with(part -> part.deadline = () -> Math.max(end, deadline.getAsLong()));
  }

  /** Ends sooner by a time that may change meanwhile. */
  public Budget reserving(LongSupplier nanos) {
    return with(part -> part.deadline = () -> deadline.getAsLong() - nanos.getAsLong());
  }

  public Budget until(BooleanSupplier signal) {
    return with(part -> part.stop = () -> signal.getAsBoolean() || stop.getAsBoolean());
  }

  public Budget withThreads(int count) {
    return with(part -> part.threads = count);
  }

  /** One of so many equal shares of an iteration limit. */
  public Budget withStepsOver(int shares) {
    return countsSteps() ? with(part -> part.stepsPerThread /= shares) : this;
  }

  /** For one attempt of a local search, which is to take about so many turns of its inner loop. */
  public Budget withWork(long turns) {
    return with(part -> part.work = turns);
  }

  /** One thread's, with random numbers and a count of steps of its own. */
  public Budget forThread(SplittableRandom random) {
    return with(
        part -> {
          part.threads = 1;
          part.meter = new Meter(random, stepsPerThread);
        });
  }

  /** The options for a run that gets one of so many equal shares of the time that is left. */
  public Options shareOf(Options options, int shares) {
    return options.withTimeLimit(Duration.ofNanos(nanosLeft() / shares));
  }

  public boolean isSpent() {
    return meter.stepsLeft <= 0 || stop.getAsBoolean() || nanosLeft() == 0;
  }

  public long nanosLeft() {
    return Math.max(0, deadline.getAsLong() - clock.getAsLong());
  }

  public long nanosUsed() {
    return clock.getAsLong() - started;
  }

  /** The share of its time that has passed. */
  public double timeUsed() {
    return (double) nanosUsed() / (double) Math.max(1, deadline.getAsLong() - started);
  }

  /** Whether there is an iteration limit. The clock then steers nothing, so that runs repeat. */
  public boolean countsSteps() {
    return stepsPerThread < Long.MAX_VALUE;
  }

  public boolean allowsSteps() {
    return stepsPerThread > 0;
  }

  public long stepsLeft() {
    return meter.stepsLeft;
  }

  public void took(long steps) {
    meter.stepsLeft -= steps;
  }

  public int threads() {
    return threads;
  }

  public long work() {
    return work;
  }

  public SplittableRandom random() {
    return meter.random;
  }

  /** A value whose logarithm is uniform. */
  public double around(double low, double high) {
    return low * StrictMath.pow(high / low, meter.random.nextDouble());
  }
}
