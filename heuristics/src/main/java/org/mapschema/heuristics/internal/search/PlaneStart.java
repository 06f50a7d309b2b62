package org.mapschema.heuristics.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Problem;
import org.mapschema.heuristics.internal.design.Geometry;

/** A projective plane of an order near s/q, with the inputs annealed onto its points. */
final class PlaneStart implements Start {
  private static final int MOST_ORDER = 16;

  /** A smaller plane is mostly overloaded, and a larger one mostly empty. */
  private static final double LEAST_ORDER_PER_SPREAD = 0.8;

  private static final double MOST_ORDER_PER_SPREAD = 1.3;

  private final Improver improver;
  private final SearchBudget budget;
  private final int[] orders;

  PlaneStart(Improver improver, SearchBudget budget) {
    this.improver = improver;
    this.budget = budget;
    double spread = improver.spread();
    orders =
        IntStream.rangeClosed(2, MOST_ORDER)
            .filter(
                n ->
                    Geometry.exists(n)
                        && n > LEAST_ORDER_PER_SPREAD * spread - 0.5
                        && n < MOST_ORDER_PER_SPREAD * spread + 1)
            .toArray();
  }

  @Override
  public boolean suits() {
    return improver.instance.problem() == Problem.A2A && orders.length > 0;
  }

  @Override
  public Optional<Draft> draw(long work) {
    int order = orders[budget.random.nextInt(orders.length)];
    List<int[]> lines =
        new Embedding(improver.instance, order, improver.objective, budget).reducers(work);
    return improver.improve(lines, "plane of order " + order, work, false);
  }
}
