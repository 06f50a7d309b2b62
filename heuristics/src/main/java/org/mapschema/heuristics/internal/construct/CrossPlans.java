package org.mapschema.heuristics.internal.construct;

import static java.math.RoundingMode.CEILING;
import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.schema.Footprint;

/**
 * Plans in which each input of one list meets each of another. One list is packed in several ways,
 * and each bin of the other picks the packing, and so the split of the capacity, that suits its
 * largest input.
 */
final class CrossPlans {
  /** Item visits for the packings of one list, which sets how many are made; more with time. */
  private static final int MENU_WORK = 400_000;

  private static final int FINISHING_NANOS_PER_VISIT = 150;

  /** So many numbers of rows are priced, around that of an even split. */
  private static final int GRIDS = 32;

  private static final int LEAST_MENU = 5;
  private static final int MOST_MENU = 120;

  private final PlanContext context;
  private final int mostMenu;

  private static final class Split {
    final int[][] bins;

    /** What the fullest of the bins leaves of a reducer. */
    final long room;

    Split(int[][] bins, long room) {
      this.bins = bins;
      this.room = room;
    }
  }

  CrossPlans(PlanContext context) {
    this(context, MOST_MENU);
  }

  private CrossPlans(PlanContext context, int mostMenu) {
    this.context = context;
    this.mostMenu = mostMenu;
  }

  /** For when there are very many small plans to price. */
  static CrossPlans rough(PlanContext context) {
    return new CrossPlans(context, 2 * LEAST_MENU);
  }

  Plan best(int[] x, int[] y, boolean thorough) {
    return context.best(candidates(x, y, thorough));
  }

  List<Plan> candidates(int[] x, int[] y, boolean thorough) {
    List<Plan> plans = new ArrayList<>();
    boolean yChooses = context.sizes[y[0]] > context.capacity / 2;
    addPlans(yChooses ? y : x, yChooses ? x : y, thorough, plans);
    if (!context.hurry.getAsBoolean()) {
      addPlans(yChooses ? x : y, yChooses ? y : x, thorough, plans);
    }
    return plans;
  }

  private void addPlans(int[] choosers, int[] packed, boolean thorough, List<Plan> plans) {
    List<Split> menu = menu(choosers, packed, thorough);
    long packedSize = context.total(packed);
    plans.add(choose(choosers, menu, packedSize));
    menu.stream()
        .filter(split -> split.room >= context.sizes[choosers[0]])
        .sorted(
            Comparator.comparingDouble(
                split -> price(split, split.room, packedSize) / (double) Math.max(1, split.room)))
        .limit(thorough && choosers.length < MENU_WORK ? 3 : 1)
        .forEach(
            split ->
                plans.add(
                    product(context.pack(choosers, split.room, thorough), split, packedSize)));
  }

  /** For each number of bins, the packing that leaves the most room. */
  private List<Split> menu(int[] choosers, int[] packed, boolean thorough) {
    long q = context.capacity;
    long least = context.sizes[packed[0]];
    long most = q - context.sizes[choosers[choosers.length - 1]];
    long total = context.total(packed);
    long balanced = 2 * total / q;
    long affordable =
        context.finishingNanos < Long.MAX_VALUE
            ? context.finishingNanos / FINISHING_NANOS_PER_VISIT
            : 0;
    long work = thorough ? Math.max(MENU_WORK, affordable) : MENU_WORK / 8;
    long length = Longs.constrainToRange(work / packed.length, LEAST_MENU, mostMenu);
    long admitting = q - context.sizes[choosers[0]];
    // Even in a hurry: one that admits every chooser, and its doubles for the smaller ones.
    Set<Long> binSizes = new LinkedHashSet<>();
    binSizes.add(
        Longs.constrainToRange(bestGrid(context.total(choosers), total), least, admitting));
    for (long size = admitting; size > 0 && size < q / 2; size *= 2) {
      binSizes.add(Math.min(Math.min(2 * size, q / 2), most));
    }
    int essential = binSizes.size();
    binSizes.addAll(List.of(admitting, Longs.constrainToRange(q / 2, least, most)));
    for (int i = 0; i < length && binSizes.size() < length; i++) {
      long bins = Math.max(1, balanced + (i % 2 == 0 ? -i / 2 : i / 2 + 1));
      binSizes.add(
          Longs.constrainToRange(
              LongMath.divide(total, bins, CEILING) + total / bins / 20_000, least, most));
      long fractile =
          context.sizes[choosers[(int) Math.min(choosers.length - 1, (1L << Math.min(i, 30)) + i)]];
      binSizes.add(Longs.constrainToRange(Math.min(q / 2, q - fractile), least, most));
      // A stride of the golden ratio spreads any number of samples evenly.
      binSizes.add(
          least
              + (most - least) / 1000 * (618L * i % 1000)
              + (most - least) % 1000 * (618L * i % 1000) / 1000);
    }
    Map<Integer, Split> byCount = new TreeMap<>();
    for (long binSize : binSizes) {
      if (essential-- > 0 || !context.hurry.getAsBoolean()) {
        int[][] bins =
            context.pack(
                packed,
                binSize,
                thorough
                    && (byCount.isEmpty() || binSize == admitting || packed.length <= 200)
                    && byCount.size() < 8);
        Split split =
            new Split(bins, q - Arrays.stream(bins).mapToLong(context::total).max().orElseThrow());
        byCount.merge(bins.length, split, (old, fresh) -> fresh.room > old.room ? fresh : old);
      }
    }
    return List.copyOf(byCount.values());
  }

