package org.mapschema.exact.internal.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.arrays.Items;

/** The inputs with the most partners, and the pairs among them. */
final class DenseCore {
  /** Sizes are rounded down to this many bits of the capacity, which keeps every reducer valid. */
  private static final int BITS = 24;

  final int[] inputs;
  final long[] sizes;
  final long capacity;

  /** For each, its partners before it. */
  final int[][] earlier;

  /** Whether pairs that are not required have prices too. */
  final boolean pricesAllPairs;

  /** For each, the inputs before it with which it has a price. */
  final int[][] priced;

  /** For each, the size of its partners that are not here. */
  final long[] outside;

  /** For each, the copies that it has in every schema. */
  final long[] copies;

  DenseCore(Instance instance, long[] leastCopies, int most, boolean pricesAllPairs) {
    this.pricesAllPairs = pricesAllPairs;
    long unit = 1 + (instance.room().largest() >> BITS);
    long[] partnerSizes =
        IntStream.range(0, instance.inputCount()).mapToLong(instance::partnerSize).toArray();
    inputs =
        Arrays.stream(Items.largestFirst(partnerSizes, Items.range(0, partnerSizes.length)))
            .filter(input -> instance.size(input) >= unit)
            .limit(most)
            .toArray();
    sizes = Arrays.stream(inputs).mapToLong(input -> instance.size(input) / unit).toArray();
    capacity = instance.room().largest() / unit;
    copies = Arrays.stream(inputs).mapToLong(input -> leastCopies[input]).toArray();
    IntUnaryOperator position = Items.positionsIn(inputs, instance.inputCount());
    earlier =
        IntStream.range(0, inputs.length)
            .mapToObj(
                v ->
                    Items.sortedSet(
                        Items.renumbered(
                            instance.pairs().partners(inputs[v]),
                            other ->
                                position.applyAsInt(other) < v ? position.applyAsInt(other) : -1)))
            .toArray(int[][]::new);
    priced =
        pricesAllPairs
            ? IntStream.range(0, inputs.length)
                .mapToObj(v -> Items.range(0, v))
                .toArray(int[][]::new)
            : earlier;
    outside =
        Arrays.stream(inputs)
            .mapToLong(
                input ->
                    Arrays.stream(instance.pairs().partners(input))
                        .filter(other -> position.applyAsInt(other) < 0)
                        .mapToLong(other -> instance.size(other) / unit)
                        .sum())
            .toArray();
  }

  /** Where an input's partner of this rank stands in its row of {@link #priced}. */
  int placeOfPartner(int v, int rank) {
    return pricesAllPairs ? earlier[v][rank] : rank;
  }

  int count() {
    return inputs.length;
  }

  long total() {
    return Arrays.stream(sizes).sum();
  }

  /** The size of an input's partners here, in the mean over the sizes. */
  double meanPartners() {
    double area = 0;
    for (int v = 0; v < earlier.length; v++) {
      area += 2 * (double) sizes[v] * (double) Items.total(sizes, earlier[v]);
    }
    return area / (double) Math.max(1, total());
  }
}
