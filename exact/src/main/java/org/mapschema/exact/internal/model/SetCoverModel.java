package org.mapschema.exact.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.exact.internal.PairIndex;
import org.mapschema.exact.internal.model.LinearModel.Row;
import org.mapschema.exact.internal.model.LinearModel.Sense;

/** A 0-1 variable for each set that fits and a row for each pair. No best schema repeats a set. */
final class SetCoverModel {
  private SetCoverModel() {}

  static Function<IntPredicate, Schema> build(
      LinearModel model, ModelScope scope, List<int[]> sets) {
    PairIndex pairs = new PairIndex(scope.instance());
    Row[] copies = model.copyRows(scope, scope.slots());
    Row[] meetings = new Row[pairs.count()];
    Arrays.setAll(
        meetings,
        p -> model.row("meet_" + model.labels(pairs.first(p), pairs.second(p)), Sense.AT_LEAST, 1));
    int[] used = new int[sets.size()];
    for (int s = 0; s < used.length; s++) {
      int[] set = sets.get(s);
      used[s] = model.choice("set_" + model.labels(set), scope.minimisesCost() ? 0 : 1, set);
      for (int input : set) {
        copies[input].plus(1, used[s]);
      }
      for (int pair : pairs.within(set)) {
        meetings[pair].plus(1, used[s]);
      }
    }
    scope
        .options()
        .maxReducers()
        .ifPresent(
            limit -> {
              Row count = model.row("reducers", Sense.AT_MOST, limit);
              Arrays.stream(used).forEach(variable -> count.plus(1, variable));
            });
    for (ReducerRoom.Tier tier : scope.instance().room().tiers()) {
      Row heavy = model.row("above_" + tier.above(), Sense.AT_MOST, tier.count());
      long[] sizes = scope.instance().sizes();
      IntStream.range(0, used.length)
          .filter(s -> Items.total(sizes, sets.get(s)) > tier.above())
          .forEach(s -> heavy.plus(1, used[s]));
    }
    return isOne ->
        Schema.of(
            IntStream.range(0, used.length)
                .filter(s -> isOne.test(used[s]))
                .mapToObj(sets::get)
                .toList());
  }
}
