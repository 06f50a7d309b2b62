package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Longs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Plans;
import org.mapschema.heuristics.internal.design.Geometry;

/**
 * Draws a starting point at random and improves it: a plan, a plane, a coarser search, or nothing.
 */
final class Starts {
  private static final int MOST_PLANE_ORDER = 16;
  private static final int MOST_CELLS_PER_REDUCER = 24;

  private static final double COARSE_SHARE = 0.3;
  private static final double PLANE_SHARE = 0.6;
  private static final double PARTIAL_GRID_SHARE = 0.5;

  private final Improver improver;
  private final Instance instance;
  private final Effort effort;
  private final double spread;
  private final Map<Long, List<Plan>> plansByCapacity = new HashMap<>();

  Starts(Improver improver, Effort effort) {
    this.improver = improver;
    this.effort = effort;
    instance = improver.instance;
    spread = (double) instance.totalSize() / (double) instance.capacity();
  }

  Optional<Draft> draw(long work) {
    boolean manyPerReducer = instance.inputCount() > 6 * spread;
    return manyPerReducer && effort.random.nextDouble() < COARSE_SHARE
        ? fromCoarse(work)
        : drawDirectly(work, true);
  }

  private Optional<Draft> drawDirectly(long work, boolean withPlans) {
    int[] orders =
        IntStream.rangeClosed(2, MOST_PLANE_ORDER)
            .filter(n -> Geometry.exists(n) && n > 0.8 * spread - 0.5 && n < 1.3 * spread + 1)
            .toArray();
    if (instance.problem() == Problem.A2A
        && orders.length > 0
        && effort.random.nextDouble() < PLANE_SHARE) {
      int order = orders[effort.random.nextInt(orders.length)];
      List<int[]> lines = new Embedding(instance, order, improver.objective, effort).reducers(work);
      return improver.improve(lines, "plane of order " + order, work, false);
    }
    return withPlans && effort.random.nextInt(6) > 0
        ? fromPlan(work)
        : improver.improve(List.of(), "greedy", work, improver.objective == Objective.COST);
  }

  /** A plan for a slightly wrong capacity often repairs to something better than the right one. */
  private Optional<Draft> fromPlan(long work) {
    if (instance.problem() == Problem.A2A
        && spread > 2
        && effort.random.nextDouble() < PARTIAL_GRID_SHARE) {
      return fromPartialGrid(work);
    }
    long q = instance.capacity();
    long step = Math.max(1, q / 50);
    long capacity =
        Longs.constrainToRange(
            q
                + step
                    * (effort.random.nextBoolean()
                        ? 0
                        : effort.random.nextInt(step > 1 ? 8 : 3) - 1),
            HeaviestPair.of(instance).size(),
            2 * q);
    List<Plan> plans =
        plansByCapacity.computeIfAbsent(
            capacity, c -> Plans.of(instance, c, improver.objective, effort::isSpent));
    Plan plan =
        plans.get(effort.random.nextInt(1 + effort.random.nextInt(Math.min(plans.size(), 8))));
    return improver.improve(Draft.reducersOf(plan.build()), plan.name(), work, false);
  }

  /**
   * A transversal design on as many of the smaller inputs as about fill it; the largest need more
   * copies anyway.
   */
  private Optional<Draft> fromPartialGrid(long work) {
    int order =
        IntStream.iterate(Math.max(2, (int) (spread * effort.between(0.92, 1.08))), n -> n - 1)
            .filter(Geometry::exists)
            .findFirst()
            .orElseThrow();
    long room = (long) (order * (double) instance.capacity() * effort.between(0.94, 1.03));
    int skipped = 0;
    for (long left = instance.totalSize(); left > room && skipped < instance.inputCount() - 2; ) {
      left -= instance.size(skipped++);
    }
    return improver.improve(
        Draft.reducersOf(Plans.partialGrid(instance, skipped, order)),
        "transversal design of order " + order,
        work,
        false);
  }

  private Optional<Draft> fromCoarse(long work) {
    int most = (int) Math.min(MOST_CELLS_PER_REDUCER, instance.inputCount() / spread / 1.5);
    Coarse coarse =
        new Coarse(instance, instance.capacity() / (3 + effort.random.nextInt(most - 2)));
    return new Starts(improver.on(coarse.instance()), effort)
        .drawDirectly(work / 2, false)
        .flatMap(
            draft ->
                improver.improve(
                    Draft.reducersOf(coarse.expand(draft.reducers())),
                    draft.origin(),
                    work / 2,
                    false));
  }
}
