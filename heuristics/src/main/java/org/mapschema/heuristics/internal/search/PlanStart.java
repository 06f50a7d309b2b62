package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Longs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Plans;

/**
 * One of the best weighted constructions. A plan for a slightly wrong capacity often repairs to
 * something better than the right one.
 */
final class PlanStart implements Start {
  /** Half the time the capacity is off by some steps of this part of it, from one below. */
  private static final int STEPS_PER_CAPACITY = 50;

  private static final int STEPS_TRIED = 8;

  /** Where a step is a single unit, and so may be far more than that part. */
  private static final int UNIT_STEPS_TRIED = 3;

  private static final int PLANS_TRIED = 8;

  private final Improver improver;
  private final SearchBudget budget;
  private final Map<Long, List<Plan>> plansByCapacity = new HashMap<>();

  PlanStart(Improver improver, SearchBudget budget) {
    this.improver = improver;
    this.budget = budget;
  }

  @Override
  public boolean suits() {
    return !improver.instance.pairs().isListed()
        && HeaviestPair.of(improver.instance).size() <= improver.instance.room().ordinary();
  }

  @Override
  public Optional<Draft> draw(long work) {
    Instance instance = improver.instance;
    SplittableRandom random = budget.random;
    long q = instance.room().ordinary();
    long step = Math.max(1, q / STEPS_PER_CAPACITY);
    int steps =
        random.nextBoolean() ? 0 : random.nextInt(step > 1 ? STEPS_TRIED : UNIT_STEPS_TRIED) - 1;
    long capacity =
        Longs.constrainToRange(q + step * steps, HeaviestPair.of(instance).size(), 2 * q);
    List<Plan> plans =
        plansByCapacity.computeIfAbsent(
            capacity, c -> Plans.loose(instance, c, improver.objective, budget::isSpent));
    Plan plan = plans.get(random.nextInt(1 + random.nextInt(Math.min(plans.size(), PLANS_TRIED))));
    return improver.improve(Draft.reducersOf(plan.build()), plan.name(), work, false);
  }
}
