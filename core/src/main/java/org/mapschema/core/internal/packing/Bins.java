package org.mapschema.core.internal.packing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.mapschema.core.Packing;
import org.mapschema.core.internal.arrays.Items;

/** First fit decreasing and best fit decreasing, in O(m log m). */
public final class Bins {
  private Bins() {}

  private record Room(long free, int bin) {}

  /** Packs the items, none of which may exceed the bin size. */
  public static int[][] pack(Packing packing, long[] sizes, int[] items, long binSize) {
    int[] order = Items.largestFirst(sizes, items);
    checkArgument(order.length == 0 || sizes[order[0]] <= binSize, "an item exceeds the bin size");
    int[] binOf =
        packing == Packing.FFD ? firstFit(sizes, order, binSize) : bestFit(sizes, order, binSize);
    return Items.byBin(order, binOf, Arrays.stream(binOf).max().orElse(-1) + 1);
  }

  private static int[] firstFit(long[] sizes, int[] order, long binSize) {
    // At most one bin ends up half full or less, which bounds the tree's width.
    long most =
        binSize == 0 ? 1 : Math.min(order.length, 2 * (Items.total(sizes, order) / binSize) + 2);
    int leaves = IntMath.ceilingPowerOfTwo((int) Math.max(1, most));
    long[] mostFree = new long[2 * leaves];
    Arrays.fill(mostFree, binSize);
    int[] binOf = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      long size = sizes[order[i]];
      int node = 1;
      while (node < leaves) {
        node = mostFree[2 * node] >= size ? 2 * node : 2 * node + 1;
      }
      binOf[i] = node - leaves;
      mostFree[node] -= size;
      for (node /= 2; node > 0; node /= 2) {
        mostFree[node] = Math.max(mostFree[2 * node], mostFree[2 * node + 1]);
      }
    }
    return binOf;
  }

  private static int[] bestFit(long[] sizes, int[] order, long binSize) {
    NavigableSet<Room> rooms =
        new TreeSet<>(Comparator.comparingLong(Room::free).thenComparingInt(Room::bin));
    int[] binOf = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      long size = sizes[order[i]];
      Room room = rooms.ceiling(new Room(size, 0));
      if (room == null) {
        room = new Room(binSize, rooms.size());
      }
      rooms.remove(room);
      rooms.add(new Room(room.free - size, room.bin));
      binOf[i] = room.bin;
    }
    return binOf;
  }
}
