package org.mapschema.heuristics.internal.construct;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.Items;

/** The weighted constructions' plans for a normalised instance. */
public final class Plans {
  private Plans() {}

  /** The plans for a capacity, best first. There is at least one, even in a hurry. */
  public static List<Plan> of(
      Instance instance, long capacity, Objective objective, BooleanSupplier hurry) {
    Workshop shop = new Workshop(instance, capacity, objective, hurry);
    int[] y = Items.range(instance.xCount(), instance.inputCount());
    List<Plan> plans =
        instance.problem() == Problem.A2A
            ? new AllPairsPlans(shop).candidates(y, 0)
            : new CrossPlans(shop).candidates(Items.range(0, instance.xCount()), y, true);
    return plans.stream().sorted(Plan.order(objective)).toList();
  }
}
