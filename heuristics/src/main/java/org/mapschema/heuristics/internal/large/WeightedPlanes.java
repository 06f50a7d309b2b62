package org.mapschema.heuristics.internal.large;

import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.heuristics.internal.construct.Spread;
import org.mapschema.heuristics.internal.design.Geometry;
import org.mapschema.heuristics.internal.search.Cooling;

/** Anneals the {@link PlaneShape}s of orders near s/q, and fills the best with the inputs. */
public final class WeightedPlanes implements Subsolver {
  /** A larger plane's linear program is too slow to solve at each move. */
  private static final int MOST_ORDER = 13;

  /** Coarser inputs do not follow the weights closely enough. */
  private static final int LEAST_INPUTS_PER_REDUCER = 40;

  /** The first runs are short, to try each order soon; later ones grow. */
  private static final int FIRST_MOVES = 200;

  /** A move solves a linear program, and counts as so many steps of the other searches. */
  private static final int STEPS_PER_MOVE = 50;

  /** It ends after so many runs, for each line of the largest plane, that brought nothing. */
  private static final int PATIENCE_PER_LINE = 2;

  @Override
  public String name() {
    return "weighted-planes";
  }

  @Override
  public boolean suits(SearchContext search) {
    double spread = Spread.of(search.instance());
    return spread > 1.5
        && search.instance().inputCount() >= LEAST_INPUTS_PER_REDUCER * spread
        && orders(spread).length > 0;
  }

  private static int[] orders(double spread) {
    return IntStream.rangeClosed(2, MOST_ORDER)
        .filter(
            n ->
                Geometry.exists(n)
                    && n > Math.max(0.8 * spread, spread - 1.5)
                    && n < 1.2 * spread + 1)
        .toArray();
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Threads.onEach(search, budget, own -> annealShapes(search, own));
  }

  private static void annealShapes(SearchContext search, Budget budget) {
    double spread = Spread.of(search.instance());
    int[] orders = orders(spread);
    double best = Double.POSITIVE_INFINITY;
    long patience = PATIENCE_PER_LINE * Geometry.projectivePoints(2, Ints.max(orders));
    for (int run = 0, idle = 0; idle < patience && !budget.isSpent(); run++, idle++) {
      Optional<PlaneShape> shape =
          anneal(
              search.objective(),
              spread * (1 + PlaneShape.MARGIN),
              orders[budget.random().nextInt(orders.length)],
              FIRST_MOVES * (1L + run / 2),
              budget);
      if (shape.isPresent() && value(search, shape.get()) < (double) search.cutoff()) {
        idle = value(search, shape.get()) < best ? 0 : idle;
        best = Math.min(best, value(search, shape.get()));
        PlaneFilling.plan(search.instance(), search.objective(), shape.get()).offerTo(search);
      }
    }
  }

  private static double value(SearchContext search, PlaneShape shape) {
    return search.objective() == Objective.COST
        ? shape.cost / shape.weight * (double) search.instance().totalSize()
        : shape.reducers;
  }

  /** The best shape met that holds the weight. */
  private static Optional<PlaneShape> anneal(
      Objective objective, double spread, int order, long moves, Budget budget) {
    SplittableRandom random = budget.random();
    boolean cost = objective == Objective.COST;
    boolean widening = order + 1.0 / (order + 1) < spread;
    // In reducers' worth. Weight costs about 2 s/q at the margin, and a lack of it must cost more.
    double lackPrice = spread * ((widening ? 4.5 : 2) + 3 * random.nextDouble());
    ToDoubleFunction<PlaneShape> energy =
        shape -> {
          shape.weigh(cost ? spread : 1.05 * spread, cost ? 1 / lackPrice : 0);
          double lack = spread - shape.weight;
          return cost
              ? shape.cost + lackPrice * lack
              : shape.reducers + (lack > 0 ? lackPrice : spread / 2) * lack;
        };
    PlaneShape shape = new PlaneShape(order);
    if (widening) {
      shape.widenPencil(random);
    }
    double present = energy.applyAsDouble(shape);
    double hot = cost ? budget.around(0.02, 0.1) : budget.around(0.1, 0.5);
    ToDoubleFunction<PlaneShape> value =
        each -> cost ? each.cost : each.reducers - each.weight / (2 * spread);
    Optional<PlaneShape> best = Optional.empty();
    for (Cooling cooling = new Cooling(budget, 1, hot, 0.3 * hot, moves);
        cooling.goesOn();
        budget.took(STEPS_PER_MOVE)) {
      if (shape.weight > spread * (1 - 1e-6)
          && (best.isEmpty() || value.applyAsDouble(shape) < value.applyAsDouble(best.get()))) {
        best = Optional.of(shape);
      }
      PlaneShape next = new PlaneShape(shape);
      do {
        next.mutate(random, widening);
      } while (random.nextInt(5) < 2);
      double tried = energy.applyAsDouble(next);
      if (tried - present < Cooling.tolerance(cooling.temperature(), random.nextInt())) {
        shape = next;
        present = tried;
      }
    }
    return best;
  }
}
