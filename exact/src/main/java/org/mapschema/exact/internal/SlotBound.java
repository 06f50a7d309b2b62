package org.mapschema.exact.internal;

import java.math.BigInteger;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.SearchContext;

/** How many reducers a search has to allow for. */
public final class SlotBound {
  private SlotBound() {}

  /**
   * If any schema has a value of at most {@code most}, then one of the best has at most so many
   * reducers.
   *
   * <p>Take a best schema with the fewest reducers. Each reducer covers a pair that no other does.
   * No two reducers fit together, since merging them would cost no more; so any two loads sum to at
   * least q + 1, and b >= 2 reducers cost at least b(q + 1)/2. In a fleet, q is the ordinary
   * capacity, since any of its reducers holds that much.
   */
  public static long of(Instance instance, Options options, long most) {
    long slots = instance.pairCount();
    if (options.maxReducers().isPresent()) {
      slots = Math.min(slots, options.maxReducers().getAsInt());
    }
    if (options.uses(Technique.SLOT_BOUND)) {
      long byValue =
          options.objective() == Objective.COST
              ? BigInteger.valueOf(most)
                  .shiftLeft(1)
                  .divide(BigInteger.valueOf(instance.room().ordinary()).add(BigInteger.ONE))
                  .longValueExact()
              : most;
      slots = Math.min(slots, byValue);
    }
    return Math.max(1, slots);
  }

  /** The slots for the schemas that would improve on the search's best. */
  public static long of(SearchContext search) {
    return of(search.instance(), search.options(), search.cutoff() - 1);
  }
}
