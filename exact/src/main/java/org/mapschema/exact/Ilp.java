package org.mapschema.exact;

import org.mapschema.exact.internal.ortools.ScipProver;

/** SCIP, on the set-cover or the assignment model. */
public final class Ilp extends SingleSolver {
  public Ilp() {
    super(new ScipProver(), "SCIP on the set-cover or the assignment model");
  }
}