  /** The size of the packed list's bins in the best grid, if both lists could be cut anywhere. */
  private long bestGrid(long chooserSize, long packedSize) {
    long q = context.capacity;
    long fewest = chooserSize / q + 1;
    long from = Math.max(fewest, 2 * fewest - GRIDS / 2);
    long best = q / 2;
    double leastValue = Double.POSITIVE_INFINITY;
    for (long rows = from; rows < from + GRIDS; rows++) {
      long binSize = q - LongMath.divide(chooserSize, rows, CEILING);
      double columns = Math.ceil((double) packedSize / (double) binSize);
      double value =
          context.objective == Objective.COST
              ? columns * (double) chooserSize + (double) rows * (double) packedSize
              : columns * (double) rows;
      best = value < leastValue ? binSize : best;
      leastValue = value < leastValue ? value : leastValue;
    }
    return best;
  }

  /** Each bin takes the split under which it exceeds the going rate for its load by the least. */
  private Plan choose(int[] choosers, List<Split> menu, long packedSize) {
    double rate =
        menu.stream()
            .mapToDouble(
                split -> price(split, split.room, packedSize) / (double) Math.max(1, split.room))
            .min()
            .orElseThrow();
    Map<Split, List<int[]>> chosen = new LinkedHashMap<>();
    UnpackedItems unpacked = new UnpackedItems(context.sizes, choosers);
    while (!unpacked.isEmpty()) {
      Split best = null;
      double leastExcess = Double.POSITIVE_INFINITY;
      for (Split split : menu) {
        if (split.room >= unpacked.largest()) {
          long load = unpacked.peek(split.room);
          double excess = price(split, load, packedSize) - rate * (double) load;
          if (excess < leastExcess) {
            leastExcess = excess;
            best = split;
          }
        }
      }
      chosen
          .computeIfAbsent(requireNonNull(best), unused -> new ArrayList<>())
          .add(unpacked.take(best.room));
    }
    return Plan.of(
        "a split for each size class",
        chosen.entrySet().stream()
            .map(e -> product(e.getValue().toArray(int[][]::new), e.getKey(), packedSize))
            .toList());
  }

  /** What one bin of this load adds to the objective. It only ranks choices. */
  private double price(Split split, long load, long packedSize) {
    return context.objective == Objective.COST
        ? split.bins.length * (double) load + (double) packedSize
        : split.bins.length;
  }

  private Plan product(int[][] bins, Split split, long packedSize) {
    long reducers = (long) bins.length * split.bins.length;
    long cost =
        LongMath.saturatedAdd(
            LongMath.saturatedMultiply(
                Arrays.stream(bins).mapToLong(context::total).sum(), split.bins.length),
            LongMath.saturatedMultiply(packedSize, bins.length));
    return new Plan(
        "one split",
        cost,
        reducers,
        Footprint.bytes(reducers, 2),
        schema -> schema.product(schema.groups(bins), schema.groups(split.bins)));
  }
}
