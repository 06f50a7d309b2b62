package org.mapschema.heuristics.internal.construct;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.design.Blueprint;
import org.mapschema.heuristics.internal.design.Transversal;

/** Plans in which every two of some inputs meet. The deeper the recursion, the fewer are tried. */
final class AllPairsPlans {
  private static final int LONG_LIST = 20_000;
  private static final int MOST_BINS_PER_REDUCER = 32;
  private static final int MOST_ORDER_TIMES_GROUPS = 55_000;
  private static final int QUICK = 2;
  private static final String SPLITTING = "splitting off the largest inputs";

  private final Workshop shop;
  private final CrossPlans cross;

  AllPairsPlans(Workshop shop) {
    this.shop = shop;
    cross = new CrossPlans(shop);
  }

  List<Plan> candidates(int[] items, int level) {
    long total = shop.total(items);
    if (items.length < 2 || total <= shop.capacity) {
      return List.of(items.length < 2 ? Plan.NOTHING : Plan.oneReducer(items, total));
    }
    if (shop.sizes[items[0]] > shop.capacity / 2) {
      int[] others = Arrays.copyOfRange(items, 1, items.length);
      Plan withBig = cross.best(new int[] {items[0]}, others, level == 0);
      return candidates(others, level).stream()
          .map(plan -> Plan.of(besideLarge(plan), List.of(withBig, plan)))
          .toList();
    }
    int depth = shop.hurry.getAsBoolean() ? Math.max(level, QUICK) : level;
    List<Plan> plans = new ArrayList<>();
    addBinDesigns(items, total, depth, plans);
    addTransversals(items, total, depth, plans);
    if (depth == 0 && items.length <= LONG_LIST) {
      for (int count = 1;
          count <= 64 && count < items.length / 2 && !shop.hurry.getAsBoolean();
          count += 1 + count / 2) {
        plans.add(peel(items, count));
      }
    }
    return plans;
  }

  private Plan best(int[] items, int depth) {
    return shop.best(candidates(items, depth));
  }

  /** Bins of size q/k as the points of a design with blocks of k. */
  private void addBinDesigns(int[] items, long total, int depth, List<Plan> plans) {
    long largestK = shop.capacity / Math.max(1, shop.sizes[items[0]]);
    int mostK =
        (int)
            Math.min(
                largestK, items.length > LONG_LIST || depth >= QUICK ? 3 : MOST_BINS_PER_REDUCER);
    for (int k = 2; k <= mostK; k++) {
      int[][] bins = shop.pack(items, shop.capacity / k, depth == 0 && k <= 8);
      Blueprint design = shop.catalogue.cover(bins.length, k);
      long copies = LongMath.saturatedMultiply(design.blockCount(), k);
      long cost = LongMath.saturatedMultiply(total, LongMath.divide(copies, bins.length, CEILING));
      plans.add(
          new Plan(
              design.name(),
              cost,
              design.blockCount(),
              Footprint.bytes(design.blockCount(), k),
              schema -> {
                int[] groups = schema.groups(bins);
                design.builder().get().forEach(block -> schema.reducer(Items.pick(groups, block)));
              }));
    }
  }

  /** The first orders that hold every input, and the last few that leave some over. */
  private void addTransversals(int[] items, long total, int depth, List<Plan> plans) {
    Grid tightest = tightestGrid(items, total);
    int wanted = depth == 0 && items.length <= LONG_LIST ? 3 : 1;
    for (int order = tightest.order, found = 0;
        found < wanted && order < 2 * tightest.order + 4;
        order++) {
      if (Transversal.mostGroups(order)
          >= Math.min(affordableGroups(order), tightest.groups.size())) {
        Grid grid =
            new Grid(
                shop,
                items,
                order,
                Math.min(affordableGroups(order), Transversal.mostGroups(order)));
        found += grid.leftover.length == 0 ? 1 : 0;
        addPlans(grid, total, depth, plans);
      }
    }
    int smaller = depth >= QUICK ? 0 : wanted;
    for (int order = tightest.order - 1, found = 0;
        found < smaller && order >= 2 && !shop.hurry.getAsBoolean();
        order--) {
      if (Transversal.mostGroups(order)
          >= Math.min(affordableGroups(order), tightest.groups.size())) {
        found++;
        addPlans(
            new Grid(
                shop,
                items,
                order,
                Math.min(affordableGroups(order), Transversal.mostGroups(order))),
            total,
            depth,
            plans);
      }
    }
  }

