package org.mapschema.exact.internal.choco;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.mapschema.core.Instance;
import org.mapschema.core.Technique;
import org.mapschema.exact.internal.PairIndex;
import org.mapschema.exact.internal.model.ModelScope;

/** The counts that both of Choco's models share: copies, meetings, reducers and cost. */
final class CountingModel {
  final Model model = new Model();
  final ModelScope scope;
  final PairIndex pairs;
  final int capacity;
  final int[] sizes;
  final IntVar[] copies;
  final IntVar[] meetings;
  final IntVar reducers;
  final IntVar cost;

  /** {@code mostReducers} is the slots, or more if a model cuts them finer. */
  CountingModel(ModelScope scope, int mostReducers) {
    this.scope = scope;
    Instance instance = scope.instance();
    int slots = Math.toIntExact(scope.slots());
    pairs = new PairIndex(instance);
    capacity = Math.toIntExact(instance.room().largest());
    sizes = Arrays.stream(instance.sizes()).mapToInt(Math::toIntExact).toArray();
    long[] least = scope.leastCopies();
    copies = model.intVarArray(sizes.length, 1, slots);
    meetings = model.intVarArray(pairs.count(), 1, slots);
    reducers = model.intVar(1, mostReducers);
    cost = model.intVar("cost", 0, Math.multiplyExact(slots, capacity), true);
    model.scalar(copies, sizes, "=", cost).post();
    model.scalar(new IntVar[] {reducers}, new int[] {capacity}, ">=", cost).post();
    for (int i = 0; i < sizes.length; i++) {
      model.arithm(copies[i], ">=", (int) least[i]).post();
      if (scope.ordersTwins(i)) {
        model.arithm(copies[i - 1], ">=", copies[i]).post();
      }
    }
    model
        .arithm(
            reducers,
            "<=",
            Math.min(mostReducers, scope.options().maxReducers().orElse(mostReducers)))
        .post();
    IntVar objective = scope.minimisesCost() ? cost : reducers;
    model.arithm(objective, "<=", (int) Math.min(scope.most(), objective.getUB())).post();
    model.setObjective(Model.MINIMIZE, objective);
  }

  /**
   * The room beside input i, over all its copies, is what its partners take at each meeting plus
   * the given waste. Every term is non-negative, so few copies leave little for repeats and waste.
   */
  void postRoom(int i, List<IntVar> wasters, List<Integer> waste) {
    if (!scope.options().uses(Technique.ROOM_CUTS)) {
      return;
    }
    List<IntVar> variables = new ArrayList<>(wasters);
    List<Integer> weights = new ArrayList<>(waste);
    for (int j = 0; j < sizes.length; j++) {
      if (pairs.of(i, j) >= 0) {
        variables.add(meetings[pairs.of(i, j)]);
        weights.add(sizes[j]);
      }
    }
    variables.add(copies[i]);
    weights.add(sizes[i] - capacity);
    model.scalar(variables.toArray(IntVar[]::new), Ints.toArray(weights), "<=", 0).post();
  }
}
