package org.mapschema.heuristics.internal.search;

import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;

/** A greedy cover from nothing, which is annealed if the cost counts. */
public final class GreedyStart implements Subsolver {
  @Override
  public String name() {
    return "greedy-start";
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    new SchemaImprover(search, budget)
        .improve(Schema.of(), "greedy", search.objective() == Objective.COST);
  }
}