  /** The grid of the least order that leaves nothing over, as if every order had a plane. */
  private Grid tightestGrid(int[] items, long total) {
    int low = (int) Math.max(2, LongMath.divide(total, shop.capacity, CEILING));
    Grid fitting = idealGrid(items, low);
    for (int stride = 1; fitting.leftover.length > 0; stride *= 2) {
      low = fitting.order + 1;
      fitting = idealGrid(items, fitting.order + stride);
    }
    while (low < fitting.order) {
      int middle = (low + fitting.order) / 2;
      Grid grid = idealGrid(items, middle);
      if (grid.leftover.length == 0) {
        fitting = grid;
      } else {
        low = middle + 1;
      }
    }
    return fitting;
  }

  private Grid idealGrid(int[] items, int order) {
    return new Grid(shop, items, order, affordableGroups(order));
  }

  /**
   * Fewer groups cost a little more, but keep a very large schema quick to verify and small enough
   * to hold.
   */
  private static int affordableGroups(int order) {
    int groups = Math.min(order + 1, Math.max(3, MOST_ORDER_TIMES_GROUPS / order));
    while (groups > 3 && !Footprint.fits(2 * Footprint.bytes((long) order * order, groups))) {
      groups = Math.max(3, groups * 3 / 4);
    }
    return groups;
  }

  private void addPlans(Grid grid, long total, int depth, List<Plan> plans) {
    long leftover = shop.total(grid.leftover);
    if (grid.groups.size() < 2 || (leftover > 0 && (depth >= QUICK || leftover > total / 4))) {
      return;
    }
    String name = "transversal design of order " + grid.order;
    Plan blocks = grid.acrossGroups(total - leftover);
    List<Plan> parts = new ArrayList<>(List.of(blocks));
    grid.groups.stream()
        .filter(cells -> cells.length > 1)
        .forEach(cells -> parts.add(best(sorted(cells), depth + 1)));
    if (leftover > 0) {
      int[] placed = sorted(grid.groups.stream().flatMap(Arrays::stream).toArray(int[][]::new));
      parts.add(cross.best(grid.leftover, placed, false));
      parts.add(best(grid.leftover, QUICK));
    }
    plans.add(Plan.of(name, parts));
    if (leftover > 0 && leftover <= shop.capacity / 2) {
      // The leftover joins every group, as the last point of a projective plane joins every line.
      List<Plan> withHub = new ArrayList<>(List.of(blocks));
      grid.groups.forEach(
          cells -> withHub.add(best(sorted(Ints.concat(cells), grid.leftover), QUICK)));
      plans.add(Plan.of(name, withHub));
    }
  }

  /** The largest inputs meet the others as an X2Y problem. */
  private Plan peel(int[] items, int count) {
    int[] large = Arrays.copyOf(items, count);
    int[] others = Arrays.copyOfRange(items, count, items.length);
    Plan rest = best(others, 1);
    return Plan.of(
        besideLarge(rest), List.of(cross.best(large, others, false), best(large, 1), rest));
  }

  /** The rest's own name would misdescribe the whole, above all if the rest is a single reducer. */
  private static String besideLarge(Plan rest) {
    if (rest.reducers() <= 1) {
      return SPLITTING;
    }
    return rest.name().startsWith(SPLITTING) ? rest.name() : SPLITTING + ", then " + rest.name();
  }

  /** In a normalised instance, index order is decreasing size. */
  private static int[] sorted(int[]... lists) {
    int[] items = Ints.concat(lists);
    Arrays.sort(items);
    return items;
  }
}
