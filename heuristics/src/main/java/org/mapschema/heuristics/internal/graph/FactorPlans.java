package org.mapschema.heuristics.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.instance.ConnectedParts;
import org.mapschema.core.internal.instance.Factors;

/**
 * Covers a product of graphs by its layers: it takes as many {@link Factors} together as leave
 * connected parts that fit a reducer, and then the next ones.
 */
public final class FactorPlans implements Subsolver {
  /** Looking at one input takes the cube of its partners. */
  private static final int MOST_PARTNERS = 300;

  private static final int MOST_PAIRS = 3_000_000;

  @Override
  public String name() {
    return "factors";
  }

  @Override
  public boolean suits(SearchContext search) {
    Instance instance = search.instance();
    return !search.isOver()
        && instance.pairCount() <= MOST_PAIRS
        && PairList.fits(instance.pairCount())
        && IntStream.range(0, instance.inputCount())
            .map(instance.pairs()::partnerCount)
            .allMatch(count -> count > 1 && count <= MOST_PARTNERS);
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Budget own = budget.share(0.3);
    Factors.of(search.instance(), own::isSpent)
        .flatMap(factors -> layers(PairList.of(search), factors, own))
        .ifPresent(schema -> MergedOffers.offer(search, schema, "layers of a product"));
  }

  /** Empty if one factor is too large by itself. */
  private static Optional<Schema> layers(PairList pairs, int[] factors, Budget budget) {
    int[][] byFactor = pairs.byOwner(factors);
    List<int[]> reducers = new ArrayList<>();
    List<int[]> parts = List.of();
    for (int first = 0, last = 0; last < byFactor.length; ) {
      Optional<List<int[]>> wider =
          fittingParts(pairs, Items.gather(byFactor, Items.range(first, last + 1)));
      if (budget.isSpent() || (wider.isEmpty() && first == last)) {
        return Optional.empty();
      }
      if (wider.isPresent()) {
        parts = wider.get();
        last++;
      } else {
        reducers.addAll(parts);
        first = last;
      }
    }
    reducers.addAll(parts);
    return Optional.of(Schema.of(reducers));
  }

  private static Optional<List<int[]>> fittingParts(PairList pairs, int[] some) {
    Instance layers =
        pairs.instance.withPairs(
            Arrays.stream(some)
                .flatMap(pair -> IntStream.of(pairs.inputs[2 * pair], pairs.inputs[2 * pair + 1]))
                .toArray());
    long[] sizes = layers.sizes();
    return Optional.of(List.of(ConnectedParts.of(layers)))
        .filter(
            parts ->
                parts.stream().allMatch(part -> Items.total(sizes, part) <= layers.capacity()));
  }
}
