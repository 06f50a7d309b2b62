package org.mapschema.exact.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;

/**
 * A complete search for a schema that is better than the best one known. Its word is reported under
 * its name.
 */
public interface Prover extends Subsolver {

  /** Why it cannot take the search's instance. */
  Optional<String> refusal(SearchContext search);

  /** Why it cannot run on this machine. */
  default Optional<String> unavailable() {
    return Optional.empty();
  }

  /** Whether a proof by this name is its own. */
  default boolean signs(String proof) {
    return name().equals(proof);
  }

  /** Offers schemas and raises the bound until the search is settled or it is told to stop. */
  void prove(SearchContext search, int threads, BooleanSupplier stop);

  @Override
  default boolean suits(SearchContext search) {
    return refusal(search).isEmpty();
  }

  @Override
  default void run(SearchContext search, Budget budget, Solver solver) {
    prove(search, budget.threads(), budget::isSpent);
  }
}
