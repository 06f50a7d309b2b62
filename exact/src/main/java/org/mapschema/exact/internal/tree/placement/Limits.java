package org.mapschema.exact.internal.tree.placement;

import com.google.common.primitives.Longs;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.SlotBound;

/**
 * What a schema below the target keeps to. One of the best has at most {@link SlotBound} reducers;
 * no input has more copies than there are reducers; and no schema costs more than its reducers
 * hold.
 */
final class Limits {
  private final Search search;
  private long target;

  int slots;
  private long mostCost;

  Limits(Search search) {
    this.search = search;
  }

  void aimAt(long value) {
    target = value;
    tighten();
  }

  /** Catches up with better schemas, from this search or another. */
  void tighten() {
    long most = Math.min(target, search.cutoff()) - 1;
    boolean cost = search.objective() == Objective.COST;
    slots =
        (int)
            Longs.min(
                SlotBound.of(search.instance(), search.options(), most),
                cost ? Placement.MOST : most,
                Placement.MOST);
    mostCost = cost ? most : Math.multiplyExact((long) slots, search.instance().room().common());
  }

  boolean admit(long cost, int reducers) {
    return cost <= mostCost && reducers <= slots;
  }
}
