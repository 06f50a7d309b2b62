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

  /**
   * For each placed input with an unplaced twin, the sets of equal reducers that it found; then 0.
   */
  private final long[][] equalBefore;

  Symmetries(Placement state, Options options) {
    this.state = state;
    ordersReducers = options.uses(Technique.REDUCER_ORDER);
    twins = new long[state.inputs];
    equalBefore = new long[state.inputs][Placement.MOST / 2 + 1];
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

  /** Must come before the input is placed. */
  void prepare(int input) {
    if ((twins[input] & state.unplaced) == 1L << input) {
      return;
    }
    int count = 0;
    for (long rest = (1L << state.reducers) - 1; rest != 0; ) {
      long equal = equalTo(Long.numberOfTrailingZeros(rest), rest);
      rest &= ~(equal | Long.lowestOneBit(rest));
      if (Long.bitCount(equal) > 1) {
        equalBefore[input][count++] = equal;
      }
    }
    equalBefore[input][count] = 0;
  }

  /**
   * Whether a placed twin with as many copies could trade patterns with the input, and so choose a
   * smaller mask among the reducers that it found. That case is the twin's, and closed there.
   */
  boolean belongsToTwin(int input, long chosen, int copies) {
    for (long rest = twins[input] & ~state.unplaced; rest != 0; rest &= rest - 1) {
      int twin = Long.numberOfTrailingZeros(rest);
      long found = (1L << state.reducersBefore[twin]) - 1;
      if (Long.bitCount(state.patterns[twin]) == copies
          && earliest(chosen & found, equalBefore[twin]) < (state.patterns[twin] & found)) {
        return true;
      }
    }
    return false;
  }

  /** The same pattern with the earliest of each set of equal reducers. */
  private static long earliest(long pattern, long[] equalSets) {
    long earliest = pattern;
    for (int i = 0; equalSets[i] != 0; i++) {
      long untaken = equalSets[i];
      for (int taken = Long.bitCount(pattern & untaken); taken > 0; taken--) {
        untaken &= untaken - 1;
      }
      earliest = (earliest | equalSets[i]) ^ untaken;
    }
    return earliest;
  }
}
