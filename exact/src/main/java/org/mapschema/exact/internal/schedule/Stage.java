package org.mapschema.exact.internal.schedule;

import org.mapschema.core.internal.engine.Search;

/** One row of the {@link Schedule}. */
interface Stage {
  boolean suits(Search search);

  void run(Search search);
}
