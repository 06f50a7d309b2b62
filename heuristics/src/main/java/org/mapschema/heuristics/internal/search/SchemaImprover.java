package org.mapschema.heuristics.internal.search;

import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;

/** Runs the local searches on one schema for a budget's work, and offers the outcome. */
public record SchemaImprover(SearchContext search, Budget budget) {
  private static final String FROM = "local search from ";

  /** Steps between two looks at the clock. */
  private static final int BATCH = 32;

  /** The rest of the work polishes what annealing leaves. */
  private static final double ANNEALED = 0.75;

  /** Makes any reducers valid, if it can in time, and improves them. */
  public void improve(Schema start, String origin, boolean anneal) {
    Objective objective = search.objective();
    PairWeights weights = new PairWeights(search.instance(), objective, budget);
    Cover cover = new Cover(search.instance(), weights::initial);
    if (!Greedy.complete(cover, start, budget.random(), budget::isSpent)) {
      return;
    }
    long work = budget.work();
    if (anneal && !search.exceedsLimit(cover.reducerCount)) {
      new Annealing(cover, budget).cool((long) (ANNEALED * (double) work));
      cover.reweigh(weights::initial);
      if (!Greedy.complete(cover, Schema.of(), budget.random(), budget::isSpent)) {
        return;
      }
      work = (long) ((1 - ANNEALED) * (double) work);
    }
    // Over the reducer limit, the count has to come down before the cost.
    Objective first = search.exceedsLimit(cover.reducerCount) ? Objective.REDUCERS : objective;
    long enough = first == objective ? search.lower() : search.maxReducers();
    WeightedRepair repair =
        new WeightedRepair(cover, weights, first, search.maxReducers(), budget.random());
    while (repair.work() < work && repair.best() > enough && !budget.isSpent()) {
      long steps = Math.min(BATCH, budget.stepsLeft());
      for (int step = 0; step < steps; step++) {
        repair.step();
      }
      budget.took(steps);
    }
    search.offer(cover.saved(), FROM + origin.replace(FROM, ""));
    if (first != objective && repair.best() <= enough) {
      improve(cover.saved(), origin, false);
    }
  }
}
