package org.mapschema.exact.internal.choco;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;

/**
 * A Boolean for each input and slot. The search fixes the inputs' copies and then places one input
 * after another, the largest first, which the lexicographic order of the slots follows.
 */
final class SlotMatrix {
  private SlotMatrix() {}

  static Supplier<Schema> post(CountingModel counts) {
    Model model = counts.model;
    int m = counts.sizes.length;
    ReducerRoom room = counts.scope.instance().room();
    int slots = Math.toIntExact(counts.scope.slots());
    BoolVar[][] inSlot = model.boolVarMatrix(m, slots);
    BoolVar[][] holds = new BoolVar[slots][m];
    BoolVar[] used = model.boolVarArray(slots);
    for (int r = 0; r < slots; r++) {
      int slot = r;
      Arrays.setAll(holds[r], i -> inSlot[i][slot]);
      model.scalar(holds[r], counts.sizes, "<=", Math.toIntExact(room.capacityAt(r))).post();
      model.max(used[r], holds[r]).post();
      // Slots of one capacity are interchangeable, and sorting them changes no input's copies.
      if (r > 0
          && room.capacityAt(r) == room.capacityAt(r - 1)
          && counts.scope.options().uses(Technique.REDUCER_ORDER)) {
        model.lexLessEq(holds[r], holds[r - 1]).post();
      }
    }
    model.sum(used, "=", counts.reducers).post();
    for (int p = 0; p < counts.pairs.count(); p++) {
      BoolVar[] both = model.boolVarArray(slots);
      for (int r = 0; r < slots; r++) {
        model
            .times(holds[r][counts.pairs.first(p)], holds[r][counts.pairs.second(p)], both[r])
            .post();
      }
      model.sum(both, "=", counts.meetings[p]).post();
    }
    List<IntVar> order = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      model.sum(inSlot[i], "=", counts.copies[i]).post();
      counts.postRoom(i, List.of(), List.of());
      order.add(counts.copies[i]);
      order.addAll(List.of(inSlot[i]));
    }
    Set<IntVar> copies = Sets.newIdentityHashSet();
    copies.addAll(List.of(counts.copies));
    model
        .getSolver()
        .setSearch(
            Search.intVarSearch(
                variables ->
                    order.stream()
                        .filter(variable -> !variable.isInstantiated())
                        .findFirst()
                        .orElse(null),
                variable -> copies.contains(variable) ? variable.getLB() : 1,
                order.toArray(IntVar[]::new)));
    return () ->
        Schema.of(
            Arrays.stream(holds)
                .map(
                    slot ->
                        IntStream.range(0, m).filter(i -> slot[i].isInstantiatedTo(1)).toArray())
                .filter(reducer -> reducer.length > 1)
                .toList());
  }
}
