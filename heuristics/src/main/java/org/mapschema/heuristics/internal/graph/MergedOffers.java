package org.mapschema.heuristics.internal.graph;

import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Merging;

/** How a cover of listed pairs is handed in. */
final class MergedOffers {
  /** Idle copies are dropped if so much time is left for each pair. */
  private static final long PRUNING_NANOS_PER_PAIR = 3300;

  private MergedOffers() {}

  /** For a schema that also covers pairs which are not listed. */
  static void offerPruned(SearchContext search, Budget budget, Schema schema, String by) {
    offer(search, schema, by);
    long count = search.instance().pairCount();
    if (PairList.fits(count) && count < budget.nanosLeft() / PRUNING_NANOS_PER_PAIR) {
      PairList pairs = PairList.of(search);
      offer(search, pairs.schema(pairs.owners(schema)), by);
    }
  }

  /** Merges its light reducers first, and passes over a schema that the fleet cannot hold. */
  static void offer(SearchContext search, Schema schema, String by) {
    Instance instance = search.instance();
    if (Costs.canState(instance, schema)) {
      Schema merged = Merging.of(instance, schema);
      if (instance.room().keepsToTiers(merged.loads(instance))) {
        search.offer(merged, by);
      }
    }
  }
}
