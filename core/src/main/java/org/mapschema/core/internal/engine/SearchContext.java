package org.mapschema.core.internal.engine;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.Statistics;
import org.mapschema.core.internal.schema.Costs;

/**
 * One question, and a technique's hold on what is known of it: the technique offers schemas, raises
 * the bound, and returns once the search is over.
 */
public final class SearchContext {
  /** However long finishing may take, the search keeps the rest of the time. */
  private static final double MOST_RESERVED = 0.7;

  private final Instance instance;
  private final Options options;
  private final BestKnown known;
  private final Budget budget;
  private final Map<Class<?>, Supplier<?>> facts;
  private final LongAdder improvements;
  private final Consumer<Incumbent> observer;

  /** A search that starts now. */
  public SearchContext(Instance instance, Options options) {
    this(instance, options, new Budget(options), 1);
  }

  SearchContext(Instance instance, Options options, Budget budget, long unit) {
    this(instance, options, budget, unit, new ConcurrentHashMap<>());
  }

  private SearchContext(
      Instance instance,
      Options options,
      Budget budget,
      long unit,
      Map<Class<?>, Supplier<?>> facts) {
    this.instance = instance;
    this.options = withinFleet(options, instance.room());
    this.facts = facts;
    known = new BestKnown(instance, this.options, unit);
    long mostReserved = (long) (MOST_RESERVED * (double) options.timeLimit().toNanos());
    this.budget =
        budget
            .reserving(() -> Math.min(known.finishingNanos, mostReserved))
            .until(() -> isSettled() || isAbandoned());
    improvements = new LongAdder();
    observer = found -> {};
  }

  private SearchContext(SearchContext same, LongAdder improvements, Consumer<Incumbent> observer) {
    instance = same.instance;
    options = same.options;
    known = same.known;
    budget = same.budget;
    facts = same.facts;
    this.improvements = improvements;
    this.observer = observer;
  }

  /** A fleet's size is one more reducer limit. */
  private static Options withinFleet(Options options, ReducerRoom room) {
    return room.mostReducers().isEmpty()
        ? options
        : options.withMaxReducers(
            Math.min(
                room.mostReducers().getAsInt(), options.maxReducers().orElse(Integer.MAX_VALUE)));
  }

  public Instance instance() {
    return instance;
  }

  public Options options() {
    return options;
  }

  public Objective objective() {
    return options.objective();
  }

  /**
   * All the time for searching, which leaves some for verifying. It ends once the search is over.
   */
  public Budget budget() {
    return budget;
  }

  /** The reducer limit, or the largest int without one. */
  public int maxReducers() {
    return options.maxReducers().orElse(Integer.MAX_VALUE);
  }

  /** Whether there is a reducer limit, and this count is above it. */
  public boolean exceedsLimit(long reducers) {
    return known.exceedsLimit(reducers);
  }

  public Optional<Incumbent> best() {
    return Optional.ofNullable(known.best);
  }

  /**
   * The schema to go on from: the latest of the best value, so that a search drifts along a
   * plateau, or without one the nearest to the reducer limit.
   */
  public Optional<Incumbent> current() {
    return Optional.ofNullable(known.current);
  }

  public long lower() {
    return known.lower;
  }

  /**
   * Only schemas of a smaller value are of interest. Whoever shows that there is none may {@link
   * #raise} the bound to this value, which proves the best schema optimal or, if there is no schema
   * yet, the reducer limit or the fleet infeasible.
   */
  public long cutoff() {
    Incumbent found = known.best;
    return found == null ? known.ceiling : Math.min(known.ceiling, found.value());
  }

  /** The cutoff while there is no schema: no best schema within the reducer limit reaches it. */
  public long ceiling() {
    return known.ceiling;
  }

  /** Keeps the schema if it is within the reducer limit and the best so far. */
  public void offer(Schema schema, String by) {
    if (!exceedsLimit(schema.reducerCount()) || Costs.canState(instance, schema)) {
      Incumbent found = Incumbent.of(instance, objective(), schema, by);
      count(known.offer(found));
      observer.accept(found);
    }
  }

  /** Records that no schema within the reducer limit has a value below {@code bound}. */
  public void raise(long bound, Proof by) {
    count(known.raise(bound, by));
  }

  /** Records that no schema is within the reducer limit. */
  public void refute(Proof by) {
    count(known.refute(by));
  }

  private void count(boolean improved) {
    improvements.add(improved ? 1 : 0);
  }

  /** Runs {@code body} as one call of the technique of this name, for the statistics. */
  void counting(String name, Consumer<SearchContext> body) {
    LongAdder own = new LongAdder();
    long before = budget.nanosUsed();
    try {
      body.accept(new SearchContext(this, own, observer));
    } finally {
      options
          .statistics()
          .ifPresent(
              all ->
                  all.add(
                      new Statistics.Entry(
                          name, 1, Duration.ofNanos(budget.nanosUsed() - before), own.sum())));
    }
  }

  /** The same search, which shows each schema that is offered through it, better or not. */
  public SearchContext observedBy(Consumer<Incumbent> other) {
    return new SearchContext(this, improvements, other);
  }

  /**
   * Ends the search and reads it in one step. A native solver that was abandoned may still be
   * running, and what it offers from here on is ignored.
   */
  public Outcome close() {
    return known.close();
  }

  /** Adds a remark for the user to the result. */
  public void note(String note) {
    known.note(note);
  }

  /** Whether the question is answered. */
  public boolean isSettled() {
    return known.lower >= cutoff() || (options.firstSchemaOnly() && known.best != null);
  }

  /** Whether to stop: the question is answered, time is up, or the run was cancelled. */
  public boolean isOver() {
    return budget.isSpent();
  }

  /** Whether the user, or a failure on another thread, has called the run off. */
  public boolean isAbandoned() {
    return known.aborted || known.closed || options.isCancelled();
  }

  /** About how long the best schema will take to build and verify. */
  public long finishingNanos() {
    return known.finishingNanos;
  }

  /** Sets time aside for after the search, until there is a schema to tell better. */
  void reserve(long nanos) {
    known.finishingNanos = nanos;
  }

  /** When to drop a schema that is still being built or verified. */
  public CancellationGrace grace() {
    return once(CancellationGrace.class, () -> new CancellationGrace(options));
  }

  /** Calls the run off, after a failure on one of its threads. */
  void abort() {
    known.aborted = true;
  }

  /** A fact about the instance that is worked out at most once in a run, by whoever asks first. */
  public <T> T once(Class<T> kind, Supplier<T> computation) {
    return kind.cast(
        facts.computeIfAbsent(kind, unused -> Suppliers.memoize(computation::get)).get());
  }

  /**
   * A fresh search on the same question, with its own time, that shares the facts of {@link #once}.
   */
  public SearchContext again(Duration timeLimit) {
    Options own = options.withTimeLimit(timeLimit).withListener(progress -> {});
    return new SearchContext(instance, own, new Budget(own), 1, facts);
  }
}
