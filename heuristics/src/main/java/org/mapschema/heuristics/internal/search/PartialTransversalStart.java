package org.mapschema.heuristics.internal.search;

import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.heuristics.internal.construct.Plans;
import org.mapschema.heuristics.internal.design.Geometry;

/**
 * A transversal design on as many of the smaller inputs as about fill it; the largest need more
 * copies anyway.
 */
final class PartialTransversalStart implements Start {
  /** The order, and how full the design is, are drawn from ranges around s/q and around full. */
  private static final double LEAST_ORDER_PER_SPREAD = 0.92;

  private static final double MOST_ORDER_PER_SPREAD = 1.08;
  private static final double LEAST_FILL = 0.94;
  private static final double MOST_FILL = 1.03;

  private final Improver improver;
  private final SearchBudget budget;

  PartialTransversalStart(Improver improver, SearchBudget budget) {
    this.improver = improver;
    this.budget = budget;
  }

  @Override
  public boolean suits() {
    return improver.instance.problem() == Problem.A2A
        && improver.instance.room().isUniform()
        && improver.spread() > 2;
  }

  @Override
  public Optional<Draft> draw(long work) {
    Instance instance = improver.instance;
    int order =
        IntStream.iterate(
                Math.max(
                    2,
                    (int)
                        (improver.spread()
                            * budget.between(LEAST_ORDER_PER_SPREAD, MOST_ORDER_PER_SPREAD))),
                n -> n - 1)
            .filter(Geometry::exists)
            .findFirst()
            .orElseThrow();
    long room =
        (long)
            (order * (double) instance.room().ordinary() * budget.between(LEAST_FILL, MOST_FILL));
    int skipped = 0;
    for (long left = instance.totalSize(); left > room && skipped < instance.inputCount() - 2; ) {
      left -= instance.size(skipped++);
    }
    return improver.improve(
        Draft.reducersOf(Plans.partialTransversal(instance, skipped, order)),
        "transversal design of order " + order,
        work,
        false);
  }
}
