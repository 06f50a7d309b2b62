package org.mapschema.core;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** The objective, limits and settings of a run. Immutable: each {@code with} method copies. */
public final class Options {
  private Objective objective = Objective.COST;
  private OptionalInt maxReducers = OptionalInt.empty();
  private Duration timeLimit = Duration.ofSeconds(10);
  private long iterationLimit = Long.MAX_VALUE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed;
  private boolean firstSchemaOnly;
  private boolean repeatable;
  private boolean splitAtLargest;
  private Optional<Schema> start = Optional.empty();
  private Packing packing = Packing.FFD;
  private OptionalInt k = OptionalInt.empty();
  private OptionalLong split = OptionalLong.empty();
  private Formulation formulation = Formulation.AUTO;
  private Set<Technique> disabled = Set.of();
  private Set<String> techniquesOff = Set.of();
  private Optional<Statistics> statistics = Optional.empty();
  private LongSupplier clock = System::nanoTime;
  private BooleanSupplier cancelled = () -> false;
  private Consumer<Progress> listener = progress -> {};

  private Consumer<Activity> activityListener = activity -> {};

  private Options() {}

  /** Least cost, ten seconds, every core, seed 0. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.objective = objective;
    copy.maxReducers = maxReducers;
    copy.timeLimit = timeLimit;
    copy.iterationLimit = iterationLimit;
    copy.threads = threads;
    copy.seed = seed;
    copy.firstSchemaOnly = firstSchemaOnly;
    copy.repeatable = repeatable;
    copy.splitAtLargest = splitAtLargest;
    copy.start = start;
    copy.packing = packing;
    copy.k = k;
    copy.split = split;
    copy.formulation = formulation;
    copy.disabled = disabled;
    copy.techniquesOff = techniquesOff;
    copy.statistics = statistics;
    copy.clock = clock;
    copy.cancelled = cancelled;
    copy.listener = listener;
    copy.activityListener = activityListener;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  public Options withObjective(Objective objective) {
    return with(o -> o.objective = objective);
  }

  /** Admits only schemas with at most this many reducers. */
  public Options withMaxReducers(int limit) {
    require(limit >= 0, "the reducer limit must not be negative");
    return with(o -> o.maxReducers = OptionalInt.of(limit));
  }

  /**
   * The wall-clock time for a run. One that needs longer just to build and verify a schema says so,
   * and goes on.
   */
  public Options withTimeLimit(Duration limit) {
    require(
        !limit.isNegative() && limit.toDays() <= 36_500,
        "the time limit must be between 0 and 100 years");
    return with(o -> o.timeLimit = limit);
  }

  /** Ends the local search after this many steps on each thread. */
  public Options withIterationLimit(long limit) {
    require(limit >= 0, "the iteration limit must not be negative");
    return with(o -> o.iterationLimit = limit);
  }

  /**
   * Makes {@code heuristic} and {@code auto} give one result on any machine, under any load. They
   * use one thread and no clock, so the iteration limit alone ends their searches. Of the provers,
   * only the two trees run, for a number of steps that follows from the time limit.
   */
  public Options withRepeatableSearch() {
    require(iterationLimit < Long.MAX_VALUE, "a repeatable search needs an iteration limit");
    return withThreads(1).withClock(() -> 0).with(o -> o.repeatable = true);
  }

  public Options withThreads(int threads) {
    require(threads >= 1 && threads <= 1024, "the number of threads must be between 1 and 1024");
    return with(o -> o.threads = threads);
  }

  public Options withSeed(long seed) {
    return with(o -> o.seed = seed);
  }

  /** Stops at the first schema within the reducer limit: the plain decision problem. */
  public Options withFirstSchemaOnly() {
    return with(o -> o.firstSchemaOnly = true);
  }

  /** Starts from this valid schema; the result is never worse. */
  public Options withStart(Schema schema) {
    return with(o -> o.start = Optional.of(schema));
  }

  /** The same with no schema to start from. */
  public Options withoutStart() {
    return with(o -> o.start = Optional.empty());
  }

