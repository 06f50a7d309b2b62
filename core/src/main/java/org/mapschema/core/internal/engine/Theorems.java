package org.mapschema.core.internal.engine;

import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.bounds.Bound;
import org.mapschema.core.bounds.LowerBounds;

/** Starts a search from the theorems' bounds. */
final class Theorems {
  private Theorems() {}

  static void raise(SearchContext search, LowerBounds bounds) {
    Bound reducers = bounds.best(Objective.REDUCERS);
    if (search.exceedsLimit(reducers.value())) {
      search.refute(Proof.bound(reducers.name()));
    }
    Bound bound = bounds.best(search.objective());
    search.raise(bound.value(), Proof.bound(bound.name()));
  }
}
