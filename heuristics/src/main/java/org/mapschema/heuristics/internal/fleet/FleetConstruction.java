package org.mapschema.heuristics.internal.fleet;

import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.heuristics.paper.CommonDivisor;

/** {@link FleetPlans} from constructions alone, and the paper's plan for a common divisor. */
public final class FleetConstruction implements Subsolver {
  /** Searches at the same capacities follow, and need most of the time. */
  private static final double SHARE = 0.15;

  @Override
  public String name() {
    return "fleet-plans";
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    FleetPlans plans = new FleetPlans(search, budget, solver::construct);
    plans.fromOrdinary(SHARE);
    if (!search.isOver() || search.best().isEmpty()) {
      plans.fromLargest(SHARE);
    }
    CommonDivisor paper = new CommonDivisor();
    if (!search.isOver() && paper.whyNot(search.instance(), search.options()).isEmpty()) {
      plans.offerUpgraded(paper.build(search.instance(), search.options()), paper.name());
    }
  }
}
