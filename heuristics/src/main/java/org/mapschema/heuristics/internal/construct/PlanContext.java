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
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.schema.FinishingTime;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.design.Catalogue;

/** What the constructions of one instance share. */
final class PlanContext {
  /** Longer lists leave first fit so little slack that a bin more or less rarely matters. */
  private static final int MOST_REPACKED = 2000;

  private static final long REPACKING_WORK = 300_000;

  /**
   * Verifying takes time with the square of the cells: seconds for the first count, and a tenth of
   * a second for the second.
   */
  private static final int MOST_CELLS = 55_000;

  private static final int ALWAYS_AFFORDABLE_CELLS = 14_000;

  /** The rest of the time limit is left for searching. */
  private static final int FINISHING_PERCENT = 30;

  final long[] sizes;
  final long capacity;
  final Objective objective;
  final Catalogue catalogue;

  /** The time that building and verifying the schema should not pass. */
  final long finishingNanos;

  /** Once true, only what is needed for some valid plan is still tried. */
  final BooleanSupplier hurry;

  PlanContext(Instance instance, long capacity, Objective objective, BooleanSupplier hurry) {
    this(instance.sizes(), capacity, objective, new Catalogue(), Long.MAX_VALUE, hurry);
  }

  private PlanContext(
      long[] sizes,
      long capacity,
      Objective objective,
      Catalogue catalogue,
      long finishingNanos,
      BooleanSupplier hurry) {
    this.sizes = sizes;
    this.capacity = capacity;
    this.objective = objective;
    this.catalogue = catalogue;
    this.finishingNanos = finishingNanos;
    this.hurry = hurry;
  }

  /** For a schema that a search can finish within its time limit. */
  static PlanContext of(SearchContext search, Objective objective, BooleanSupplier hurry) {
    return new PlanContext(
        search.instance().sizes(),
        search.instance().capacity(),
        objective,
        new Catalogue(),
        search.options().timeLimit().toNanos() / 100 * FINISHING_PERCENT,
        hurry);
  }

  /** The same for other items, whose sizes must descend. */
  PlanContext withSizes(long[] others) {
    return new PlanContext(others, capacity, objective, catalogue, finishingNanos, hurry);
  }

  /**
   * Fewer groups in a transversal design cost a little more, but keep a very large schema quick to
   * verify and small enough to hold.
   */
  int affordableGroups(int order) {
    long blocks = (long) order * order;
    int groups = Math.min(order + 1, Math.max(3, MOST_CELLS / order));
    while (groups > 3
        && (!Footprint.fits(2 * Footprint.bytes(blocks, groups))
            || ((long) groups * order > ALWAYS_AFFORDABLE_CELLS
                && FinishingTime.nanos(blocks, groups) > finishingNanos))) {
      groups = Math.max(3, Math.min(groups - 1, groups * 15 / 16));
    }
    return groups;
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
