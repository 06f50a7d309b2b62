package org.mapschema.heuristics.internal.construct;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.design.Geometry;

/**
 * Plans in which some inputs meet each other and a hub, whose own pairs are covered elsewhere. The
 * reducers that cover the inputs' pairs have room for pieces of the hub, if they are laid out for
 * it.
 */
final class HubPlans {
  private static final int ORDERS_TRIED = 2;

  /** Capacities are bisected down to this part of a reducer. */
  private static final int PRECISION = 500;

  private final PlanContext context;
  private final AllPairsPlans allPairs;
  private final CrossPlans cross;

  HubPlans(PlanContext context) {
    this.context = context;
    allPairs = new AllPairsPlans(context);
    cross = CrossPlans.rough(context);
  }

  Plan best(int[] items, int[] hub, int depth) {
    if (hub.length == 0 || items.length == 0) {
      return allPairs.best(items, depth);
    }
    long total = context.total(items);
    List<Plan> plans = new ArrayList<>();
    if (total + context.sizes[hub[0]] <= context.capacity) {
      int[][] pieces = UnpackedItems.pack(context.sizes, hub, context.capacity - total);
      Plan whole =
          new Plan(
              "hub",
              LongMath.saturatedAdd(
                  LongMath.saturatedMultiply(total, pieces.length), context.total(hub)),
              pieces.length,
              Footprint.bytes(pieces.length, 2),
              schema -> schema.product(new int[] {schema.group(items)}, schema.groups(pieces)));
      if (pieces.length == 1) {
        return whole;
      }
      plans.add(whole);
    }
    plans.add(Plan.of("hub", List.of(allPairs.best(items, depth), cross.best(items, hub, false))));
    if (context.total(hub) <= total) {
      plans.add(allPairs.best(AllPairsPlans.sorted(items, hub), depth));
    }
    if (depth <= AllPairsPlans.QUICK) {
      IntStream.iterate((int) Math.max(2, total / context.capacity + 1), order -> order + 1)
          .filter(Geometry::exists)
          .limit(ORDERS_TRIED)
          .forEach(order -> withPieces(items, hub, order, depth).ifPresent(plans::add));
    }
    return context.best(plans);
  }

  /**
   * A transversal design on the inputs, as tight as can be, in which pieces of the hub are one more
   * group.
   */
  private Optional<Plan> withPieces(int[] items, int[] hub, int order, int depth) {
    long total = context.total(items);
    long low = LongMath.divide(total, order, CEILING);
    long high = context.capacity - context.sizes[hub[hub.length - 1]];
    LongFunction<CellLayout> within =
        capacity -> new CellLayout(context.sizes, items, order, order, capacity, capacity);
    CellLayout layout = within.apply(high);
    if (layout.leftover.length > 0 || items.length <= order) {
      return Optional.empty();
    }
    long fitting = high;
    // Small inputs often fit with no slack at all, so that is tried first.
    for (long middle = low;
        high - low > context.capacity / PRECISION;
        middle = low + (high - low) / 2) {
      CellLayout tighter = within.apply(middle);
      if (tighter.leftover.length == 0) {
        layout = tighter;
        fitting = middle;
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    UnpackedItems rest = new UnpackedItems(context.sizes, hub);
    long room = context.capacity - fitting + layout.room;
    int[][] pieces =
        Stream.generate(() -> rest.take(room))
            .limit(order)
            .filter(piece -> piece.length > 0)
            .toArray(int[][]::new);
    List<Plan> parts =
        new ArrayList<>(
            List.of(layout.acrossGroupsAnd(pieces, total + context.total(hub) - rest.weight())));
    int[] unplaced = rest.rest();
    layout.groups.forEach(
        cells ->
            parts.add(
                best(
                    AllPairsPlans.sorted(cells),
                    unplaced,
                    AllPairsPlans.QUICK + (depth < AllPairsPlans.QUICK ? 0 : 1))));
    return Optional.of(Plan.of("hub", parts));
  }
}
