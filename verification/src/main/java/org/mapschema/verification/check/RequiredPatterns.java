package org.mapschema.verification.check;

import static org.mapschema.verification.check.InvalidCertificateException.require;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** The patterns that one round has to close, by every rule but that on packing. */
final class RequiredPatterns {

  /** They are all held at once. */
  private static final int MOST_PATTERNS = 1 << 24;

  private final Goal goal;
  private final Layout layout;
  private final int input;
  private final long copies;
  private final long slots;

  /**
   * For each reducer, the room that later inputs can use if this one joins; and what joining takes
   * from it.
   */
  private final long[] left;

  private final long[] lost;
  private final long freshRoom;

  /** For each placed input, the usable room of its reducers beyond its later partners' size. */
  private final long[] spare;

  private final Set<Long> found = new HashSet<>();

  private RequiredPatterns(
      Goal goal, Layout layout, long[] laterSums, int input, long copies, long slots) {
    this.goal = goal;
    this.layout = layout;
    this.input = input;
    this.copies = copies;
    this.slots = slots;
    long size = goal.sizes[input];
    left = new long[layout.members.length];
    lost = new long[left.length];
    spare = new long[goal.n];
    freshRoom = SubsetSums.within(laterSums, goal.capacity - size);
    long later = layout.unplaced ^ 1L << input;
    long laterSize = goal.sizeOf(later);
    Arrays.setAll(spare, i -> goal.sizeOf(later & ~goal.partners[i]) - laterSize);
    for (int r = 0; r < left.length; r++) {
      long usable = SubsetSums.within(laterSums, layout.free[r]);
      left[r] = layout.free[r] < size ? -1 : SubsetSums.within(laterSums, layout.free[r] - size);
      lost[r] = usable - left[r];
      give(r, usable);
    }
  }

  static Set<Long> of(Goal goal, Layout layout, SubsetSums sums, int input, long copies, long slots)
      throws InvalidCertificateException {
    RequiredPatterns patterns =
        new RequiredPatterns(
            goal, layout, sums.of(layout.unplaced ^ 1L << input), input, copies, slots);
    long open = 0;
    for (int r = 0; r < patterns.left.length; r++) {
      open |= patterns.left[r] >= 0 ? 1L << r : 0;
    }
    if (IntStream.range(0, goal.n)
        .allMatch(i -> (layout.unplaced >> i & 1) == 1 || patterns.spare[i] >= 0)) {
      patterns.extend(
          0,
          open,
          goal.partners[input] & ~layout.unplaced,
          Math.addExact(patterns.spare[input], Math.multiplyExact(copies, patterns.freshRoom)));
    }
    return patterns.found;
  }

  private void give(int reducer, long room) {
    for (long rest = layout.members[reducer]; rest != 0; rest &= rest - 1) {
      int member = Long.numberOfTrailingZeros(rest);
      spare[member] = Math.addExact(spare[member], room);
    }
  }

  /**
   * The copies that are not in {@code chosen} go to new reducers, or to open ones. Each further
   * choice only takes spare room away, the input's own included, so a deficit is final.
   */
  private void extend(long chosen, long candidates, long unmet, long ownSpare)
      throws InvalidCertificateException {
    goal.poll();
    long fresh = copies - Long.bitCount(chosen);
    if (ownSpare < 0) {
      return;
    }
    if (unmet == 0 && left.length + fresh <= slots && !isTwinsCase(chosen)) {
      require(
          left.length + fresh <= Layout.MOST_REDUCERS, "a placement needs more than 63 reducers");
      require(found.size() < MOST_PATTERNS, "a round has too many patterns");
      found.add(chosen | ((1L << fresh) - 1) << left.length);
    }
    long open = 0;
    for (long rest = fresh > 0 ? candidates : 0; rest != 0; rest &= rest - 1) {
      open |= canJoin(Long.numberOfTrailingZeros(rest)) ? Long.lowestOneBit(rest) : 0;
    }
    // Any one unmet partner has to be met in one of its reducers.
    long choices = open;
    for (long rest = unmet; rest != 0; rest &= rest - 1) {
      long ways = open & layout.patterns[Long.numberOfTrailingZeros(rest)];
      choices = Long.bitCount(ways) < Long.bitCount(choices) ? ways : choices;
    }
    for (; choices != 0; choices &= choices - 1) {
      int r = Long.numberOfTrailingZeros(choices);
      open ^= 1L << r;
      if (layout.earliest(chosen | 1L << r) == (chosen | 1L << r)) {
        give(r, -lost[r]);
        extend(chosen | 1L << r, open, unmet & ~layout.members[r], ownSpare - freshRoom + left[r]);
        give(r, lost[r]);
      }
    }
  }

  private boolean canJoin(int reducer) {
    for (long rest = layout.members[reducer]; rest != 0; rest &= rest - 1) {
      if (spare[Long.numberOfTrailingZeros(rest)] < lost[reducer]) {
        return false;
      }
    }
    return true;
  }

  /** Trading patterns with a placed twin would lead to a smaller pattern in that twin's round. */
  private boolean isTwinsCase(long chosen) {
    Layout after = layout;
    for (Layout before = after.before;
        goal.version >= 2 && before != null;
        after = before, before = after.before) {
      long pattern = layout.patterns[after.last];
      if (goal.areTwins(input, after.last)
          && Long.bitCount(pattern) == copies
          && before.earliest(chosen) < (pattern & ((1L << before.members.length) - 1))) {
        return true;
      }
    }
    return false;
  }
}
