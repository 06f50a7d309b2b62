package org.mapschema.exact.internal.model;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;
import org.mapschema.exact.internal.PairIndex;
import org.mapschema.exact.internal.model.LinearModel.Row;
import org.mapschema.exact.internal.model.LinearModel.Sense;

/**
 * A 0-1 variable for each input and slot, and one for each pair and slot. In a fleet, the slots
 * have its capacities, largest first.
 */
final class AssignmentModel {
  /** Inputs whose membership orders the slots; more would need large coefficients. */
  private static final int ORDERING_INPUTS = 10;

  private final LinearModel model;
  private final ModelScope scope;
  private final Instance instance;
  private final int[] used;
  private final int[][] holds;

  private AssignmentModel(LinearModel model, ModelScope scope) {
    this.model = model;
    this.scope = scope;
    instance = scope.instance();
    used = new int[Math.toIntExact(scope.slots())];
    holds = new int[used.length][instance.inputCount()];
  }

  static Function<IntPredicate, Schema> build(LinearModel model, ModelScope scope) {
    AssignmentModel assignment = new AssignmentModel(model, scope);
    assignment.addSlots();
    assignment.addMeetings();
    if (scope.options().uses(Technique.REDUCER_ORDER)) {
      assignment.orderSlots();
    }
    scope
        .options()
        .maxReducers()
        .ifPresent(
            limit -> {
              Row count = model.row("reducers", Sense.AT_MOST, limit);
              Arrays.stream(assignment.used).forEach(variable -> count.plus(1, variable));
            });
    return assignment::decode;
  }

  private void addSlots() {
    Row[] copies = model.copyRows(scope, used.length);
    for (int r = 0; r < used.length; r++) {
      used[r] = model.variable("used_" + r, 0, 1, scope.minimisesCost() ? 0 : 1);
      Row load =
          model.row("load_" + r, Sense.AT_MOST, 0).plus(-instance.room().capacityAt(r), used[r]);
      for (int i = 0; i < copies.length; i++) {
        holds[r][i] = model.choice("in_" + model.labels(i) + "_" + r, 0, r, i);
        load.plus(instance.size(i), holds[r][i]);
        copies[i].plus(1, holds[r][i]);
        // The load row implies this in integers, but not within a floating-point solver's
        // tolerance.
        model
            .row("open_" + model.labels(i) + "_" + r, Sense.AT_MOST, 0)
            .plus(1, holds[r][i])
            .plus(-1, used[r]);
      }
    }
  }

  private void addMeetings() {
    PairIndex pairs = new PairIndex(instance);
    int[][] meets = new int[used.length][pairs.count()];
    for (int p = 0; p < pairs.count(); p++) {
      String pair = model.labels(pairs.first(p), pairs.second(p));
      Row somewhere = model.row("meet_" + pair, Sense.AT_LEAST, 1);
      for (int r = 0; r < used.length; r++) {
        meets[r][p] = model.variable("both_" + pair + "_" + r, 0, 1, 0);
        somewhere.plus(1, meets[r][p]);
        model
            .row("first_" + pair + "_" + r, Sense.AT_MOST, 0)
            .plus(1, meets[r][p])
            .plus(-1, holds[r][pairs.first(p)]);
        model
            .row("second_" + pair + "_" + r, Sense.AT_MOST, 0)
            .plus(1, meets[r][p])
            .plus(-1, holds[r][pairs.second(p)]);
      }
    }
    for (int r = 0; r < used.length && scope.options().uses(Technique.ROOM_CUTS); r++) {
      // The partners that an input meets in one slot fit into the room that it leaves there.
      for (int i = 0; i < instance.inputCount(); i++) {
        Row room =
            model
                .row("room_" + model.labels(i) + "_" + r, Sense.AT_MOST, 0)
                .plus(instance.size(i) - instance.room().capacityAt(r), holds[r][i]);
        for (int j : instance.pairs().partners(i)) {
          room.plus(instance.size(j), meets[r][pairs.of(i, j)]);
        }
      }
    }
  }

  /**
   * Slots of one capacity are interchangeable, so sort them by a binary number: in use, then
   * holding input 0, and so on. Sorting changes no input's copies, so it is compatible with the
   * order among twins.
   */
  private void orderSlots() {
    int digits = Math.min(ORDERING_INPUTS, instance.inputCount());
    for (int r = 1; r < used.length; r++) {
      if (instance.room().capacityAt(r) != instance.room().capacityAt(r - 1)) {
        continue;
      }
      Row order =
          model
              .row("order_" + r, Sense.AT_LEAST, 0)
              .plus(1L << digits, used[r - 1])
              .plus(-(1L << digits), used[r]);
      for (int i = 0; i < digits; i++) {
        long digit = 1L << (digits - 1 - i);
        order.plus(digit, holds[r - 1][i]).plus(-digit, holds[r][i]);
      }
    }
  }

  private Schema decode(IntPredicate isOne) {
    return Schema.of(
        Arrays.stream(holds)
            .map(slot -> IntStream.range(0, slot.length).filter(i -> isOne.test(slot[i])).toArray())
            .filter(reducer -> reducer.length > 1)
            .toList());
  }
}
