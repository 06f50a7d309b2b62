package org.mapschema.heuristics.internal.construct;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.design.Blueprint;
import org.mapschema.heuristics.internal.design.Transversal;

/** Plans in which every two of some inputs meet. The deeper the recursion, the fewer are tried. */
final class AllPairsPlans {

  /** Beyond this, each further way to pack the list takes a noticeable part of a run. */
  private static final int LONG_LIST = 20_000;

  /** Smaller bins are served as well by a transversal design. */
  private static final int MOST_BINS_PER_REDUCER = 32;

  /** Of the ways to pack a long list into bins, only the most promising are carried out. */
  private static final int PACKINGS_OF_LONG_LIST = 2;

  /** From this depth on, only the plainest plans are priced. */
  static final int QUICK = 2;

  private static final String SPLITTING = "splitting off the largest inputs";

  private final PlanContext context;
  private final CrossPlans cross;

  AllPairsPlans(PlanContext context) {
    this.context = context;
    cross = new CrossPlans(context);
  }

  List<Plan> candidates(int[] items, int level) {
    long total = context.total(items);
    if (items.length < 2 || total <= context.capacity) {
      return List.of(items.length < 2 ? Plan.NOTHING : Plan.oneReducer(items, total));
    }
    if (context.sizes[items[0]] > context.capacity / 2) {
      int[] others = Arrays.copyOfRange(items, 1, items.length);
      Plan withBig = cross.best(new int[] {items[0]}, others, level == 0);
      return candidates(others, level).stream()
          .map(plan -> Plan.of(besideLarge(plan), List.of(withBig, plan)))
          .toList();
    }
    int depth = context.hurry.getAsBoolean() ? Math.max(level, QUICK) : level;
    List<Plan> plans = new ArrayList<>();
    List<Plan> transversals = new ArrayList<>();
    addTransversals(items, total, depth, transversals);
    addBinDesigns(
        items,
        total,
        depth,
        transversals.stream()
            .mapToLong(plan -> plan.value(context.objective))
            .min()
            .orElse(Long.MAX_VALUE),
        plans);
    plans.addAll(transversals);
    if (depth == 0 && items.length <= LONG_LIST) {
      for (int count = 1;
          count <= 64 && count < items.length / 2 && !context.hurry.getAsBoolean();
          count += 1 + count / 2) {
        plans.add(peel(items, count));
      }
    }
    return plans;
  }

  Plan best(int[] items, int depth) {
    return context.best(candidates(items, depth));
  }

