package org.mapschema.exact.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;

/** Numbers the required pairs of a small instance. */
public final class PairIndex {
  private final int[][] partners;

  /** For each input, the numbers of its pairs with its partners. */
  private final int[][] numbers;

  private final int[] first;
  private final int[] second;

  public PairIndex(Instance instance) {
    partners =
        IntStream.range(0, instance.inputCount())
            .mapToObj(instance.pairs()::partners)
            .toArray(int[][]::new);
    numbers = Arrays.stream(partners).map(int[]::clone).toArray(int[][]::new);
    first = new int[Math.toIntExact(instance.pairCount())];
    second = new int[first.length];
    int count = 0;
    for (int a = 0; a < partners.length; a++) {
      for (int i = 0; i < partners[a].length; i++) {
        int b = partners[a][i];
        if (a < b) {
          first[count] = a;
          second[count] = b;
        }
        numbers[a][i] = a < b ? count++ : of(b, a);
      }
    }
  }

  public int count() {
    return first.length;
  }

  /** The pair's number, or -1 if the two need not meet. */
  public int of(int a, int b) {
    int place = Arrays.binarySearch(partners[a], b);
    return place < 0 ? -1 : numbers[a][place];
  }

  public int first(int pair) {
    return first[pair];
  }

  public int second(int pair) {
    return second[pair];
  }

  /** The numbers of the required pairs inside a set. */
  public int[] within(int[] set) {
    IntStream.Builder pairs = IntStream.builder();
    for (int i = 0; i < set.length; i++) {
      for (int j = i + 1; j < set.length; j++) {
        int pair = of(set[i], set[j]);
        if (pair >= 0) {
          pairs.add(pair);
        }
      }
    }
    return pairs.build().toArray();
  }
}
