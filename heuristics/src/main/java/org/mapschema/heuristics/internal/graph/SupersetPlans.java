package org.mapschema.heuristics.internal.graph;

import java.util.OptionalLong;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.Reduction;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Superset;
import org.mapschema.heuristics.internal.paper.PaperSchemas;

/**
 * Plans all pairs, or all between two sides, and drops what the listed ones do not need. So fewer
 * pairs are never dearer than all of them.
 *
 * @param searches whether the searches run on them too, and not just the constructions
 */
public record SupersetPlans(boolean searches) implements Subsolver {
  private static final String BY = ", for more pairs";

  /** A plan that must cost more than this times the best one is not worth pruning. */
  private static final double MOST_PRUNED = 1.5;

  /** A search gains a few percent on a construction, and pruning as much. */
  private static final double MOST_GAINED = 1.08;

  /** The constructions need about this, even where the others have used up the time. */
  private static final long LEAST_NANOS = 300_000_000;

  /** The value of its construction, once there is one. */
  private static final class Built {
    volatile OptionalLong value = OptionalLong.empty();
  }

  @Override
  public String name() {
    return "more-pairs";
  }

  private static Superset superset(SearchContext search) {
    return search.once(Superset.class, () -> Superset.of(search.instance()));
  }

  /** Whether so many pairs are listed that this is likelier to win than expansion, and quicker. */
  public static boolean isDense(SearchContext search) {
    return search.instance().pairCount() > superset(search).instance().pairCount() / 8;
  }

  @Override
  public boolean suits(SearchContext search) {
    OptionalLong built = search.once(Built.class, Built::new).value;
    if (searches || built.isPresent()) {
      return searches
          && built.isPresent()
          && (double) built.getAsLong() < MOST_GAINED * (double) search.cutoff();
    }
    Superset superset = superset(search);
    double least =
        superset.leastCost()
            / (search.objective() == Objective.COST
                ? 1
                : (double) search.instance().room().largest());
    return least < MOST_PRUNED * (double) search.cutoff()
        && Feasibility.eachPairFits(superset.instance())
        && PaperSchemas.refusal(
                superset.instance().withCapacity(search.instance().capacity()), Options.defaults())
            .isEmpty();
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Superset superset = superset(search);
    Subsearch.Answer answer =
        new Subsearch(search, Reduction.onInputs(superset.instance(), superset.inputs()))
            .withinReducerLimit()
            .run(
                budget.atLeast(Math.min(LEAST_NANOS, search.options().timeLimit().toNanos())),
                wider -> {
                  solver.construct(wider);
                  if (searches) {
                    solver.improve(wider, wider.budget());
                  }
                });
    search.once(Built.class, Built::new).value =
        OptionalLong.of(answer.best().map(Incumbent::value).orElse(Long.MAX_VALUE));
    answer
        .lifted()
        .ifPresent(
            schema ->
                MergedOffers.offerPruned(
                    search, search.budget(), schema, answer.best().orElseThrow().by() + BY));
  }
}
