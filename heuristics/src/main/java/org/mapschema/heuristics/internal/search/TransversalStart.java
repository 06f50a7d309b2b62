package org.mapschema.heuristics.internal.search;

import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.heuristics.internal.construct.Plans;
import org.mapschema.heuristics.internal.construct.Spread;
import org.mapschema.heuristics.internal.design.Geometry;

/**
 * A transversal design on as many of the smaller inputs as about fill it; the largest need more
 * copies anyway.
 */
public final class TransversalStart implements Subsolver {
  /** The order, and how full the design is, are drawn from ranges around s/q and around full. */
  private static final double LEAST_ORDER_PER_SPREAD = 0.92;

  private static final double MOST_ORDER_PER_SPREAD = 1.08;
  private static final double LEAST_FILL = 0.94;
  private static final double MOST_FILL = 1.03;

  @Override
  public String name() {
    return "transversal-start";
  }

  @Override
  public boolean suits(SearchContext search) {
    return Spread.of(search.instance()) > 2;
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Instance instance = search.instance();
    double wanted =
        Spread.of(instance)
            * budget.random().nextDouble(LEAST_ORDER_PER_SPREAD, MOST_ORDER_PER_SPREAD);
    int order =
        IntStream.iterate(Math.max(2, (int) wanted), n -> n - 1)
            .filter(Geometry::exists)
            .findFirst()
            .orElseThrow();
    double room =
        order
            * (double) instance.room().ordinary()
            * budget.random().nextDouble(LEAST_FILL, MOST_FILL);
    int skipped = 0;
    for (long left = instance.totalSize();
        (double) left > room && skipped < instance.inputCount() - 2; ) {
      left -= instance.size(skipped++);
    }
    new SchemaImprover(search, budget)
        .improve(
            Plans.partialTransversal(instance, skipped, order),
            "transversal design of order " + order,
            false);
  }
}
