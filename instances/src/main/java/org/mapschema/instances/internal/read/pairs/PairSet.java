package org.mapschema.instances.internal.read.pairs;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A set of pairs, in at most a bit for each that there could be. An input's row is a sorted list
 * for as long as that is the smaller.
 */
public final class PairSet {
  private static final int[] EMPTY = {};

  private final int[][] rows;
  private final int[] lengths;

  /** Whether a row holds bits, and not partners. */
  private final BitSet dense = new BitSet();

  private final int secondStart;

  /** For pairs whose later input is not below {@code secondStart}. */
  public PairSet(int inputs, int secondStart) {
    this.secondStart = secondStart;
    rows = new int[inputs][];
    Arrays.fill(rows, EMPTY);
    lengths = new int[inputs];
  }

  private int place(int first, int second) {
    return second - Math.max(secondStart, first + 1);
  }

  public boolean contains(int a, int b) {
    int first = Math.min(a, b);
    int place = place(first, Math.max(a, b));
    return dense.get(first)
        ? (rows[first][place >> 5] & 1 << place) != 0
        : Arrays.binarySearch(rows[first], 0, lengths[first], place) >= 0;
  }

  /** Returns whether the pair is new. */
  public boolean add(int a, int b) {
    if (contains(a, b)) {
      return false;
    }
    int first = Math.min(a, b);
    int place = place(first, Math.max(a, b));
    int words = place(first, rows.length) / Integer.SIZE + 1;
    if (!dense.get(first) && 2 * lengths[first] >= words) {
      int[] places = Arrays.copyOf(rows[first], lengths[first]);
      rows[first] = new int[words];
      dense.set(first);
      Arrays.stream(places).forEach(old -> rows[first][old >> 5] |= 1 << old);
    }
    if (dense.get(first)) {
      rows[first][place >> 5] |= 1 << place;
    } else {
      int at = -Arrays.binarySearch(rows[first], 0, lengths[first], place) - 1;
      rows[first] = Ints.ensureCapacity(rows[first], lengths[first] + 1, lengths[first] / 2);
      System.arraycopy(rows[first], at, rows[first], at + 1, lengths[first] - at);
      rows[first][at] = place;
    }
    lengths[first]++;
    return true;
  }
}
