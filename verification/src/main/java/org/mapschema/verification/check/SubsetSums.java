package org.mapschema.verification.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/** How much of some room a set of inputs can fill. */
final class SubsetSums {

  /** 32 MB. */
  private static final long MOST_CACHED_SUMS = 1 << 22;

  private final Goal goal;
  private final Map<Long, long[]> subsetSums = new HashMap<>();
  private long cachedSums;

  SubsetSums(Goal goal) {
    this.goal = goal;
  }

  /** The largest of the sums that is at most {@code room}. */
  static long within(long[] sums, long room) {
    if (room < sums.length && sums[(int) room] == room) {
      return room;
    }
    int found = Arrays.binarySearch(sums, room);
    return sums[found >= 0 ? found : -found - 2];
  }

  /** The sizes of the subsets that fit a reducer, ascending. */
  long[] of(long set) {
    long[] sums = set == 0 ? new long[] {0} : subsetSums.get(set);
    if (sums == null) {
      goal.pollNow();
      long size = goal.sizeOf(Long.lowestOneBit(set));
      long[] without = of(set & (set - 1));
      sums =
          LongStream.concat(Arrays.stream(without), Arrays.stream(without).map(sum -> sum + size))
              .filter(sum -> sum <= goal.capacity)
              .sorted()
              .distinct()
              .toArray();
      if (cachedSums > MOST_CACHED_SUMS) {
        subsetSums.clear();
        cachedSums = 0;
      }
      cachedSums += sums.length;
      subsetSums.put(set, sums);
    }
    return sums;
  }
}
