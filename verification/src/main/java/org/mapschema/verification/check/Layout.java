package org.mapschema.verification.check;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The placed inputs at a node of a placement tree. Sets of reducers are masks, like sets of inputs.
 */
final class Layout {

  /** A pattern is the bits of a positive long. */
  static final int MOST_REDUCERS = 63;

  /** For each reducer, its inputs. */
  final long[] members;

  final long[] free;

  /** For each input, its reducers. */
  final long[] patterns;

  final long unplaced;

  /** The node above, and the input that was placed there; none at the root. */
  final @Nullable Layout before;

  final int last;

  Layout(int inputs) {
    this(new long[0], new long[0], new long[inputs], (1L << inputs) - 1, null, -1);
  }

  private Layout(
      long[] members,
      long[] free,
      long[] patterns,
      long unplaced,
      @Nullable Layout before,
      int last) {
    this.members = members;
    this.free = free;
    this.patterns = patterns;
    this.unplaced = unplaced;
    this.before = before;
    this.last = last;
  }

  Layout with(Goal goal, int input, long pattern) {
    int count = Math.max(members.length, Long.SIZE - Long.numberOfLeadingZeros(pattern));
    Layout after =
        new Layout(
            Arrays.copyOf(members, count),
            Arrays.copyOf(free, count),
            patterns.clone(),
            unplaced ^ 1L << input,
            this,
            input);
    Arrays.fill(after.free, members.length, count, goal.capacity);
    after.patterns[input] = pattern;
    for (long rest = pattern; rest != 0; rest &= rest - 1) {
      after.members[Long.numberOfTrailingZeros(rest)] |= 1L << input;
      after.free[Long.numberOfTrailingZeros(rest)] -= goal.sizes[input];
    }
    return after;
  }

  /**
   * The pattern's existing reducers, each replaced by the first one with its contents that is not
   * yet taken.
   */
  long earliest(long pattern) {
    long earliest = 0;
    for (long rest = pattern & ((1L << members.length) - 1); rest != 0; rest &= rest - 1) {
      long contents = members[Long.numberOfTrailingZeros(rest)];
      long candidates = patterns[Long.numberOfTrailingZeros(contents)] & ~earliest;
      while (members[Long.numberOfTrailingZeros(candidates)] != contents) {
        candidates &= candidates - 1;
      }
      earliest |= Long.lowestOneBit(candidates);
    }
    return earliest;
  }
}
