package org.mapschema.heuristics.internal.search;

import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;

/**
 * One attempt on the current schema.
 *
 * @param name the technique's
 * @param anneals whether {@link Annealing} goes before {@link WeightedRepair}
 */
public record Refinement(String name, boolean anneals) implements Subsolver {
  public static final Refinement ANNEALING = new Refinement("annealing", true);
  public static final Refinement PAIR_WEIGHTING = new Refinement("pair-weighting", false);

  @Override
  public boolean suits(SearchContext search) {
    return search.current().isPresent();
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    // For the cost, annealing gains the more, and gets four times the work.
    long work =
        anneals
            ? 2 * budget.work()
            : search.objective() == Objective.COST ? budget.work() / 2 : budget.work();
    Incumbent from = search.current().orElseThrow();
    new SchemaImprover(search, budget.withWork(work)).improve(from.schema(), from.by(), anneals);
  }
}
