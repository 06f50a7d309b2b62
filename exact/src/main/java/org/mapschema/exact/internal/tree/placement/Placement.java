package org.mapschema.exact.internal.tree.placement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.exact.internal.tree.PackingTable;

/** The state of the pattern search: which inputs are in which reducers. Both are bits of a long. */
final class Placement {

  /** Sets of inputs and of reducers are the bits of a long. */
  static final int MOST = 63;

  final int inputs;
  final long capacity;
  final long[] sizes;
  final long[] partners;

  final long[] members = new long[MOST];
  final long[] free = new long[MOST];

  /** For each placed input, its reducers. */
  final long[] patterns;

  /** For each input, the size of its partners that are not placed yet. */
  final long[] awaited;

  /** The placed inputs, in the order in which they came. */
  final int[] order;

  /** For each placed input, how many reducers there were before it. */
  final int[] reducersBefore;

  int reducers;
  long unplaced;

  Placement(Instance instance, PackingTable packing) {
    inputs = instance.inputCount();
    capacity = instance.room().common();
    sizes = instance.sizes();
    partners = IntStream.range(0, inputs).mapToLong(packing::partners).toArray();
    patterns = new long[inputs];
    order = new int[inputs];
    reducersBefore = new int[inputs];
    awaited = IntStream.range(0, inputs).mapToLong(instance::partnerSize).toArray();
    unplaced = (1L << inputs) - 1;
  }

  long placed() {
    return ~unplaced & ((1L << inputs) - 1);
  }

  int depth() {
    return inputs - Long.bitCount(unplaced);
  }

  /** Puts the input into a set of reducers, in which new ones follow the existing ones directly. */
  void place(int input, long pattern) {
    order[depth()] = input;
    patterns[input] = pattern;
    reducersBefore[input] = reducers;
    for (; pattern >>> reducers != 0; reducers++) {
      members[reducers] = 0;
      free[reducers] = capacity;
    }
    toggle(input, -sizes[input]);
  }

  /** Undoes the last {@link #place}. */
  void remove() {
    int input = order[depth() - 1];
    toggle(input, sizes[input]);
    reducers = reducersBefore[input];
  }

  Schema schema() {
    return Schema.of(
        Arrays.stream(members, 0, reducers)
            .filter(set -> Long.bitCount(set) > 1)
            .mapToObj(Items::ofMask)
            .toList());
  }

  private void toggle(int input, long change) {
    unplaced ^= 1L << input;
    for (long rest = patterns[input]; rest != 0; rest &= rest - 1) {
      members[Long.numberOfTrailingZeros(rest)] ^= 1L << input;
      free[Long.numberOfTrailingZeros(rest)] += change;
    }
    for (long rest = partners[input]; rest != 0; rest &= rest - 1) {
      awaited[Long.numberOfTrailingZeros(rest)] += change;
    }
  }
}
