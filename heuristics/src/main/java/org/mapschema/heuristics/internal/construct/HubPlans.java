package org.mapschema.heuristics.internal.construct;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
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

  /** A larger order means a copy more of each input, which seldom pays. */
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

  /** The best construction for a part. */
  static Plan of(PlanContext context, Part part, int depth) {
    int[] own =
        IntStream.range(0, part.sizes.length).filter(grain -> !part.hub.get(grain)).toArray();
    return part.onInputs(
        new HubPlans(context.withSizes(part.sizes)).best(own, part.hub.stream().toArray(), depth));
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
          .forEach(
              order ->
                  withPieces(
                          items, hub, order, order, (groups, rest) -> sharing(groups, rest, depth))
                      .ifPresent(plans::add));
    }
    return context.best(plans);
  }

  /**
   * The same for a hub that may outweigh the inputs. In most reducers, half is the hub's and half a
   * bin of the inputs. Packing those bins anew for each piece of the hub makes the inputs meet on
   * the way.
   */
  Plan withLargeHub(int[] items, int[] hub) {
    List<Plan> plans = new ArrayList<>(List.of(best(items, hub, 1)));
    plans.add(
        Plan.of(
            "hub",
            List.of(allPairs.best(items, 0), new CrossPlans(context).best(items, hub, true))));
    IntStream.iterate(
            (int) Math.max(2, 2 * context.total(items) / context.capacity), order -> order + 1)
        .filter(Geometry::exists)
        .limit(ORDERS_TRIED)
        .takeWhile(order -> !context.hurry.getAsBoolean())
        .forEach(
            order ->
                withPieces(
                        items,
                        hub,
                        order,
                        context.affordableGroups(order) - 1,
                        (groups, rest) -> apart(items, groups, rest))
                    .ifPresent(plans::add));
    return context.best(plans);
  }

  /** Each group meets within itself and with the rest of the hub. */
  private List<Plan> sharing(List<int[]> groups, int[] rest, int depth) {
    return groups.stream()
        .map(
            group -> best(group, rest, AllPairsPlans.QUICK + (depth < AllPairsPlans.QUICK ? 0 : 1)))
        .toList();
  }

  private List<Plan> apart(int[] items, List<int[]> groups, int[] rest) {
    return Stream.concat(
            groups.stream().map(group -> allPairs.best(group, 1)),
            Stream.of(
                rest.length == 0 ? Plan.NOTHING : new CrossPlans(context).best(items, rest, true)))
        .toList();
  }

  /**
   * A transversal design on the inputs, as tight as can be, in which pieces of the hub are one more
   * group.
   */
  private Optional<Plan> withPieces(
      int[] items,
      int[] hub,
      int order,
      int mostGroups,
      BiFunction<List<int[]>, int[], List<Plan>> remainder) {
    long total = context.total(items);
    long low = LongMath.divide(total, order, CEILING);
    long high = context.capacity - context.sizes[hub[hub.length - 1]];
    LongFunction<CellLayout> within =
        capacity -> new CellLayout(context.sizes, items, order, mostGroups, capacity, capacity);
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
    parts.addAll(
        remainder.apply(layout.groups.stream().map(AllPairsPlans::sorted).toList(), rest.rest()));
    return Optional.of(Plan.of("hub", parts));
  }
}
