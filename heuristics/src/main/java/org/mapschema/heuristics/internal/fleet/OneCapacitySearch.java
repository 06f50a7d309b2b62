package org.mapschema.heuristics.internal.fleet;

import java.util.Arrays;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.heuristics.internal.search.LocalSearch;

/** {@link FleetPlans} from all techniques, which do their best at one capacity. */
public final class OneCapacitySearch implements Subsolver {
  /**
   * Where the large reducers add less than this share of room, the plan without them gets most of
   * the time.
   */
  private static final double LITTLE_ROOM = 0.01;

  @Override
  public String name() {
    return "one-capacity";
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Instance instance = search.instance();
    ReducerRoom room = instance.room();
    FleetPlans plans = new FleetPlans(search, budget, solver::solve);
    long[] loads = search.best().map(best -> best.schema().loads(instance)).orElse(new long[0]);
    // If a search can go on with the fleet itself, it keeps more of the time.
    boolean searchesOn =
        instance.inputCount() <= LocalSearch.MOST_INPUTS || instance.pairs().isListed();
    if (loads.length > 0 && loads.length <= room.tiers().get(0).count()) {
      plans.fromLargest(searchesOn ? 0.6 : 0.8);
    }
    double extra =
        Arrays.stream(loads)
            .mapToDouble(load -> (double) Math.max(0, load - room.ordinary()))
            .sum();
    boolean little = extra < LITTLE_ROOM * (double) room.ordinary() * loads.length;
    if (!budget.isSpent()) {
      plans.fromOrdinary(little || !searchesOn ? 0.85 : 0.35);
    }
  }
}
