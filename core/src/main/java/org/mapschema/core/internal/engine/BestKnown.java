package org.mapschema.core.internal.engine;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Progress;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.schema.FinishingTime;

/** The best schema and the best lower bound of one search, shared by all its threads. */
final class BestKnown {
  /** One more than any best schema's value, or the largest long if that figure does not fit. */
  final long ceiling;

  volatile @Nullable Incumbent best;

  /** The last schema that was no worse than any before it, even if it is over the reducer limit. */
  volatile @Nullable Incumbent current;

  volatile long lower;

  /** The time that the best schema will take after the search. */
  volatile long finishingNanos;

  volatile boolean aborted;
  volatile boolean closed;

  private final Instance instance;
  private final Options options;
  private final Comparator<Incumbent> order;
  private final long unit;
  private final boolean ceilingIsExact;
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean refuted;
  private Proof proof = Proof.bound("trivial");

  /** One unit of the objective is worth {@code unit} in the user's scale. */
  BestKnown(Instance instance, Options options, long unit) {
    this.instance = instance;
    this.options = options;
    this.unit = unit;
    order = Incumbent.order(options);
    // A schema with no superfluous reducer has at most one for each pair.
    long reducers =
        exceedsLimit(instance.pairCount())
            ? options.maxReducers().getAsInt()
            : instance.pairCount();
    long each = options.objective() == Objective.REDUCERS ? 1 : instance.room().largest();
    ceilingIsExact = reducers <= (Long.MAX_VALUE - 1) / each;
    ceiling = ceilingIsExact ? reducers * each + 1 : Long.MAX_VALUE;
  }

  boolean exceedsLimit(long reducers) {
    return options.maxReducers().isPresent() && reducers > options.maxReducers().getAsInt();
  }

  /** Tells whether it has a better value than any so far. */
  synchronized boolean offer(Incumbent found) {
    Incumbent last = current;
    current = last == null || order.compare(found, last) <= 0 ? found : last;
    Incumbent old = best;
    if (closed || exceedsLimit(found.schema().reducerCount())) {
      return false;
    }
    boolean lowersValue = old == null || found.value() < old.value();
    if (old == null
        || lowersValue
        || (found.value() == old.value()
            && (found.cost() < old.cost()
                || found.schema().reducerCount() < old.schema().reducerCount()))) {
      best = found;
      finishingNanos = FinishingTime.nanos(instance, found.schema());
      report();
    }
    return lowersValue;
  }

  /** Tells whether it is the best bound so far. */
  synchronized boolean raise(long bound, Proof by) {
    if (bound <= lower || closed) {
      return false;
    }
    lower = bound;
    refuted = ceilingIsExact && bound >= ceiling;
    proof = by;
    report();
    return true;
  }

  /** Tells whether that is news. */
  synchronized boolean refute(Proof by) {
    if (refuted || closed) {
      return false;
    }
    lower = ceiling;
    refuted = true;
    proof = by;
    return true;
  }

  synchronized void note(String note) {
    notes.add(note);
  }

  synchronized Outcome close() {
    closed = true;
    return new Outcome(Optional.ofNullable(best), lower, refuted, proof, List.copyOf(notes));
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
                  found == null || found.value() > most
                      ? OptionalLong.empty()
                      : OptionalLong.of(found.value() * unit),
                  lower * unit));
    }
  }
}
