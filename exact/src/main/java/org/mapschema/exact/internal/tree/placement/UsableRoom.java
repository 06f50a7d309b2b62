package org.mapschema.exact.internal.tree.placement;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.internal.arrays.Items;

/** How much of a reducer's free room the unplaced inputs can fill: the largest subset sum in it. */
final class UsableRoom {

  /** With more sums, they lie so close that nearly all room is usable. */
  private static final int MOST_SUMS = 1 << 12;

  /**
   * A cache for each thread, of the sets near the present node: 2 to this power of sums at most.
   */
  private static final int CACHED_SUM_BITS = 23;

  final long total;
  private final long smallest;

  /** The subset sums up to the capacity, ascending; empty if there are too many to list. */
  private final long[] sums;

  /** The answer for each amount of room, if the capacity is small. */
  private final int[] table;

  private UsableRoom(long total, long smallest, long[] sums, long capacity) {
    this.total = total;
    this.smallest = smallest;
    this.sums = sums;
    table = new int[capacity < MOST_SUMS ? (int) capacity + 1 : 0];
    for (int room = 0, i = 0; room < table.length; room++) {
      i += i + 1 < sums.length && sums[i + 1] == room ? 1 : 0;
      table[room] = (int) sums[i];
    }
  }

  /** Remembers the tables of recent sets of inputs. */
  static LongFunction<UsableRoom> cache(long[] sizes, long capacity) {
    int sumBits = LongMath.log2(Math.min(capacity, MOST_SUMS), RoundingMode.CEILING);
    int bits = Ints.min(sizes.length, CACHED_SUM_BITS - sumBits, 15);
    long[] sets = new long[1 << bits];
    @Nullable UsableRoom[] known = new UsableRoom[sets.length];
    return new LongFunction<>() {
      @Override
      public UsableRoom apply(long inputs) {
        int slot = (int) ((inputs * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
        UsableRoom room = known[slot];
        if (room == null || sets[slot] != inputs) {
          room =
              inputs == 0
                  ? new UsableRoom(0, Long.MAX_VALUE, new long[] {0}, capacity)
                  : apply(inputs & (inputs - 1))
                      .with(sizes[Long.numberOfTrailingZeros(inputs)], capacity);
          known[slot] = room;
          sets[slot] = inputs;
        }
        return room;
      }
    };
  }

  private UsableRoom with(long size, long capacity) {
    long[] merged = new long[2 * sums.length];
    int count = 0;
    for (int plain = 0, added = 0; added < sums.length; ) {
      long next =
          plain < sums.length && sums[plain] <= sums[added] + size
              ? sums[plain++]
              : sums[added++] + size;
      if (next <= capacity && (count == 0 || merged[count - 1] != next)) {
        merged[count++] = next;
      }
    }
    return new UsableRoom(
        total + size,
        Math.min(smallest, size),
        Arrays.copyOf(merged, count > MOST_SUMS ? 0 : count),
        capacity);
  }

  /** An upper bound on what fits in this room; exact unless the sums were too many. */
  long of(long room) {
    if (table.length > 0) {
      return table[(int) room];
    }
    if (sums.length == 0) {
      return room < smallest ? 0 : Math.min(room, total);
    }
    return sums[Items.firstAtLeast(sums, room + 1) - 1];
  }
}
