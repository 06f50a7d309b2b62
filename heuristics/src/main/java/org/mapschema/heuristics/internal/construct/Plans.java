package org.mapschema.heuristics.internal.construct;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.SearchContext;

/** The weighted constructions' plans for a normalised instance. */
public final class Plans {
  private Plans() {}

  /** The plans for a capacity, best first. There is at least one, even in a hurry. */
  public static List<Plan> of(
      Instance instance, long capacity, Objective objective, BooleanSupplier hurry) {
    return of(instance, new PlanContext(instance, capacity, objective, hurry));
  }

  static List<Plan> of(Instance instance, PlanContext context) {
    int[] y = Items.range(instance.xCount(), instance.inputCount());
    List<Plan> plans =
        instance.problem() == Problem.A2A
            ? new AllPairsPlans(context).candidates(y, 0)
            : new CrossPlans(context).candidates(Items.range(0, instance.xCount()), y, true);
    return plans.stream().sorted(Plan.order(context.objective)).toList();
  }

  /**
   * Only the blocks of one transversal design, on all but the {@code skipped} largest inputs. They
   * are laid out as tightly as possible, which may overload some blocks.
   */
  public static Schema partialTransversal(Instance instance, int skipped, int order) {
    int[] items = Items.range(skipped, instance.inputCount());
    long[] sizes = instance.sizes();
    LongFunction<CellLayout> layout =
        capacity -> new CellLayout(sizes, items, order, order + 1, capacity, capacity);
    long low = instance.size(skipped);
    long high = 2 * instance.capacity();
    while (low < high) {
      long middle = (low + high) / 2;
      if (layout.apply(middle).leftover.length == 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return layout.apply(high).acrossGroups(0).build();
  }

  /** A plan in which each of these lists, in index order, meets within itself. */
  public static Plan ofLines(
      String name, Instance instance, Objective objective, List<int[]> lines) {
    AllPairsPlans plans =
        new AllPairsPlans(new PlanContext(instance, instance.capacity(), objective, () -> false));
    return Plan.of(name, lines.stream().map(line -> plans.best(line, 1)).toList());
  }

  /**
   * A plan in which the shared inputs meet all others, and the left ones the right. Any two must
   * fit, if some are shared.
   */
  public static Plan ofBlock(
      SearchContext search, int[] shared, int[] left, int[] right, BooleanSupplier hurry) {
    PlanContext context = PlanContext.of(search, search.objective(), hurry);
    return Plan.of(
        "block",
        List.of(
            shared.length == 0
                ? Plan.NOTHING
                : new HubPlans(context).withLargeHub(shared, AllPairsPlans.sorted(left, right)),
            left.length == 0 || right.length == 0
                ? Plan.NOTHING
                : new CrossPlans(context).best(left, right, true)));
  }
}
