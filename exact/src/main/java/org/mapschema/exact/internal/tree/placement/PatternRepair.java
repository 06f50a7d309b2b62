package org.mapschema.exact.internal.tree.placement;

import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;

/**
 * Takes some inputs out of the best schema, and has the pattern search put them back. Where
 * reducers are few and full, that finds exchanges of which no single move or swap fits.
 */
public final class PatternRepair implements Subsolver {
  /** With more, single moves do as well. */
  private static final int MOST_REDUCERS = 20;

  /** A pick takes about so many turns of the local search's inner loop. */
  private static final int PICK_COST = 5;

  @Override
  public String name() {
    return "pattern-repair";
  }

  @Override
  public boolean suits(SearchContext search) {
    return search.objective() == Objective.COST
        && search.best().filter(best -> best.schema().reducerCount() <= MOST_REDUCERS).isPresent()
        && PatternSearch.admits(search);
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    new PatternWalk(search, budget, search.best().orElseThrow().schema())
        .walk(budget.work() / PICK_COST);
  }
}
