package org.mapschema.heuristics.internal.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;

/** Runs the local searches on one schema for a given amount of work. */
final class Improver {
  private static final int BATCH = 32;

  final Instance instance;

  /** Inputs that need not meet each other. */
  final BitSet hub;

  final Objective objective;
  private final int maxReducers;
  private final long lowerBound;
  private final SearchBudget budget;

  /** It stops early at a value of {@code lowerBound}. */
  Improver(
      Instance instance,
      BitSet hub,
      Objective objective,
      int maxReducers,
      long lowerBound,
      SearchBudget budget) {
    this.instance = instance;
    this.hub = hub;
    this.objective = objective;
    this.maxReducers = maxReducers;
    this.lowerBound = lowerBound;
    this.budget = budget;
  }

  /** The total size over the capacity. */
  double spread() {
    return (double) instance.totalSize() / (double) instance.room().ordinary();
  }

  /** The same search on cells, without a bound. */
  Improver on(CellInstance cells) {
    return new Improver(cells.instance(), cells.hub(), objective, maxReducers, 0, budget);
  }

  /** Better drafts first; those over the reducer limit come last, the nearest first. */
  Comparator<Draft> order() {
    int enough = objective == Objective.COST ? maxReducers : 0;
    return Comparator.<Draft>comparingInt(draft -> Math.max(enough, draft.reducers().size()))
        .thenComparingLong(Draft::cost);
  }

  /** Makes any reducers valid and improves them; empty if they could not be made valid in time. */
  Optional<Draft> improve(List<int[]> start, String origin, long work, boolean anneal) {
    PairWeights weights = new PairWeights(instance, objective, budget);
    Cover cover = new Cover(instance, hub, weights::initial);
    if (!Greedy.complete(cover, start, budget.random, budget::isSpent)) {
      return Optional.empty();
    }
    long left = work;
    if (anneal && cover.reducerCount <= maxReducers) {
      new Annealing(cover, budget).cool(work / 4 * 3);
      cover.reweigh(weights::initial);
      if (!Greedy.complete(cover, List.of(), budget.random, budget::isSpent)) {
        return Optional.empty();
      }
      left = work / 4;
    }
    if (objective == Objective.REDUCERS || cover.reducerCount > maxReducers) {
      repair(
          cover,
          weights,
          Objective.REDUCERS,
          objective == Objective.COST ? maxReducers : lowerBound,
          left);
      if (objective == Objective.REDUCERS || cover.saved().size() > maxReducers) {
        return Optional.of(Draft.of(instance, cover.saved(), origin));
      }
      return improve(cover.saved(), origin, left, false)
          .or(() -> Optional.of(Draft.of(instance, cover.saved(), origin)));
    }
    repair(cover, weights, Objective.COST, lowerBound, left);
    return Optional.of(Draft.of(instance, cover.saved(), origin));
  }

  private void repair(
      Cover cover, PairWeights weights, Objective minimised, long enough, long work) {
    Repair repair = new Repair(cover, weights, minimised, maxReducers, budget.random);
    while (repair.work() < work && repair.best() > enough && !budget.isSpent()) {
      long steps = Math.min(BATCH, budget.stepsLeft());
      for (int step = 0; step < steps; step++) {
        repair.step();
      }
      budget.took(steps);
    }
  }
}
