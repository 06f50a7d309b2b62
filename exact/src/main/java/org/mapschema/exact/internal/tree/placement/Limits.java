package org.mapschema.exact.internal.tree.placement;

import com.google.common.primitives.Ints;
import java.util.function.LongSupplier;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.SlotBound;

/**
 * What a schema below the target keeps to. One of the best has at most {@link SlotBound} reducers;
 * no input has more copies than there are reducers; and no schema costs more than its reducers
 * hold.
 */
final class Limits {
  private final SearchContext search;
  private final LongSupplier target;

  int slots;
  private long mostCost;
  private long room;

  Limits(SearchContext search, LongSupplier target) {
    this.search = search;
    this.target = target;
    tighten();
  }

  /** Catches up with better schemas, from this search or another. */
  void tighten() {
    long most = target.getAsLong() - 1;
    boolean cost = search.objective() == Objective.COST;
    slots =
        Ints.checkedCast(
            Math.min(
                SlotBound.of(search.instance(), search.options(), most),
                cost ? Long.MAX_VALUE : most));
    room = Math.multiplyExact((long) slots, search.instance().room().common());
    mostCost = cost ? most : room;
  }

  /**
   * For a schema of at least this cost and these reducers, which leaves at least so much room
   * unused.
   */
  boolean admit(long cost, long unused, int reducers) {
    return cost <= mostCost && cost + unused <= room && reducers <= slots;
  }
}