  /** Bins of size q/k as the points of a design with blocks of k. */
  private void addBinDesigns(int[] items, long total, int depth, long toBeat, List<Plan> plans) {
    long largestK = context.capacity / Math.max(1, context.sizes[items[0]]);
    int mostK = (int) Math.min(largestK, depth >= QUICK ? 3 : MOST_BINS_PER_REDUCER);
    int[] ks = IntStream.rangeClosed(2, mostK).toArray();
    if (items.length > LONG_LIST) {
      ToLongFunction<Integer> places =
          k -> {
            long bins = LongMath.divide(total, Math.max(1, context.capacity / k), CEILING);
            return LongMath.saturatedMultiply(
                context.catalogue.cover(Ints.saturatedCast(bins), k).blockCount(),
                context.objective == Objective.COST ? total / bins * k : 1);
          };
      ks =
          Arrays.stream(ks)
              .boxed()
              .filter(k -> places.applyAsLong(k) <= toBeat)
              .sorted(Comparator.comparingLong(places))
              .limit(PACKINGS_OF_LONG_LIST)
              .mapToInt(k -> k)
              .toArray();
    }
    for (int k : ks) {
      int[][] bins = context.pack(items, context.capacity / k, depth == 0 && k <= 8);
      Blueprint design = context.catalogue.cover(bins.length, k);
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
    CellLayout tightest = tightestLayout(items, total);
    int wanted = depth == 0 && items.length <= LONG_LIST ? 3 : 1;
    for (int order = tightest.order, found = 0;
        found < wanted && order < 2 * tightest.order + 4;
        order++) {
      if (Transversal.mostGroups(order)
          >= Math.min(context.affordableGroups(order), tightest.groups.size())) {
        CellLayout layout =
            new CellLayout(
                context,
                items,
                order,
                Math.min(context.affordableGroups(order), Transversal.mostGroups(order)));
        found += layout.leftover.length == 0 ? 1 : 0;
        addPlans(layout, total, depth, plans);
      }
    }
    int smaller = depth >= QUICK ? 0 : wanted;
    for (int order = tightest.order - 1, found = 0;
        found < smaller && order >= 2 && !context.hurry.getAsBoolean();
        order--) {
      if (Transversal.mostGroups(order)
          >= Math.min(context.affordableGroups(order), tightest.groups.size())) {
        found++;
        addPlans(
            new CellLayout(
                context,
                items,
                order,
                Math.min(context.affordableGroups(order), Transversal.mostGroups(order))),
            total,
            depth,
            plans);
      }
    }
  }

  /** The layout of the least order that leaves nothing over, as if every order had a plane. */
  CellLayout tightestLayout(int[] items, long total) {
    int low = (int) Math.max(2, LongMath.divide(total, context.capacity, CEILING));
    CellLayout fitting = idealLayout(items, low);
    for (int stride = 1; fitting.leftover.length > 0; stride *= 2) {
      low = fitting.order + 1;
      fitting = idealLayout(items, fitting.order + stride);
    }
    while (low < fitting.order) {
      int middle = (low + fitting.order) / 2;
      CellLayout layout = idealLayout(items, middle);
      if (layout.leftover.length == 0) {
        fitting = layout;
      } else {
        low = middle + 1;
      }
    }
    return fitting;
  }

  private CellLayout idealLayout(int[] items, int order) {
    return new CellLayout(context, items, order, context.affordableGroups(order));
  }

  private void addPlans(CellLayout layout, long total, int depth, List<Plan> plans) {
    long leftover = context.total(layout.leftover);
    if (layout.groups.size() < 2 || (leftover > 0 && (depth >= QUICK || leftover > total / 4))) {
      return;
    }
    String name = "transversal design of order " + layout.order;
    Plan blocks = layout.acrossGroups(total - leftover);
    List<Plan> parts = new ArrayList<>(List.of(blocks));
    layout.groups.stream()
        .filter(cells -> cells.length > 1)
        .forEach(cells -> parts.add(withinGroup(cells, depth + 1)));
    if (leftover > 0) {
      int[] placed = sorted(layout.groups.stream().flatMap(Arrays::stream).toArray(int[][]::new));
      parts.add(cross.best(layout.leftover, placed, false));
      parts.add(best(layout.leftover, QUICK));
    }
    plans.add(Plan.of(name, parts));
    if (leftover > 0 && leftover <= context.capacity / 2) {
      // The leftover joins every group, as the last point of a projective plane joins every line.
      List<Plan> withHub = new ArrayList<>(List.of(blocks));
      layout.groups.forEach(
          cells -> withHub.add(best(sorted(Ints.concat(cells), layout.leftover), QUICK)));
      plans.add(Plan.of(name, withHub));
    }
  }

  private Plan withinGroup(int[][] cells, int depth) {
    if (Arrays.stream(cells).mapToInt(cell -> cell.length).sum() <= Part.MOST_SINGLY) {
      return best(sorted(cells), depth);
    }
    Part part = new Part(context, cells, new int[0]);
    return part.onInputs(
        new AllPairsPlans(context.withSizes(part.sizes))
            .best(Items.range(0, part.sizes.length), depth));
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
  static String besideLarge(Plan rest) {
    if (rest.reducers() <= 1) {
      return SPLITTING;
    }
    return rest.name().startsWith(SPLITTING) ? rest.name() : SPLITTING + ", then " + rest.name();
  }

  /** In a normalised instance, index order is decreasing size. */
  static int[] sorted(int[]... lists) {
    int[] items = Ints.concat(lists);
    Arrays.sort(items);
    return items;
  }
}
