package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.heuristics.internal.design.CyclicCoverings;

/** Looks for a covering with a symmetry that beats the best schema. */
final class CyclicSearch {
  /** A move is this many times cheaper than a step of the other searches. */
  private static final int MOVES_PER_STEP = 16;

  /** One group of symmetries gets a part of the moves, but enough to settle. */
  private static final int GROUPS_TRIED = 8;

  private static final int LEAST_MOVES_PER_GROUP = 200_000;

  private final Improver improver;
  private final SearchBudget budget;
  private final int points;
  private final long blockSize;
  private final CyclicCoverings coverings;

  CyclicSearch(Improver improver, SearchBudget budget) {
    this.improver = improver;
    this.budget = budget;
    points = improver.instance.inputCount();
    blockSize = improver.instance.room().common();
    coverings = new CyclicCoverings(points, Ints.saturatedCast(blockSize), budget.random);
  }

  /** Symmetry pays where inputs are equal and the blocks are about as many as they, or more. */
  boolean suits(Draft best) {
    return improver.instance.problem() == Problem.A2A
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
}
