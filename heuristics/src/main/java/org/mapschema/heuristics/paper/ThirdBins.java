package org.mapschema.heuristics.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/**
 * Covers bins of size q/3. Sections 8 and 9 leave the method open, "depending on the case", so the
 * best is taken of Algorithm 1A, the AU method and Algorithm 3. At capacity 3, Algorithm 2 is the
 * AU method. Section 9 does not name 1A, but padded Algorithm 3 alone would break that section's
 * theorem.
 */
final class ThirdBins {
  /**
   * With more, Algorithm 3 gives a bin 4^5 copies or more, and 1A half as many as there are bins.
   */
  private static final int MOST_FOR_TREE = 243;

  private ThirdBins() {}

  private interface Method {
    void assign(int[] items, int k, Consumer<int[]> sink);
  }

  /** Makes all inputs of the bins meet; {@code groups} are the bins as groups of the schema. */
  static void cover(
      int[][] bins, int[] groups, Instance instance, Objective objective, SchemaBuilder schema) {
    if (bins.length <= 3 || bins.length > MOST_FOR_TREE) {
      PaperAlgorithm.cover(groups, 3, schema);
      return;
    }
    long[] sizes = instance.sizes();
    long[] loads = Arrays.stream(bins).mapToLong(bin -> Items.total(sizes, bin)).toArray();
    Comparator<List<int[]>> byCost =
        Comparator.comparing(
            reducers ->
                reducers.stream()
                    .map(reducer -> BigInteger.valueOf(Items.total(loads, reducer)))
                    .reduce(BigInteger.ZERO, BigInteger::add));
    Comparator<List<int[]>> byCount = Comparator.comparingInt(List::size);
    // On at most nine items, the tree is the AU method itself.
    Stream.<Method>of(UnitSchemas::twoStep, UnitSchemas::auTree)
        .map(method -> reducers(method, bins.length))
        .min(
            objective == Objective.COST
                ? byCost.thenComparing(byCount)
                : byCount.thenComparing(byCost))
        .orElseThrow()
        .forEach(reducer -> schema.reducer(Items.pick(groups, reducer)));
  }

  private static List<int[]> reducers(Method method, int bins) {
    List<int[]> reducers = new ArrayList<>();
    method.assign(Items.range(0, bins), 3, reducers::add);
    reducers.removeIf(reducer -> reducer.length < 2);
    return reducers;
  }
}