  /** The bin packer of the paper's algorithms. */
  public Options withPacking(Packing packing) {
    return with(o -> o.packing = packing);
  }

  /** The number of bins in a reducer, for {@code two-step}. */
  public Options withK(int k) {
    require(k >= 2, "k must be at least 2");
    return with(o -> o.k = OptionalInt.of(k));
  }

  /** The size of the X bins, for {@code x2y-bins}. */
  public Options withSplit(long split) {
    return with(
        o -> {
          o.split = OptionalLong.of(split);
          o.splitAtLargest = false;
        });
  }

  /** In place of one size: each instance's largest X input, as the paper's text has it. */
  public Options withSplitAtLargest() {
    return with(
        o -> {
          o.split = OptionalLong.empty();
          o.splitAtLargest = true;
        });
  }

  public Options withFormulation(Formulation formulation) {
    return with(o -> o.formulation = formulation);
  }

  /** Turns these techniques off as well. */
  public Options without(Technique... techniques) {
    return with(
        o -> o.disabled = Set.copyOf(Sets.union(disabled, Set.copyOf(List.of(techniques)))));
  }

  /**
   * Polled from any thread; once true, the run returns what it has. It has no schema if none can be
   * verified within seconds.
   */
  public Options withCancellation(BooleanSupplier cancelled) {
    return with(o -> o.cancelled = cancelled);
  }

  /** Told of each better schema or bound, on the thread that found it. It must be quick. */
  public Options withListener(Consumer<Progress> listener) {
    return with(o -> o.listener = listener);
  }

  /** Told of a long run's phases, on any of its threads. It must be quick. */
  public Options withActivityListener(Consumer<Activity> listener) {
    return with(o -> o.activityListener = listener);
  }

  /**
   * Turns off, as well, techniques by their names: those of {@link Algorithm#techniques}, and of
   * {@link Technique}. A run passes over those of other algorithms, and refuses a name that none
   * has.
   */
  public Options withoutTechniques(Collection<String> names) {
    SortedSet<String> others = new TreeSet<>(names);
    Technique[] speedUps =
        Arrays.stream(Technique.values())
            .filter(each -> others.remove(each.toString()))
            .toArray(Technique[]::new);
    others.addAll(techniquesOff);
    return without(speedUps).with(o -> o.techniquesOff = Collections.unmodifiableSet(others));
  }

  /** Has the runs add to these statistics. */
  public Options withStatistics(Statistics statistics) {
    return with(o -> o.statistics = Optional.of(statistics));
  }

  /**
   * The nanoseconds by which the time limit is kept and shared out, in place of {@link
   * System#nanoTime}. It is read often, and from any thread.
   */
  public Options withClock(LongSupplier clock) {
    return with(o -> o.clock = clock);
  }

  /** The names that were turned off, in order, apart from those of {@link Technique}. */
  public Set<String> techniquesOff() {
    return techniquesOff;
  }

  public Optional<Statistics> statistics() {
    return statistics;
  }

  public LongSupplier clock() {
    return clock;
  }

  public Consumer<Activity> activityListener() {
    return activityListener;
  }

  public Objective objective() {
    return objective;
  }

  public OptionalInt maxReducers() {
    return maxReducers;
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  public long iterationLimit() {
    return iterationLimit;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  public boolean firstSchemaOnly() {
    return firstSchemaOnly;
  }

  public Optional<Schema> start() {
    return start;
  }

  public Packing packing() {
    return packing;
  }

  public OptionalInt k() {
    return k;
  }

  public OptionalLong split() {
    return split;
  }

  /** The size of this instance's X bins, if one was asked for. */
  public OptionalLong split(Instance instance) {
    return splitAtLargest
        ? IntStream.range(0, instance.xCount()).mapToLong(instance::size).max()
        : split;
  }

  public boolean splitsAtLargest() {
    return splitAtLargest;
  }

  public boolean isRepeatable() {
    return repeatable;
  }

  public Formulation formulation() {
    return formulation;
  }

  public boolean uses(Technique technique) {
    return !disabled.contains(technique);
  }

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  public Consumer<Progress> listener() {
    return listener;
  }
}
