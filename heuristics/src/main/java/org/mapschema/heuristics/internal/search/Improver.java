package org.mapschema.heuristics.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;

/** Runs the local searches on one schema for a given amount of work. */
final class Improver {
  private static final int BATCH = 32;

  final Instance instance;
  final Objective objective;
  private final int maxReducers;
  private final long lowerBound;
  private final Effort effort;

  /** It stops early at a value of {@code lowerBound}. */
  Improver(
      Instance instance, Objective objective, int maxReducers, long lowerBound, Effort effort) {
    this.instance = instance;
    this.objective = objective;
    this.maxReducers = maxReducers;
    this.lowerBound = lowerBound;
    this.effort = effort;
  }

  /** The same search on another instance, without a bound. */
  Improver on(Instance other) {
    return new Improver(other, objective, maxReducers, 0, effort);
  }

  /** Better drafts first; those over the reducer limit come last, the nearest first. */
  Comparator<Draft> order() {
    int enough = objective == Objective.COST ? maxReducers : 0;
    return Comparator.<Draft>comparingInt(draft -> Math.max(enough, draft.reducers().size()))
        .thenComparingLong(Draft::cost);
  }

  /**
   * Makes any reducers valid and improves them; empty if the effort ran out before they were valid.
   */
  Optional<Draft> improve(List<int[]> start, String origin, long work, boolean anneal) {
    PairWeights weights = new PairWeights(instance, objective, effort);
    Cover cover = new Cover(instance, weights::initial);
    if (!Greedy.complete(cover, start, effort.random, effort::isSpent)) {
      return Optional.empty();
    }
    long left = work;
    if (anneal && cover.reducerCount <= maxReducers) {
      new Annealing(cover, effort).cool(work / 4 * 3);
      cover.reweigh(weights::initial);
      if (!Greedy.complete(cover, List.of(), effort.random, effort::isSpent)) {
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
    Repair repair = new Repair(cover, weights, minimised, maxReducers, effort.random);
    while (repair.work() < work && repair.best() > enough && !effort.isSpent()) {
      long steps = Math.min(BATCH, effort.stepsLeft());
      for (int step = 0; step < steps; step++) {
        repair.step();
      }
      effort.took(steps);
    }
  }
}
