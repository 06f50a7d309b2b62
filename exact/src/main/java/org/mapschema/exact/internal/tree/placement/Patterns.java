package org.mapschema.exact.internal.tree.placement;

/** The sets of reducers that an input can take. One object serves one depth. */
final class Patterns {
  /** Where the patterns go. */
  interface Visitor {
    /**
     * The input may take the chosen reducers and so many new ones. Returns whether that is enough.
     */
    boolean visit(long chosen, int fresh);

    /** Asked at each pick, since one node can have billions of patterns that all fail. */
    boolean isStopped();
  }

  private final Placement state;
  private final Limits limits;
  private final RoomRule room;
  private final Symmetries symmetries;
  private final Visitor visitor;
  private int input;
  private int copies;
  private boolean probing;
  private long onlyOnce;

  Patterns(Placement state, Limits limits, RoomRule room, Symmetries symmetries, Visitor visitor) {
    this.state = state;
    this.limits = limits;
    this.room = room;
    this.symmetries = symmetries;
    this.visitor = visitor;
  }

  /** Whether the input may have a pattern of so many reducers. */
  boolean exist(int next, int count) {
    return list(next, count, true);
  }

  void visitAll(int next, int count) {
    list(next, count, false);
  }

  private boolean list(int next, int count, boolean probe) {
    input = next;
    copies = count;
    probing = probe;
    onlyOnce = room.meetOnlyOnce(next);
    long open = room.openTo(next, probe);
    return extend(
        0, open, state.partners[next] & ~state.unplaced, copies, room.surplus(next, copies));
  }

  /**
   * Adds one more of the {@code open} reducers; the picks that remain at the end are new reducers.
   */
  private boolean extend(long chosen, long open, long unmet, int picks, long surplus) {
    if (surplus < 0) {
      return false;
    }
    if (unmet == 0
        && state.reducers + picks <= limits.slots
        && !symmetries.belongsToTwin(input, chosen, copies)
        && (probing || visitor.visit(chosen, picks))) {
      return true;
    }
    long remaining = open;
    for (long choices = choices(open, unmet, picks);
        choices != 0 && !visitor.isStopped();
        choices &= remaining) {
      int r = Long.numberOfTrailingZeros(choices);
      remaining ^= 1L << r;
      long after = remaining;
      for (long rest = state.members[r] & onlyOnce; rest != 0; rest &= rest - 1) {
        after &= ~state.patterns[Long.numberOfTrailingZeros(rest)];
      }
      if (extend(
          chosen | 1L << r,
          after,
          unmet & ~state.members[r],
          picks - 1,
          surplus - room.priceOf(r))) {
        return true;
      }
      remaining ^= symmetries.equalTo(r, choices & remaining);
    }
    return false;
  }

  /**
   * Every unmet partner has to be met, so it is enough to try the reducers of the one that has the
   * fewest. A last pick must meet them all.
   */
  private long choices(long open, long unmet, int picks) {
    long choices = picks == 0 ? 0 : open;
    for (long rest = unmet; rest != 0 && choices != 0; rest &= rest - 1) {
      long ways = state.patterns[Long.numberOfTrailingZeros(rest)] & open;
      choices =
          picks == 1
              ? choices & ways
              : Long.bitCount(ways) < Long.bitCount(choices) ? ways : choices;
    }
    return choices;
  }
}
