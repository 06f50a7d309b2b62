package org.mapschema.heuristics.internal.construct;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.heuristics.internal.design.Transversal;

/**
 * Searches the weighted transversal designs of a large A2A instance: the order, the number of
 * groups, and how many of the largest inputs stay out of the design as a hub.
 */
final class LayoutSearch {

  /** Each order lower puts one more reducer's worth into the hub. */
  private static final int ORDERS_BELOW = 2;

  /** The best orders are tried with fewer groups, in steps that the last climb then closes. */
  private static final int ORDERS_REFINED = 2;

  private static final int[] GROUP_PERCENTS = {88, 76, 64, 52, 40};

  /** They bring the level within a few percent. */
  private static final int BISECTIONS = 7;

  /** As a hub's count: as few of the largest inputs as let the rest fit. */
  private static final int FEWEST = -1;

  /**
   * Groups whose weights, and whose largest inputs, differ by less than these ratios are priced
   * alike.
   */
  private static final double LIKE_WEIGHT = 0.015;

  private static final double LIKE_LARGEST = 0.1;

  /** Below this part of a reducer, the size of an input hardly matters. */
  private static final double SMALL_PART = 40;

  private record Trial(
      int order, int mostGroups, int hubCount, CellLayout layout, double estimate) {}

  private final PlanContext context;
  private final AllPairsPlans allPairs;

  private final int inputs;
  private final long total;
  private final List<Trial> trials = new ArrayList<>();
  private final Set<List<Integer>> tried = new HashSet<>();

  LayoutSearch(PlanContext context) {
    this.context = context;
    allPairs = new AllPairsPlans(context);

    inputs = context.sizes.length;
    total = context.total(Items.range(0, inputs));
  }

  /** The best that it finds before {@code stop}, if it finds any. */
  Optional<Decomposition> best(BooleanSupplier stop) {
    CellLayout tightest = allPairs.tightestLayout(Items.range(0, inputs), total);
    IntPredicate exists =
        order ->
            Transversal.mostGroups(order)
                >= Math.min(context.affordableGroups(order), tightest.groups.size());
    int spread = (int) (total / context.capacity);
    IntUnaryOperator from =
        least ->
            IntStream.iterate(least, order -> order + 1).filter(exists).findFirst().orElseThrow();
    IntStream.concat(
            IntStream.of(spread + 1, tightest.order, (spread + tightest.order) / 2).map(from),
            IntStream.iterate(spread, order -> order >= 2, order -> order - 1)
                .filter(exists)
                .limit(ORDERS_BELOW))
        .forEachOrdered(
            order ->
                tryHubs(
                    order,
                    Math.min(context.affordableGroups(order), Transversal.mostGroups(order)),
                    stop));
    for (Trial trial : ranked().filter(distinctOrders()).limit(ORDERS_REFINED).toList()) {
      for (int percent : GROUP_PERCENTS) {
        tryHubs(trial.order, trial.mostGroups * percent / 100, stop);
      }
    }
    for (Optional<Trial> last = Optional.empty(), best = ranked().findFirst();
        !best.equals(last);
        last = best, best = ranked().findFirst()) {
      tryNeighbours(best.orElseThrow(), exists, stop);
    }
    return ranked()
        .limit(stop.getAsBoolean() ? 1 : 2)
        .map(this::decompose)
        .min(Comparator.comparing(Decomposition::plan, Plan.order(context.objective)));
  }

  private Stream<Trial> ranked() {
    return trials.stream().sorted(Comparator.comparingDouble(Trial::estimate));
  }

  private static Predicate<Trial> distinctOrders() {
    Set<Integer> seen = new HashSet<>();
    return trial -> seen.add(trial.order);
  }

  private void tryHubs(int order, int groups, BooleanSupplier stop) {
    attempt(order, groups, FEWEST, stop);
    attempt(order, groups, 0, stop);
  }

  private void tryNeighbours(Trial trial, IntPredicate exists, BooleanSupplier stop) {
    int step = 1 + trial.order / 16;
    attempt(trial.order, trial.mostGroups, trial.hubCount + step, stop);
    attempt(trial.order, trial.mostGroups, trial.hubCount / 2, stop);
    tryHubs(trial.order, trial.mostGroups - 1, stop);
    tryHubs(
        trial.order, Math.min(trial.mostGroups + 1, context.affordableGroups(trial.order)), stop);
    IntStream.iterate(trial.order - step, order -> order >= 2, order -> order - 1)
        .filter(exists)
        .limit(1)
        .forEach(order -> tryHubs(order, Math.min(trial.mostGroups, order + 1), stop));
    IntStream.iterate(trial.order + 1 + step / 4, order -> order + 1)
        .filter(exists)
        .limit(1)
        .forEach(order -> tryHubs(order, trial.mostGroups, stop));
  }

