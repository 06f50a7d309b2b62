package org.mapschema.heuristics.internal.construct;

import java.util.EnumSet;
import java.util.List;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Footprint;

/** Designs on bins, weighted transversal designs and their X2Y counterparts. */
public final class WeightedPlans implements Constructor {
  /** Plans are priced by estimates, so the best few are built if they are this small. */
  private static final long SMALL_PLAN_BYTES = 40 << 20;

  private static final int PLANS_BUILT = 4;

  @Override
  public boolean suits(Search search) {
    return true;
  }

  @Override
  public void offer(Search search) {
    // Under a reducer limit, the plan with the fewest reducers may be the only one that counts.
    for (Objective objective :
        search.options().maxReducers().isPresent()
            ? EnumSet.of(search.objective(), Objective.REDUCERS)
            : EnumSet.of(search.objective())) {
      if (!search.isSettled() && !search.isAbandoned()) {
        offerBest(search, objective);
      }
    }
  }

  private static void offerBest(Search search, Objective objective) {
    List<Plan> plans =
        Plans.of(search.instance(), search.instance().capacity(), objective, search::isOver)
            .stream()
            .filter(plan -> Footprint.fits(plan.bytes()))
            .toList();
    for (int i = 0;
        i < Math.min(PLANS_BUILT, plans.size())
            && (i == 0 || plans.get(i).bytes() < SMALL_PLAN_BYTES)
            && !search.isAbandoned();
        i++) {
      Schema schema = plans.get(i).build();
      if (Costs.canState(search.instance(), schema)) {
        search.offer(schema, plans.get(i).name());
      }
    }
  }
}
