package org.mapschema.heuristics.internal.large;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.design.Geometry;

/** Anneals the {@link PlaneShape}s of orders near s/q, and pours the inputs into the best. */
final class WeightedPlanes implements Phase {
  /** The share of room that is left for the inputs' grain. */
  static final double MARGIN = 0.0004;

  private static final int MOST_ORDER = 13;
  private static final int LEAST_INPUTS_PER_REDUCER = 40;

  /** Beyond this s/q, the programs are too slow for annealing to get far. */
  private static final int QUICK_SPREAD = 8;

  private static final int FIRST_MOVES = 200;

  /** A move solves a linear program, and counts as so many steps of the other searches. */
  private static final int STEPS_PER_MOVE = 50;

  /** It ends after so many runs, for each line of the largest plane, that brought nothing. */
  private static final int PATIENCE_PER_LINE = 2;

  @Override
  public int percent(Search search) {
    Instance instance = search.instance();
    double spread = Phases.spread(instance);
    return instance.problem() == Problem.A2A
            && spread > 1.5
            && spread < MOST_ORDER + 1.5
            && instance.inputCount() >= LEAST_INPUTS_PER_REDUCER * spread
        ? (int) (12 + (spread < QUICK_SPREAD ? 18 * Phases.bulk(instance) : 0))
        : 0;
  }

  @Override
  public void run(Search search, Allowance allowance) {
    double spread = Phases.spread(search.instance());
    int[] orders =
        IntStream.rangeClosed(2, MOST_ORDER)
            .filter(
                n ->
                    Geometry.exists(n)
                        && n > Math.max(0.8 * spread, spread - 1.5)
                        && n < 1.2 * spread + 1)
            .toArray();
    SplittableRandom seeds = new SplittableRandom(search.options().seed() + 31 * search.cutoff());
    List<Runnable> threads =
        Stream.generate(seeds::split)
            .limit(orders.length == 0 ? 0 : allowance.threads())
            .<Runnable>map(
                random ->
                    () -> {
                      long movesLeft = search.options().iterationLimit() / STEPS_PER_MOVE;
                      double best = Double.POSITIVE_INFINITY;
                      int patience =
                          PATIENCE_PER_LINE * (int) Geometry.projectivePoints(2, Ints.max(orders));
                      for (int run = 0, idle = 0;
                          idle < patience && movesLeft > 0 && !allowance.isSpent();
                          run++, idle++) {
                        long moves = Math.min(movesLeft, FIRST_MOVES * (1L + run / 2));
                        movesLeft -= moves;
                        Optional<PlaneShape> shape =
                            anneal(
                                search.objective(),
                                spread * (1 + MARGIN),
                                orders[random.nextInt(orders.length)],
                                moves,
                                random,
                                allowance);
                        if (shape.isPresent()
                            && value(search, shape.get()) < (double) search.cutoff()) {
                          idle = value(search, shape.get()) < best ? 0 : idle;
                          best = Math.min(best, value(search, shape.get()));
                          Plan plan =
                              Pouring.plan(search.instance(), search.objective(), shape.get());
                          search.offer(plan.build(), plan.name());
                        }
                      }
                    })
            .toList();
    if (!threads.isEmpty()) {
      Threads.inParallel(search, threads);
    }
  }

  private static double value(Search search, PlaneShape shape) {
    return search.objective() == Objective.COST
        ? shape.cost / shape.weight * (double) search.instance().totalSize()
        : shape.reducers;
  }

  /** The best shape met that holds the weight. */
  private static Optional<PlaneShape> anneal(
      Objective objective,
      double spread,
      int order,
      long moves,
      SplittableRandom random,
      Allowance allowance) {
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
    double hot = (cost ? 0.02 : 0.1) * StrictMath.pow(5, random.nextDouble());
    ToDoubleFunction<PlaneShape> value =
        each -> cost ? each.cost : each.reducers - each.weight / (2 * spread);
    Optional<PlaneShape> best = Optional.empty();
    for (long move = 0; move < moves && !allowance.isSpent(); move++) {
      if (shape.weight > spread * (1 - 1e-6)
          && (best.isEmpty() || value.applyAsDouble(shape) < value.applyAsDouble(best.get()))) {
        best = Optional.of(shape);
      }
      PlaneShape next = new PlaneShape(shape);
      do {
        next.mutate(random, widening);
      } while (random.nextInt(5) < 2);
      double tried = energy.applyAsDouble(next);
      if (tried - present
          < -hot
              * (1 - 0.8 * (double) move / (double) moves)
              * StrictMath.log(random.nextDouble())) {
        shape = next;
        present = tried;
      }
    }
    return best;
  }
}
