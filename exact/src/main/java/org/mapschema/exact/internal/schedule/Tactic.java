package org.mapschema.exact.internal.schedule;

import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.engine.Search;

/** A way to prove or to bound on one thread, which says for itself where it suits. */
interface Tactic {
  boolean suits(Search search);

  void prove(Search search, BooleanSupplier stop);
}
