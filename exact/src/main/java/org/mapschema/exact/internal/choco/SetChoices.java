package org.mapschema.exact.internal.choco;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;

/**
 * A Boolean for each set that fits, so reducers have no symmetry. The search covers the pair with
 * the fewest sets left, the fullest set first.
 */
final class SetChoices {
  private final CountingModel counts;
  private final List<int[]> sets;
  private final BoolVar[] used;
  private final List<List<BoolVar>> setsOfPair = new ArrayList<>();

  private SetChoices(CountingModel counts, List<int[]> unsorted) {
    this.counts = counts;
    sets = unsorted.stream().sorted(Comparator.comparingInt(set -> -load(set))).toList();
    used = counts.model.boolVarArray(sets.size());
  }

  static Supplier<Schema> post(CountingModel counts, List<int[]> sets) {
    SetChoices choices = new SetChoices(counts, sets);
    choices.postPairs();
    choices.postInputs();
    choices.postSearch();
    return () ->
        Schema.of(
            IntStream.range(0, sets.size())
                .filter(s -> choices.used[s].isInstantiatedTo(1))
                .mapToObj(choices.sets::get)
                .toList());
  }

  private int load(int[] set) {
    return Arrays.stream(set).map(i -> counts.sizes[i]).sum();
  }

  private void postPairs() {
    for (int p = 0; p < counts.pairs.count(); p++) {
      setsOfPair.add(new ArrayList<>());
    }
    for (int s = 0; s < used.length; s++) {
      for (int pair : counts.pairs.within(sets.get(s))) {
        setsOfPair.get(pair).add(used[s]);
      }
    }
    for (int p = 0; p < counts.pairs.count(); p++) {
      counts.model.sum(setsOfPair.get(p).toArray(BoolVar[]::new), "=", counts.meetings[p]).post();
    }
    counts.model.sum(used, "=", counts.reducers).post();
    for (ReducerRoom.Tier tier : counts.scope.instance().room().tiers()) {
      BoolVar[] heavy =
          IntStream.range(0, used.length)
              .filter(s -> load(sets.get(s)) > tier.above())
              .mapToObj(s -> used[s])
              .toArray(BoolVar[]::new);
      if (heavy.length > tier.count()) {
        counts.model.sum(heavy, "<=", tier.count()).post();
      }
    }
  }

  private void postInputs() {
    Model model = counts.model;
    for (int i = 0; i < counts.sizes.length; i++) {
      int input = i;
      List<IntVar> own = new ArrayList<>();
      List<Integer> waste = new ArrayList<>();
      for (int s = 0; s < used.length; s++) {
        int[] set = sets.get(s);
        if (Ints.contains(set, input)) {
          own.add(used[s]);
          waste.add(
              counts.capacity
                  - load(
                      Arrays.stream(set)
                          .filter(j -> j == input || counts.pairs.of(input, j) >= 0)
                          .toArray()));
        }
      }
      model.sum(own.toArray(BoolVar[]::new), "=", counts.copies[i]).post();
      counts.postRoom(i, own, waste);
    }
  }

  private void postSearch() {
    counts
        .model
        .getSolver()
        .setSearch(
            Search.intVarSearch(unused -> fullestSetOfHardestPair(), IntVar::getUB, used),
            Search.inputOrderLBSearch(used));
  }

  private @Nullable IntVar fullestSetOfHardestPair() {
    BoolVar best = null;
    int fewest = Integer.MAX_VALUE;
    for (List<BoolVar> candidates : setsOfPair) {
      BoolVar fullest = null;
      int open = 0;
      for (int s = 0; s < candidates.size() && open < fewest; s++) {
        BoolVar set = candidates.get(s);
        if (set.getLB() == 1) {
          open = fewest;
        } else if (set.getUB() == 1 && open++ == 0) {
          fullest = set;
        }
      }
      if (open > 0 && open < fewest) {
        fewest = open;
        best = fullest;
      }
    }
    return best;
  }
}
