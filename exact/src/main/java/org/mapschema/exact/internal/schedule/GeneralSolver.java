package org.mapschema.exact.internal.schedule;

import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.choco.ChocoProver;
import org.mapschema.exact.internal.ortools.CpSatProver;
import org.mapschema.exact.internal.ortools.Natives;

/** CP-SAT, or Choco where native code does not load. */
final class GeneralSolver {
  private GeneralSolver() {}

  static void prove(Search search, int threads, BooleanSupplier stop) {
    Prover cpSat = new CpSatProver();
    if (!stop.getAsBoolean() && cpSat.refusal(search).isEmpty()) {
      Prover prover = hasNatives(search) ? cpSat : new ChocoProver();
      if (prover.refusal(search).isEmpty()) {
        prover.prove(search, threads, stop);
      }
    }
  }

  /** Tells the user if they do not load. */
  static boolean hasNatives(Search search) {
    Natives.failure().ifPresent(failure -> search.note(failure + "; went on without them"));
    return Natives.failure().isEmpty();
  }
}
