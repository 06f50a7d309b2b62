package org.mapschema.heuristics.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.heuristics.internal.construct.Spread;
import org.mapschema.heuristics.internal.design.Geometry;

/** A projective plane of an order near s/q, with the inputs annealed onto its points. */
public final class PlaneStart implements Subsolver {
  /** Beyond it, the points are too many for annealing to place the inputs well. */
  private static final int MOST_ORDER = 16;

  /** A smaller plane is mostly overloaded, and a larger one mostly empty. */
  private static final double LEAST_ORDER_PER_SPREAD = 0.8;

  private static final double MOST_ORDER_PER_SPREAD = 1.3;

  @Override
  public String name() {
    return "plane-start";
  }

  @Override
  public boolean suits(SearchContext search) {
    return orders(search).length > 0;
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    int[] orders = orders(search);
    int order = orders[budget.random().nextInt(orders.length)];
    List<int[]> lines =
        new PlaneEmbedding(search.instance(), order, search.objective(), budget)
            .reducers(budget.work());
    new SchemaImprover(search, budget).improve(Schema.of(lines), "plane of order " + order, false);
  }

  private static int[] orders(SearchContext search) {
    double spread = Spread.of(search.instance());
    return IntStream.rangeClosed(2, MOST_ORDER)
        .filter(
            n ->
                n > LEAST_ORDER_PER_SPREAD * spread - 0.5
                    && n < MOST_ORDER_PER_SPREAD * spread + 1
                    && Geometry.exists(n))
        .toArray();
  }
}
