package org.mapschema.exact.internal.schedule;

import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.choco.ChocoProver;
import org.mapschema.exact.internal.ortools.CpSatProver;
import org.mapschema.exact.internal.ortools.Natives;

/** CP-SAT, or Choco where native code does not load. */
final class GeneralSolver implements Subsolver {
  @Override
  public String name() {
    return "general-solver";
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Prover cpSat = new CpSatProver();
    if (cpSat.suits(search)) {
      Prover prover = hasNatives(search) ? cpSat : new ChocoProver();
      if (prover.suits(search)) {
        prover.run(search, budget, solver);
      }
    }
  }

  /** Tells the user if they do not load. */
  static boolean hasNatives(SearchContext search) {
    Natives.failure().ifPresent(failure -> search.note(failure + "; went on without them"));
    return Natives.failure().isEmpty();
  }
}
