package org.mapschema.exact.internal.tree.placement;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.mapschema.core.internal.arrays.Items;

/** How much of a reducer's free room the unplaced inputs can fill: the largest subset sum in it. */
final class UsableRoom {
  private static final int MOST_SUMS = 1 << 12;
  private static final int MOST_TABLES = 4096;

  private final long total;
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
    Map<Long, UsableRoom> known = new HashMap<>();
    return new LongFunction<>() {
      @Override
      public UsableRoom apply(long inputs) {
        UsableRoom room = known.get(inputs);
        if (room == null) {
          room =
              inputs == 0
                  ? new UsableRoom(0, Long.MAX_VALUE, new long[] {0}, capacity)
                  : apply(inputs & (inputs - 1))
                      .with(sizes[Long.numberOfTrailingZeros(inputs)], capacity);
          if (known.size() > MOST_TABLES) {
            known.clear();
          }
          known.put(inputs, room);
        }
        return room;
      }
    };
  }

  private UsableRoom with(long size, long capacity) {
    long[] more =
        LongStream.concat(Arrays.stream(sums), Arrays.stream(sums).map(sum -> sum + size))
            .filter(sum -> sum <= capacity)
            .sorted()
            .distinct()
            .toArray();
    return new UsableRoom(
        total + size,
        Math.min(smallest, size),
        more.length > MOST_SUMS ? new long[0] : more,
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
