package org.mapschema.exact.internal.schedule;

import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.exact.internal.pricing.BinPackingProver;
import org.mapschema.heuristics.internal.construct.OneSided;

/** Gilmore and Gomory's bound for bin packing, and then CP-SAT on the bins that it leaves. */
final class PackingBound implements Subsolver {
  @Override
  public String name() {
    return "packing-bound";
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    if (GeneralSolver.hasNatives(search)) {
      BinPackingProver.prove(search, OneSided.of(search.instance()).orElseThrow(), budget::isSpent);
    }
  }
}
