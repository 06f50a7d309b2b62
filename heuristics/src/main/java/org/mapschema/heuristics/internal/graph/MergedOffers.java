package org.mapschema.heuristics.internal.graph;

import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Merging;

/** How a cover of listed pairs is handed in. */
final class MergedOffers {
  private MergedOffers() {}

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
