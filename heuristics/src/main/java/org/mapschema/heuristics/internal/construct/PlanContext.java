package org.mapschema.heuristics.internal.construct;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.heuristics.internal.design.Catalogue;

/** What the constructions of one instance share. */
final class PlanContext {
  /** Longer lists leave first fit so little slack that a bin more or less rarely matters. */
  private static final int MOST_REPACKED = 2000;

  private static final long REPACKING_WORK = 300_000;

  final long[] sizes;
  final long capacity;
  final Objective objective;
  final Catalogue catalogue = new Catalogue();

  /** Once true, only what is needed for some valid plan is still tried. */
  final BooleanSupplier hurry;

  PlanContext(Instance instance, long capacity, Objective objective, BooleanSupplier hurry) {
    sizes = instance.sizes();
    this.capacity = capacity;
    this.objective = objective;
    this.hurry = hurry;
  }

  long total(int[] items) {
    return Items.total(sizes, items);
  }

  Plan best(List<Plan> plans) {
    return Collections.min(plans, Plan.order(objective));
  }

  /** First fit decreasing; if {@code thorough}, followed by a short search for fewer bins. */
  int[][] pack(int[] items, long binSize, boolean thorough) {
    if (!thorough || items.length > MOST_REPACKED || hurry.getAsBoolean()) {
      return UnpackedItems.pack(sizes, items, binSize);
    }
    Repacking repacking = new Repacking(sizes, items, binSize, new SplittableRandom(0));
    repacking.improve(
        repacking.lowerBound(),
        Math.min(REPACKING_WORK, 10 * LongMath.pow(items.length, 3)),
        Long.MAX_VALUE);
    return Arrays.stream(repacking.best()).map(bin -> Items.pick(items, bin)).toArray(int[][]::new);
  }
}
