package org.mapschema.exact.internal.tree.placement;

import org.mapschema.core.Options;
import org.mapschema.core.Technique;

/**
 * Cases that need no search, because swapping two reducers or two inputs turns them into one that
 * is done.
 */
final class Symmetries {
  private final Placement state;
  private final boolean ordersReducers;

  /** For each input, itself and those of its size that have the same partners. */
  private final long[] twins;

  Symmetries(Placement state, Options options) {
    this.state = state;
    ordersReducers = options.uses(Technique.REDUCER_ORDER);
    twins = new long[state.inputs];
    for (int a = 0; a < twins.length; a++) {
      for (int b = 0; b < twins.length; b++) {
        long both = 1L << a | 1L << b;
        boolean alike =
            state.sizes[a] == state.sizes[b]
                && (state.partners[a] | both) == (state.partners[b] | both);
        twins[a] |= a == b || (alike && options.uses(Technique.TWIN_ORDER)) ? 1L << b : 0;
      }
    }
  }

  /**
   * All schemas in which the input has its least number of copies are done. So are those in which
   * an unplaced twin has that number, since the two can be swapped. Gives each one more, and
   * returns the added cost.
   */
  long addCopy(int input, int[] copies) {
    int done = copies[input];
    long added = 0;
    for (long rest = twins[input] & state.unplaced; rest != 0; rest &= rest - 1) {
      int twin = Long.numberOfTrailingZeros(rest);
      if (copies[twin] == done) {
        copies[twin]++;
        added += state.sizes[twin];
      }
    }
    return added;
  }

  /**
   * Those of the candidates with the contents of this reducer. Once the patterns with it are done,
   * so are those with them.
   */
  long equalTo(int reducer, long candidates) {
    long equal = 0;
    for (long rest = ordersReducers ? candidates : 0; rest != 0; rest &= rest - 1) {
      equal |=
          state.members[Long.numberOfTrailingZeros(rest)] == state.members[reducer]
              ? Long.lowestOneBit(rest)
              : 0;
    }
    return equal;
  }
}
