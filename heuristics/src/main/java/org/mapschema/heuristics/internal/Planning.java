package org.mapschema.heuristics.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.Scheduler;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Plans;
import org.mapschema.heuristics.internal.paper.PaperSchemas;

/** What other modules need of the planner, besides its table. */
public final class Planning {
  public static final Scheduler PLANNER = new Scheduler(PlannerTable.ROWS);

  private record Yardstick(Optional<Incumbent> best) {}

  private Planning() {}

  /**
   * A schema that is quick to build, whatever the search has found: the paper's, where that
   * applies.
   */
  public static Optional<Incumbent> yardstick(SearchContext search) {
    if (Kinds.COMPLETE.test(search)) {
      return PaperSchemas.best(search);
    }
    return search.once(
            Yardstick.class,
            () -> {
              SearchContext own = search.again(Duration.ofSeconds(1));
              PLANNER.construct(own);
              return new Yardstick(own.close().best());
            })
        .best;
  }

  /** Why the schema would not fit in memory. */
  public static Optional<String> refusal(Instance instance) {
    // Pairing half-capacity bins is the leanest schema that always exists.
    if (instance.pairs().isListed() && instance.pairs().isStored()) {
      return Optional.empty();
    }
    return PaperSchemas.refusal(
        instance.whole().withCapacity(instance.capacity()), Options.defaults());
  }

  /**
   * The best construction for any feasible instance that about so much time finds, with no bound
   * and no search. It is not verified yet.
   *
   * @throws InputException if it would not fit in memory
   */
  public static Schema constructed(Instance instance, Duration time) {
    if (!Feasibility.needsSearch(instance)) {
      return instance.pairCount() == 0
          ? Schema.of()
          : Schema.of(Items.range(0, instance.inputCount()));
    }
    refusal(instance)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    Normalised normalised = new Normalised(instance);
    Budget budget = new Budget(Options.defaults().withTimeLimit(time));
    List<Plan> plans =
        Plans.of(
            normalised.instance(),
            normalised.instance().capacity(),
            Objective.COST,
            budget::isSpent);
    Plan leanest = Collections.min(plans, Comparator.comparingLong(Plan::bytes));
    return normalised.restore(
        plans.stream()
            .filter(plan -> Footprint.fits(plan.bytes()))
            .findFirst()
            .orElse(leanest)
            .build());
  }
}
