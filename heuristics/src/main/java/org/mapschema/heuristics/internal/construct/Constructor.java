package org.mapschema.heuristics.internal.construct;

import org.mapschema.core.internal.engine.Search;

/** One of the planner's ways to build schemas, which says for itself where it suits. */
public interface Constructor {
  /** Whether it is worth trying on the search's normalised instance. */
  boolean suits(Search search);

  /** Offers what it builds. */
  void offer(Search search);
}
