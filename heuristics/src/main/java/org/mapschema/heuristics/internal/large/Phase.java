package org.mapschema.heuristics.internal.large;

import org.mapschema.core.internal.engine.Search;

/** A search that treats many inputs at a time, and says for itself where it suits. */
interface Phase {
  /** Its percentage of the time that is left; 0 where it does not suit. */
  int percent(Search search);

  void run(Search search, Allowance allowance);
}
