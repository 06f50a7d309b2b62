package org.mapschema.heuristics.internal.construct;

import java.util.List;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.schema.Footprint;

/** Designs on bins, weighted transversal designs and their X2Y counterparts. */
public final class WeightedDesigns implements Subsolver {
  /** Plans are priced by estimates, so the best few are built if they are this small. */
  private static final long SMALL_PLAN_BYTES = 40 << 20;

  private static final int SMALL_PLAN_INPUTS = 100_000;
  private static final int PLANS_BUILT = 4;

  @Override
  public String name() {
    return "designs";
  }

  @Override
  public boolean suits(SearchContext search) {
    return !(search.isOver() && HubLayouts.isFound(search));
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    offerBest(search, search.objective(), budget);
    // Under a reducer limit, the plan with the fewest reducers may be the only one that counts.
    if (search.options().maxReducers().isPresent()
        && search.objective() == Objective.COST
        && !search.isSettled()) {
      offerBest(search, Objective.REDUCERS, budget);
    }
  }

  private static void offerBest(SearchContext search, Objective objective, Budget budget) {
    List<Plan> plans =
        Plans.of(search.instance(), PlanContext.of(search, objective, budget::isSpent)).stream()
            .filter(plan -> Footprint.fits(plan.bytes()))
            .limit(PLANS_BUILT)
            .toList();
    for (int i = 0; i < plans.size(); i++) {
      Plan plan = plans.get(i);
      boolean small =
          plan.bytes() < SMALL_PLAN_BYTES
              && search.instance().inputCount() < SMALL_PLAN_INPUTS
              && !search.isAbandoned();
      if (small || (i == 0 && (!HubLayouts.isFound(search) || plan.mayImprove(search)))) {
        plan.offerTo(search);
      }
    }
  }
}
