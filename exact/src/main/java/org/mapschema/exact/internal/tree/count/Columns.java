package org.mapschema.exact.internal.tree.count;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.exact.internal.tree.PackingTable;

/** The sets of inputs that may be reducers, as bit masks, with what choosing each one implies. */
final class Columns {
  final long[] masks;
  final long[] costs;

  /** For each set and each member in order, the copies that the member has if the set is used. */
  final byte[][] forcedCopies;

  final int[] leastCopies;
  private final int inputs;

  Columns(Instance instance, Options options, List<int[]> feasible, PackingTable packing) {
    // Columns of one length side by side make the pricing loop predictable.
    List<int[]> sets =
        feasible.stream().sorted(Comparator.comparingInt(set -> set.length)).toList();
    long[] sizes = instance.sizes();
    inputs = sizes.length;
    masks =
        sets.stream().mapToLong(set -> Arrays.stream(set).mapToLong(i -> 1L << i).sum()).toArray();
    costs =
        sets.stream()
            .mapToLong(set -> options.objective() == Objective.COST ? Items.total(sizes, set) : 1)
            .toArray();
    boolean room = options.uses(Technique.ROOM_CUTS);
    forcedCopies = new byte[masks.length][];
    for (int s = 0; s < masks.length; s++) {
      int[] set = sets.get(s);
      forcedCopies[s] = new byte[set.length];
      for (int k = 0; k < set.length; k++) {
        forcedCopies[s][k] = (byte) (room ? 1 + packing.copiesBeyond(set[k], masks[s]) : 1);
      }
    }
    leastCopies = packing.leastCopies(options);
  }

  /**
   * The count of the reducers with at least so many members of a set. A plain set counts those with
   * all.
   */
  long withAtLeast(int members, long set) {
    return (long) members << inputs | set;
  }

  boolean isPlain(long count) {
    return count >>> inputs == 0;
  }

  /** Whether a reducer with these inputs adds to the count. */
  boolean adds(long mask, long count) {
    return isPlain(count) ? (count & ~mask) == 0 : Long.bitCount(count & mask) >= count >>> inputs;
  }
}
