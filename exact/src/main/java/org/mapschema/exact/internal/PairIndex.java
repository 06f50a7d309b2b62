package org.mapschema.exact.internal;

import java.util.stream.IntStream;
import org.mapschema.core.Instance;

/** Numbers the required pairs of a small instance. */
public final class PairIndex {
  private final int[][] index;
  private final int[] first;
  private final int[] second;

  public PairIndex(Instance instance) {
    int m = instance.inputCount();
    index = new int[m][m];
    first = new int[Math.toIntExact(instance.pairCount())];
    second = new int[first.length];
    int count = 0;
    for (int a = 0; a < m; a++) {
      index[a][a] = -1;
      for (int b = a + 1; b < m; b++) {
        if (instance.mustMeet(a, b)) {
          first[count] = a;
          second[count] = b;
        }
        index[a][b] = instance.mustMeet(a, b) ? count++ : -1;
        index[b][a] = index[a][b];
      }
    }
  }

  public int count() {
    return first.length;
  }

  /** The pair's number, or -1 if the two need not meet. */
  public int of(int a, int b) {
    return index[a][b];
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
        if (index[set[i]][set[j]] >= 0) {
          pairs.add(index[set[i]][set[j]]);
        }
      }
    }
    return pairs.build().toArray();
  }
}