  private void attempt(int order, int groups, int wantedHub, BooleanSupplier stop) {
    if (groups < 2
        || groups > Transversal.mostGroups(order)
        || wantedHub > inputs / 2
        || stop.getAsBoolean()
        || !tried.add(List.of(order, groups, wantedHub))) {
      return;
    }
    int hubCount = wantedHub == FEWEST ? fewestForHub(order, groups) : wantedHub;
    if (wantedHub == FEWEST && !tried.add(List.of(order, groups, hubCount))) {
      return;
    }
    CellLayout layout = leanest(order, groups, hubCount);
    int[] hub = hub(hubCount, layout);
    if (layout.groups.size() >= 2 && context.total(hub) <= total / 3) {
      Map<List<Long>, Double> rates = new HashMap<>();
      double estimate =
          (double) layout.acrossGroups(total - context.total(hub)).value(context.objective)
              + (double)
                  HubPlans.of(context, Part.ofHub(context, hub), AllPairsPlans.QUICK)
                      .value(context.objective);
      for (int[][] cells : layout.groups) {
        long weight = Arrays.stream(cells).mapToLong(context::total).sum();
        double scale = context.objective == Objective.COST ? (double) weight : 1;
        estimate +=
            scale
                * rates.computeIfAbsent(
                    kind(weight, context.sizes[cells[0][0]]),
                    unused ->
                        (double)
                                HubPlans.of(
                                        context, new Part(context, cells, hub), AllPairsPlans.QUICK)
                                    .value(context.objective)
                            / scale);
      }
      trials.add(new Trial(order, groups, hubCount, layout, estimate));
    }
  }

  private List<Long> kind(long weight, long largest) {
    double q = (double) context.capacity;
    return List.of(
        Math.round(Math.log((double) weight / q) / LIKE_WEIGHT),
        (long) Math.ceil(6 * (double) weight / q),
        Math.round(Math.log(Math.max((double) largest / q, 1 / SMALL_PART)) / LIKE_LARGEST));
  }

  private CellLayout layout(int order, int groups, int hubCount, long level) {
    return new CellLayout(
        context.sizes, Items.range(hubCount, inputs), order, groups, context.capacity, level);
  }

  private int fewestForHub(int order, int groups) {
    IntPredicate fits =
        count ->
            count >= inputs / 2
                || layout(order, groups, count, context.capacity).leftover.length == 0;
    int low = 0;
    for (long excess = total - LongMath.saturatedMultiply(order, context.capacity);
        excess > 0;
        low++) {
      excess -= context.sizes[low];
    }
    int high = low;
    for (int stride = 1; !fits.test(high); stride *= 2) {
      low = high + 1;
      high += stride;
    }
    while (high - low > high / 64) {
      int middle = (low + high) / 2;
      if (fits.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return Math.min(high, inputs / 2);
  }

  /** Spends any slack on topping the heaviest groups up less, or on groups that fit one reducer. */
  private CellLayout leanest(int order, int groups, int hubCount) {
    CellLayout fitting = layout(order, groups, hubCount, context.capacity);
    double low = Math.floor((double) context.capacity / order);
    double high = Math.max((double) context.sizes[hubCount], (double) context.capacity / groups);
    for (int step = 0;
        step <= BISECTIONS
            && !context.hurry.getAsBoolean()
            && fitting.leftover.length == 0
            && high - low >= 1;
        step++) {
      double level = step == 0 ? low : Math.sqrt(Math.max(1, low) * high);
      CellLayout leaner = layout(order, groups, hubCount, (long) level);
      if (leaner.leftover.length == 0) {
        fitting = leaner;
        high = level;
      } else {
        low = level;
      }
    }
    return fitting;
  }

  private static int[] hub(int count, CellLayout layout) {
    return Ints.concat(Items.range(0, count), layout.leftover);
  }

  private Decomposition decompose(Trial trial) {
    int[] hub = hub(trial.hubCount, trial.layout);
    List<Part> parts =
        Stream.concat(
                trial.layout.groups.stream().map(cells -> new Part(context, cells, hub)),
                Stream.of(Part.ofHub(context, hub)))
            .toList();
    return new Decomposition(
        "transversal design of order " + trial.order + (hub.length > 0 ? " with a hub" : ""),
        trial.layout.acrossGroups(total - context.total(hub)),
        parts,
        parts.stream().map(part -> HubPlans.of(context, part, 1)).toList());
  }
}
