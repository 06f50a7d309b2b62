package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.heuristics.internal.design.CyclicCoverings;
import org.mapschema.heuristics.internal.design.SteinerSearch;

/** Looks for a covering with a symmetry that beats the best schema. */
final class CyclicSearch {
  /** A move is this many times cheaper than a step of the other searches. */
  private static final int MOVES_PER_STEP = 16;

  /** One group of symmetries gets a part of the moves, but enough to settle. */
  private static final int GROUPS_TRIED = 8;

  private static final int LEAST_MOVES_PER_GROUP = 200_000;

  /** Exact designs on up to so many points more, or fewer, are adapted. */
  private static final int MOST_DROPPED = 5;

  private static final int MOST_ADDED = 2;
  private static final int EXACT_STEPS_PER_MOVE = 10;
  private static final int MOST_EXACT_POINTS = 400;

  private final Improver improver;
  private final SearchBudget budget;
  private final int points;
  private final long blockSize;
  private final CyclicCoverings coverings;

  /** By their number of points. */
  private final Map<Integer, SteinerSearch> exact = new HashMap<>();

  CyclicSearch(Improver improver, SearchBudget budget) {
    this.improver = improver;
    this.budget = budget;
    points = improver.instance.inputCount();
    blockSize = improver.instance.room().largest();
    coverings = new CyclicCoverings(points, Ints.saturatedCast(blockSize), budget.random);
  }

  /** Symmetry pays where inputs are equal and the blocks are about as many as they, or more. */
  boolean suits(Draft best) {
    return improver.instance.problem() == Problem.A2A
        && improver.instance.room().isUniform()
        && improver.instance.size(0) == 1
        && blockSize >= 3
        && 4 * best.reducers().size() >= 3 * points;
  }

  /** Polishes each covering that it finds, and stops once {@code improves} takes one. */
  void run(Draft best, long work, long polishing, Predicate<Optional<Draft>> improves) {
    long most =
        improver.objective == Objective.COST
            ? (best.cost() - 1) / blockSize
            : best.reducers().size() - 1L;
    // The more blocks there are for each point, the less the other searches can do.
    long moves = work / blockSize * (2 * best.reducers().size() >= 3 * points ? 4 : 1) / 2;
    if (adaptsExactDesign(most, moves * EXACT_STEPS_PER_MOVE, polishing, improves)) {
      return;
    }
    for (long end = coverings.moves() + moves; coverings.moves() < end && !budget.isSpent(); ) {
      long before = coverings.moves();
      Optional<List<int[]>> blocks =
          coverings.attempt(most, Math.max(LEAST_MOVES_PER_GROUP, moves / GROUPS_TRIED));
      budget.took((coverings.moves() - before) / MOVES_PER_STEP);
      if (blocks.isPresent()
          && improves.test(improver.improve(blocks.get(), "cyclic covering", polishing, false))) {
        return;
      }
    }
  }

  private boolean adaptsExactDesign(
      long most, long steps, long polishing, Predicate<Optional<Draft>> improves) {
    int k = Ints.saturatedCast(blockSize);
    for (int v = points - MOST_ADDED;
        v <= Math.min(MOST_EXACT_POINTS, points + MOST_DROPPED);
        v++) {
      // An added point needs blocks of its own, and each dropped one after the first saves a few.
      long change =
          v < points ? (long) (points - v) * points / k : -3L * Math.max(0, v - points - 1);
      if (SteinerSearch.blockCount(v, k).stream().noneMatch(count -> count + change <= most)) {
        continue;
      }
      SteinerSearch search = exact.computeIfAbsent(v, count -> new SteinerSearch(count, k));
      for (long end = search.steps() + steps;
          !search.isExhausted() && search.steps() < end && !budget.isSpent(); ) {
        long before = search.steps();
        Optional<List<int[]>> blocks = search.attempt(budget::isSpent);
        budget.took((search.steps() - before) / EXACT_STEPS_PER_MOVE / MOVES_PER_STEP);
        if (blocks.isPresent()
            && improves.test(
                improver.improve(
                    blocks.get().stream()
                        .map(
                            block -> Arrays.stream(block).filter(point -> point < points).toArray())
                        .toList(),
                    "Steiner system",
                    polishing,
                    false))) {
          return true;
        }
      }
    }
    return false;
  }
}
