package org.mapschema.heuristics.internal.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.heuristics.internal.search.CellInstance;
import org.mapschema.heuristics.internal.search.LocalSearch;

/**
 * Goes on from the best schema with the search on single inputs, where an "input" is some that lie
 * in the same groups.
 */
final class Regrouping implements Phase {
  /** Kinds are cut into about so many cells, if there are fewer. */
  private static final int WANTED_CELLS = 700;

  @Override
  public int percent(Search search) {
    return search.instance().inputCount() > LocalSearch.MOST_INPUTS && search.best().isPresent()
        ? 100
        : 0;
  }

  @Override
  public void run(Search search, Allowance allowance) {
    Instance instance = search.instance();
    Search.Incumbent best = search.best().orElseThrow();
    int[] kindOf = new int[instance.inputCount()];
    int kinds = sortIntoKinds(best.schema().groups(instance), kindOf);
    if (kinds > LocalSearch.MOST_INPUTS) {
      return;
    }
    CellInstance cells =
        CellInstance.within(
            instance,
            kindOf,
            kinds,
            kinds > WANTED_CELLS ? instance.capacity() : instance.totalSize() / WANTED_CELLS);
    Search own =
        allowance.searchOn(cells.instance(), search.options(), search.options().iterationLimit());
    own.offer(cells.contract(instance, best.schema()), best.by());
    long before = own.cutoff();
    LocalSearch.improve(
        own, new BitSet(), allowance.threads(), allowance::isSpent, allowance.nanosLeft());
    own.best()
        .filter(found -> found.value() < before)
        .ifPresent(found -> search.offer(cells.expand(found.schema()), found.by()));
  }

  /**
   * Gives the inputs that lie in the same groups one number, and returns the count; it stops once
   * they are too many.
   */
  private static int sortIntoKinds(int[][] groups, int[] kindOf) {
    List<Integer> sizes = new ArrayList<>(List.of(kindOf.length));
    for (int g = 0; g < groups.length && sizes.size() <= LocalSearch.MOST_INPUTS; g++) {
      Map<Integer, List<Integer>> inside =
          Arrays.stream(groups[g]).boxed().collect(Collectors.groupingBy(input -> kindOf[input]));
      inside.forEach(
          (kind, inputs) -> {
            if (inputs.size() < sizes.get(kind)) {
              sizes.set(kind, sizes.get(kind) - inputs.size());
              inputs.forEach(input -> kindOf[input] = sizes.size());
              sizes.add(inputs.size());
            }
          });
    }
    return sizes.size();
  }
}
