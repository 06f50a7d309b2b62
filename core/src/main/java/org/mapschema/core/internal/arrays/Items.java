package org.mapschema.core.internal.arrays;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Lists of input indices, as plain arrays. */
public final class Items {
  private Items() {}

  public static int[] range(int from, int to) {
    int[] items = new int[to - from];
    Arrays.setAll(items, i -> from + i);
    return items;
  }

  public static long total(long[] sizes, int[] items) {
    long total = 0;
    for (int item : items) {
      total += sizes[item];
    }
    return total;
  }

  /** The items by decreasing size; equal sizes keep their order. */
  public static int[] largestFirst(long[] sizes, int[] items) {
    long[] keys = new long[items.length];
    boolean sorted = true;
    for (int i = 0; i < items.length; i++) {
      keys[i] = -sizes[items[i]];
      sorted &= i == 0 || keys[i - 1] <= keys[i];
    }
    if (sorted) {
      return items.clone();
    }
    // The JDK sorts no indices by a primitive key, so sort the keys and look each item's place up.
    Arrays.sort(keys);
    int[] taken = new int[items.length];
    int[] result = new int[items.length];
    for (int item : items) {
      int first = firstAtLeast(keys, -sizes[item]);
      result[first + taken[first]++] = item;
    }
    return result;
  }

  /** The first position of an ascending array that holds at least {@code key}, or its length. */
  public static int firstAtLeast(long[] ascending, long key) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The items of each bin, in their given order, from the bin of each position. */
  public static int[][] byBin(int[] items, int[] binOf, int binCount) {
    int[] counts = new int[binCount];
    for (int bin : binOf) {
      counts[bin]++;
    }
    int[][] bins = new int[binCount][];
    Arrays.setAll(bins, bin -> new int[counts[bin]]);
    for (int i = items.length - 1; i >= 0; i--) {
      bins[binOf[i]][--counts[binOf[i]]] = items[i];
    }
    return bins;
  }

  /** The entries of {@code values} at the given positions. */
  public static int[] pick(int[] values, int[] positions) {
    int[] picked = new int[positions.length];
    Arrays.setAll(picked, i -> values[positions[i]]);
    return picked;
  }

  /** The positions of a mask's bits. */
  public static int[] ofMask(long mask) {
    return BitSet.valueOf(new long[] {mask}).stream().toArray();
  }

  /** For each member below {@code limit}, the lists that hold it, in increasing order. */
  public static int[][] invert(int[][] lists, int limit) {
    int[] owners =
        IntStream.range(0, lists.length)
            .flatMap(list -> Arrays.stream(lists[list]).map(member -> list))
            .toArray();
    return byBin(owners, Ints.concat(lists), limit);
  }
}
