package org.mapschema.exact;

import org.mapschema.exact.internal.ortools.CpSatProver;

/** OR-Tools' CP-SAT, on the set-cover or the assignment model. */
public final class CpSat extends SingleSolver {
  public CpSat() {
    super(new CpSatProver(), "CP-SAT on the set-cover or the assignment model");
  }
}
