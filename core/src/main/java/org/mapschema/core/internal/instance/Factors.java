package org.mapschema.core.internal.instance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.arrays.Items;

/**
 * Sorts the pairs of a Cartesian product of graphs, such as words that differ in one letter, by
 * their factors. Opposite sides of a square are of one factor, and so are two pairs at one input
 * that lie in no square without a diagonal.
 */
public final class Factors {
  private final int[][] partners;
  private final int[] starts;

  /** A forest over the ends of the pairs. */
  private final int[] parents;

  private int count;

  private Factors(Instance instance) {
    partners =
        IntStream.range(0, instance.inputCount())
            .mapToObj(instance.pairs()::partners)
            .toArray(int[][]::new);
    starts = new int[partners.length + 1];
    Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + partners[i - 1].length);
    parents = Items.range(0, starts[partners.length]);
    count = parents.length;
    instance.pairs().forEach((a, b) -> join(end(a, b), end(b, a)));
  }

  /**
   * For each pair, in the order of {@link RequiredPairs#forEach}, its factor from 0; empty if there
   * is only one, or if it was stopped.
   */
  public static Optional<int[]> of(Instance instance, BooleanSupplier stop) {
    Factors factors = new Factors(instance);
    for (int input = 0; input < instance.inputCount(); input++) {
      if (stop.getAsBoolean() || !factors.joinAt(input)) {
        return Optional.empty();
      }
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    IntStream.Builder all = IntStream.builder();
    instance
        .pairs()
        .forEach(
            (a, b) ->
                all.add(
                    numbers.computeIfAbsent(
                        factors.root(factors.end(a, b)), unused -> numbers.size())));
    return Optional.of(all.build().toArray()).filter(unused -> factors.count > 1);
  }

  /** In a product, every input has a pair of each factor; so this returns whether it has two. */
  private boolean joinAt(int input) {
    int[] own = partners[input];
    for (int i = 0; i < own.length; i++) {
      for (int j = 0; j < i; j++) {
        int corner = end(own[i], own[j]) >= 0 ? -1 : corner(input, own[i], own[j]);
        if (corner < 0) {
          join(starts[input] + i, starts[input] + j);
        } else {
          join(starts[input] + i, end(own[j], corner));
          join(starts[input] + j, end(own[i], corner));
        }
      }
    }
    return IntStream.range(1, own.length)
        .anyMatch(i -> root(starts[input] + i) != root(starts[input]));
  }

  /** The one input that closes a square without a diagonal, or -1. */
  private int corner(int input, int a, int b) {
    int found = -1;
    for (int other : partners[a]) {
      if (other != input && end(b, other) >= 0) {
        if (found >= 0 || end(input, other) >= 0) {
          return -1;
        }
        found = other;
      }
    }
    return found;
  }

  /** Negative if they are no pair. */
  private int end(int input, int partner) {
    int place = Arrays.binarySearch(partners[input], partner);
    return place < 0 ? -1 : starts[input] + place;
  }

  private int root(int end) {
    int root = end;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private void join(int a, int b) {
    if (root(a) != root(b)) {
      parents[root(a)] = root(b);
      count--;
    }
  }
}
