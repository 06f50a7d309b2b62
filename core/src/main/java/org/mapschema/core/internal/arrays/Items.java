package org.mapschema.core.internal.arrays;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Lists of input indices, as plain arrays. */
public final class Items {

  /** The bits of a radix sort: a short list does not repay a large table. */
  private static final int NARROW_DIGIT = 6;

  private static final int WIDE_DIGIT = 12;

  /** Fewer are done before another thread has started. */
  private static final int LEAST_SHARED = 2000;

  /** So many numbers that lie close together are quicker marked than compared. */
  private static final int LEAST_MARKED = 64;

  /** A map is cheaper than an array that only one part in so many would fill. */
  private static final int SPARSE = 100;

  private Items() {}

  public static int[] range(int from, int to) {
    int[] items = new int[to - from];
    for (int i = 0; i < items.length; i++) {
      items[i] = from + i;
    }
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
    long bits = 0;
    boolean sorted = true;
    for (int i = 0; i < items.length; i++) {
      bits |= sizes[items[i]];
      sorted &= i == 0 || sizes[items[i - 1]] >= sizes[items[i]];
    }
    // The JDK sorts no indices by a primitive key, so this is a radix sort.
    int[] order = items.clone();
    int digit = items.length < 1 << WIDE_DIGIT ? NARROW_DIGIT : WIDE_DIGIT;
    for (int shift = 0; !sorted && shift < Long.SIZE && bits >>> shift != 0; shift += digit) {
      int[] next = new int[(1 << digit) + 1];
      int mask = (1 << digit) - 1;
      for (int item : order) {
        next[((int) (~sizes[item] >>> shift) & mask) + 1]++;
      }
      for (int i = 0; i < mask; i++) {
        next[i + 1] += next[i];
      }
      int[] dealt = new int[order.length];
      for (int item : order) {
        dealt[next[(int) (~sizes[item] >>> shift) & mask]++] = item;
      }
      order = dealt;
    }
    return order;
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
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[positions[i]];
    }
    return picked;
  }

  /** The positions of a mask's bits. */
  public static int[] ofMask(long mask) {
    return BitSet.valueOf(new long[] {mask}).stream().toArray();
  }

  /** For each member below {@code limit}, the lists that hold it, in increasing order. */
  public static int[][] invert(int[][] lists, int limit) {
    int[] members = Ints.concat(lists);
    int[] owners = new int[members.length];
    for (int list = 0, end = 0; list < lists.length; end += lists[list++].length) {
      Arrays.fill(owners, end, end + lists[list].length, list);
    }
    return byBin(owners, members, limit);
  }

  /** The lists at the given positions, end to end. */
  public static int[] gather(int[][] lists, int[] positions) {
    int length = 0;
    for (int position : positions) {
      length = Math.addExact(length, lists[position].length);
    }
    int[] all = new int[length];
    int end = 0;
    for (int position : positions) {
      System.arraycopy(lists[position], 0, all, end, lists[position].length);
      end += lists[position].length;
    }
    return all;
  }

  /** Each of the items once, ascending. The given array is used for that. */
  public static int[] sortedSet(int[] items) {
    int count = 0;
    int bits = 0;
    for (int i = 0; i < items.length && items.length >= LEAST_MARKED; i++) {
      bits |= items[i];
    }
    if (bits > 0 && bits / Long.SIZE < Math.min(items.length, 1 << 24)) {
      BitSet marks = new BitSet(bits);
      Arrays.stream(items).forEach(marks::set);
      for (int item = marks.nextSetBit(0); item >= 0; item = marks.nextSetBit(item + 1)) {
        items[count++] = item;
      }
      return count == items.length ? items : Arrays.copyOf(items, count);
    }
    Arrays.sort(items);
    for (int item : items) {
      if (count == 0 || items[count - 1] != item) {
        items[count++] = item;
      }
    }
    return count == items.length ? items : Arrays.copyOf(items, count);
  }

  /** The items that an ascending array lacks. */
  public static int[] without(int[] items, int[] ascending) {
    return renumbered(items, item -> Arrays.binarySearch(ascending, item) < 0 ? item : -1);
  }

  /** The items' new numbers; those with a negative one are left out. */
  public static int[] renumbered(int[] items, IntUnaryOperator number) {
    int[] kept = new int[items.length];
    int count = 0;
    for (int item : items) {
      kept[count] = number.applyAsInt(item);
      count += kept[count] < 0 ? 0 : 1;
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** For a number below {@code limit}, its position among these distinct items, or -1. */
  public static IntUnaryOperator positionsIn(int[] items, int limit) {
    if (items.length < limit / SPARSE) {
      Map<Integer, Integer> positions = new HashMap<>();
      IntStream.range(0, items.length).forEach(i -> positions.put(items[i], i));
      return item -> positions.getOrDefault(item, -1);
    }
    int[] positions = new int[limit];
    for (int i = 0; i < items.length; i++) {
      positions[items[i]] = i + 1;
    }
    return item -> positions[item] - 1;
  }

  /** The numbers below {@code count}, on all cores if they are many. */
  public static IntStream indices(int count) {
    return count < LEAST_SHARED ? IntStream.range(0, count) : IntStream.range(0, count).parallel();
  }
}
