package org.mapschema.heuristics.internal.construct;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.Planning;

/** Designs on bins, weighted transversal designs and their X2Y counterparts. */
public final class WeightedPlans implements Constructor {
  /** Plans are priced by estimates, so the best few are built if they are this small. */
  private static final long SMALL_PLAN_BYTES = 40 << 20;

  private static final int SMALL_PLAN_INPUTS = 100_000;
  private static final int PLANS_BUILT = 4;

  /** Below these, the local search does more with the time than a search of layouts. */
  private static final int LEAST_INPUTS = 250;

  private static final int LEAST_SPREAD = 5;

  /** About what pricing two layouts takes. */
  private static final long LEAST_NANOS_PER_INPUT = 700;

  private static final long LEAST_LAYOUT_NANOS = 500_000_000;
  private static final int LAYOUT_PERCENT = 35;
  private static final int PLAIN_PERCENT = 15;

  private record Chosen(Optional<Decomposition> decomposition) {}

  /** The best transversal design for a large A2A instance. It is looked for once in a run. */
  public static Optional<Decomposition> decomposition(Search search) {
    return search.once(Chosen.class, () -> new Chosen(searchLayouts(search))).decomposition;
  }

  private static Optional<Decomposition> searchLayouts(Search search) {
    Instance instance = search.instance();
    if (instance.problem() != Problem.A2A
        || instance.inputCount() < LEAST_INPUTS
        || instance.totalSize() / instance.capacity() < LEAST_SPREAD
        || search.isOver()
        || search.nanosLeft() <= LEAST_NANOS_PER_INPUT * instance.inputCount()) {
      return Optional.empty();
    }
    long nanos = Math.max(LEAST_LAYOUT_NANOS, search.nanosLeft() / 100 * LAYOUT_PERCENT);
    return new LayoutSearch(PlanContext.of(search, search.objective(), search::isOver))
        .best(search.phase(100, Duration.ofNanos(nanos)))
        .filter(found -> Footprint.fits(found.plan().bytes()));
  }

  @Override
  public boolean suits(Search search) {
    return Planning.isThePapers(search.instance());
  }

  @Override
  public void offer(Search search) {
    // Under a reducer limit, the plan with the fewest reducers may be the only one that counts.
    for (Objective objective :
        search.options().maxReducers().isPresent()
            ? EnumSet.of(search.objective(), Objective.REDUCERS)
            : EnumSet.of(search.objective())) {
      if (!search.isSettled()) {
        offerBest(search, objective);
      }
    }
  }

  private static void offerBest(Search search, Objective objective) {
    Optional<Plan> laidOut = decomposition(search).map(Decomposition::plan);
    BooleanSupplier hurry =
        laidOut.isPresent()
            ? search.phase(PLAIN_PERCENT, search.options().timeLimit())
            : search::isOver;
    List<Plan> plain =
        laidOut.isPresent() && search.isOver()
            ? List.of()
            : Plans.of(search.instance(), PlanContext.of(search, objective, hurry));
    List<Plan> plans =
        Stream.concat(plain.stream(), laidOut.stream())
            .sorted(Plan.order(objective))
            .filter(plan -> Footprint.fits(plan.bytes()))
            .toList();
    for (int i = 0;
        i < Math.min(PLANS_BUILT, plans.size())
            && (i == 0
                || (plans.get(i).bytes() < SMALL_PLAN_BYTES
                    && search.instance().inputCount() < SMALL_PLAN_INPUTS
                    && !search.isAbandoned()));
        i++) {
      Schema schema = plans.get(i).build(search.grace()::endsBuilding);
      if (Costs.canState(search.instance(), schema)) {
        search.offer(schema, plans.get(i).name());
      }
    }
  }
}
