package org.mapschema.core.internal.engine;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Progress;
import org.mapschema.core.Proof;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.schema.Finishing;

/** The best schema and the best lower bound of one run, shared by all its threads. */
public final class Search {
  private final Instance instance;
  private final Options options;
  private final long deadline;
  private final long unit;

  /** One more than any best schema's value, or the largest long if that figure does not fit. */
  private final long ceiling;

  private final boolean ceilingIsExact;
  private final Map<Class<?>, Supplier<?>> facts;
  private final Set<String> notes = new LinkedHashSet<>();
  private volatile @Nullable Incumbent best;
  private volatile long lower;

  /** The time that the best schema will take after the search. */
  private volatile long reserve;

  private volatile boolean aborted;
  private volatile boolean closed;
  private boolean refuted;
  private Proof proof = Proof.bound("trivial");

  /** A schema with its measures and its origin. */
  public record Incumbent(Schema schema, long cost, long value, String by) {}

  /**
   * What a search had when it was closed.
   *
   * @param best the best schema
   * @param lower no schema within the reducer limit has a smaller value
   * @param refuted whether it is proved that no schema is within the reducer limit
   * @param proof what the bound, or the refutation, rests on
   * @param notes remarks for the user
   */
  public record Closed(
      Optional<Incumbent> best, long lower, boolean refuted, Proof proof, List<String> notes) {}

  /** A search that starts now. */
  public Search(Instance instance, Options options) {
    this(instance, options, System.nanoTime(), 1);
  }

  Search(Instance instance, Options options, long started, long unit) {
    this(instance, options, started, unit, new ConcurrentHashMap<>());
  }

  private Search(
      Instance instance,
      Options options,
      long started,
      long unit,
      Map<Class<?>, Supplier<?>> facts) {
    this.facts = facts;
    this.instance = instance;
    this.options = withinFleet(options, instance.room());
    this.deadline = started + options.timeLimit().toNanos();
    this.unit = unit;
    // A schema with no superfluous reducer has at most one for each pair.
    long reducers = exceedsLimit(instance.pairCount()) ? maxReducers() : instance.pairCount();
    long each = options.objective() == Objective.REDUCERS ? 1 : instance.room().largest();
    ceilingIsExact = reducers <= (Long.MAX_VALUE - 1) / each;
    ceiling = ceilingIsExact ? reducers * each + 1 : Long.MAX_VALUE;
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

  /** The reducer limit, or the largest int without one. */
  public int maxReducers() {
    return options.maxReducers().orElse(Integer.MAX_VALUE);
  }

  /** Whether there is a reducer limit, and this count is above it. */
  public boolean exceedsLimit(long reducers) {
    return options.maxReducers().isPresent() && reducers > maxReducers();
  }

  public Optional<Incumbent> best() {
    return Optional.ofNullable(best);
  }

  public long lower() {
    return lower;
  }

  /**
   * Only schemas of a smaller value are of interest. Whoever shows that there is none may {@link
   * #raise} the bound to this value, which proves the best schema optimal or, if there is no schema
   * yet, the reducer limit or the fleet infeasible.
   */
  public long cutoff() {
    Incumbent found = best;
    return found == null ? ceiling : Math.min(ceiling, found.value);
  }

  /** The cutoff while there is no schema: no best schema within the reducer limit reaches it. */
  public long ceiling() {
    return ceiling;
  }

  /** Keeps the schema if it is within the reducer limit and the best so far. */
  public void offer(Schema schema, String by) {
    if (exceedsLimit(schema.reducerCount())) {
      return;
    }
    long cost = schema.cost(instance);
    long value = objective() == Objective.COST ? cost : schema.reducerCount();
    synchronized (this) {
      Incumbent old = best;
      boolean better =
          old == null
              || value < old.value
              || (value == old.value
                  && (cost < old.cost || schema.reducerCount() < old.schema.reducerCount()));
      if (better && !closed) {
        best = new Incumbent(schema, cost, value, by);
        reserve(Finishing.nanos(instance, schema));
        report();
      }
    }
  }

  /** Records that no schema within the reducer limit has a value below {@code bound}. */
  public synchronized void raise(long bound, Proof by) {
    if (bound > lower && !closed) {
      lower = bound;
      refuted = ceilingIsExact && bound >= ceiling;
      proof = by;
      report();
    }
  }

  /** Records that no schema is within the reducer limit. */
  public synchronized void refute(Proof by) {
    if (!refuted && !closed) {
      lower = ceiling;
      refuted = true;
      proof = by;
    }
  }

  /**
   * Ends the search and reads it in one step. A native solver that was abandoned may still be
   * running, and what it offers from here on is ignored.
   */
  public synchronized Closed close() {
    closed = true;
    return new Closed(best(), lower, refuted, proof, List.copyOf(notes));
  }

  /** Figures that do not fit a long in the user's scale are left out. */
  private void report() {
    Incumbent found = best;
    long most = Long.MAX_VALUE / unit;
    if (!refuted && lower <= most) {
      options
          .listener()
          .accept(
              new Progress(
                  found == null || found.value > most
                      ? OptionalLong.empty()
                      : OptionalLong.of(found.value * unit),
                  lower * unit));
    }
  }

  /** Adds a remark for the user to the result. */
  public synchronized void note(String note) {
    notes.add(note);
  }

  /** Whether the question is answered. */
  public boolean isSettled() {
    return lower >= cutoff() || (options.firstSchemaOnly() && best != null);
  }

  /** Whether to stop: the question is answered, time is up, or the run was cancelled. */
  public boolean isOver() {
    return isSettled() || isAbandoned() || nanosLeft() <= 0;
  }

  /** Whether the user, or a failure on another thread, has called the run off. */
  public boolean isAbandoned() {
    return aborted || closed || options.isCancelled();
  }

  /** The time for searching, which leaves some for verifying. */
  public long nanosLeft() {
    return deadline - reserve - System.nanoTime();
  }

  /** Sets time aside for after the search, but never all of it. */
  void reserve(long nanos) {
    reserve = Math.min(nanos, options.timeLimit().toNanos() / 10 * 7);
  }

  /** When to drop a schema that is still being built or verified. */
  public Grace grace() {
    return once(Grace.class, () -> new Grace(options));
  }

  /** A stopping rule for a phase that may take this share of the time left, up to a limit. */
  public BooleanSupplier phase(int percent, Duration atMost) {
    long end = System.nanoTime() + Math.min(nanosLeft() / 100 * percent, atMost.toNanos());
    return () -> isOver() || System.nanoTime() - end >= 0;
  }

  /** Calls the run off, after a failure on one of its threads. */
  void abort() {
    aborted = true;
  }

  /** A fact about the instance that is worked out at most once in a run, by whoever asks first. */
  public <T> T once(Class<T> kind, Supplier<T> computation) {
    return kind.cast(
        facts.computeIfAbsent(kind, unused -> Suppliers.memoize(computation::get)).get());
  }

  /**
   * A fresh search on the same question, with its own time, that shares the facts of {@link #once}.
   */
  public Search again(Duration timeLimit) {
    return new Search(
        instance,
        options.withTimeLimit(timeLimit).withListener(progress -> {}),
        System.nanoTime(),
        unit,
        facts);
  }
}
