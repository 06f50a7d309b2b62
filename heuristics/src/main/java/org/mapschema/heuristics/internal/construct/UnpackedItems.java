package org.mapschema.heuristics.internal.construct;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.internal.arrays.Items;

/**
 * Items that wait for a bin. Each bin takes the largest that fit, which is first fit decreasing.
 */
public final class UnpackedItems {
  private final int[] items;

  /** Sizes negated, so that they ascend. */
  private final long[] keys;

  /** A union-find over positions: each points towards the next item that is still here. */
  private final int[] next;

  private final int[] taken;
  private long weight;

  public UnpackedItems(long[] sizes, int[] largestFirst) {
    items = largestFirst;
    keys = new long[items.length];
    Arrays.setAll(keys, i -> -sizes[items[i]]);
    next = Items.range(0, items.length + 1);
    taken = new int[items.length];
    weight = Items.total(sizes, items);
  }

  /** All bins of first fit decreasing. */
  static int[][] pack(long[] sizes, int[] largestFirst, long binSize) {
    UnpackedItems unpacked = new UnpackedItems(sizes, largestFirst);
    checkArgument(
        unpacked.isEmpty() || unpacked.largest() <= binSize, "an item exceeds the bin size");
    List<int[]> bins = new ArrayList<>();
    while (!unpacked.isEmpty()) {
      bins.add(unpacked.take(binSize));
    }
    return bins.toArray(int[][]::new);
  }

  boolean isEmpty() {
    return present(0) == items.length;
  }

  long largest() {
    return -keys[present(0)];
  }

  long weight() {
    return weight;
  }

  /** The load that {@link #take} would give a bin. */
  long peek(long binSize) {
    long room = binSize;
    for (int i = fitting(0, room); i < items.length; i = fitting(i + 1, room)) {
      room += keys[i];
    }
    return binSize - room;
  }

  /** Fills one bin. */
  public int[] take(long binSize) {
    long room = binSize;
    int count = 0;
    for (int i = fitting(0, room); i < items.length; i = fitting(i + 1, room)) {
      room += keys[i];
      next[i] = i + 1;
      taken[count++] = items[i];
    }
    weight -= binSize - room;
    return Arrays.copyOf(taken, count);
  }

  /** Takes everything that is left. */
  public int[] rest() {
    return take(weight);
  }

  private int fitting(int from, long room) {
    int i = present(from);
    return i == items.length || -keys[i] <= room ? i : present(Items.firstAtLeast(keys, -room));
  }

  private int present(int position) {
    int i = position;
    while (next[i] != i) {
      next[i] = next[next[i]];
      i = next[i];
    }
    return i;
  }
}
