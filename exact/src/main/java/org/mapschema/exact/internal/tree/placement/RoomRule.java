package org.mapschema.exact.internal.tree.placement;

import java.util.function.LongFunction;

/**
 * An input meets its unplaced partners only in the reducers that it has, so those must have room
 * for them all. Only room that some unplaced inputs can fill counts. What a placed input has beyond
 * that need is its <em>spare</em> room. One object serves one depth of the search.
 */
final class RoomRule {
  /** A surplus that no pattern uses up. */
  private static final long UNLIMITED = Long.MAX_VALUE / 2;

  /** With more than this percentage of their mean size to spare, partners nearly always pack. */
  private static final int TIGHT_PERCENT = 70;

  private final Placement state;
  private final LongFunction<UsableRoom> usableRooms;
  private final boolean applies;
  private final long[] spare;

  /**
   * For each reducer, its usable room; and what the input that is being placed would leave of that.
   */
  private final long[] usable = new long[Placement.MOST];

  private final long[] left = new long[Placement.MOST];
  private UsableRoom room;
  private long freshRoom;

  RoomRule(Placement state, LongFunction<UsableRoom> usableRooms, boolean applies) {
    this.state = state;
    this.usableRooms = usableRooms;
    this.applies = applies;
    spare = new long[state.inputs];
    room = usableRooms.apply(0);
  }

  /**
   * Measures the state, and tells whether every placed input has room for its unplaced partners.
   */
  boolean holds() {
    room = usableRooms.apply(state.unplaced);
    for (int r = 0; r < state.reducers; r++) {
      usable[r] = room.of(state.free[r]);
    }
    for (long rest = state.placed(); rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      spare[i] = -state.awaited[i];
      for (long own = state.patterns[i]; own != 0; own &= own - 1) {
        spare[i] += usable[Long.numberOfTrailingZeros(own)];
      }
      if (spare[i] < 0 && applies) {
        return false;
      }
    }
    return true;
  }

  /**
   * The reducers that the input may join: it fits, and no member loses more than its spare room to
   * what becomes unusable. If {@code roughly}, the input still counts among those that can fill
   * room, which saves a table and only admits more.
   */
  long openTo(int input, boolean roughly) {
    UsableRoom later = roughly ? room : usableRooms.apply(state.unplaced ^ (1L << input));
    long size = state.sizes[input];
    freshRoom = later.of(state.capacity - size);
    long open = 0;
    for (int r = 0; r < state.reducers; r++) {
      if (state.free[r] >= size) {
        left[r] = later.of(state.free[r] - size);
        open |= !applies || canLose(r, usable[r] - size - left[r]) ? 1L << r : 0;
      }
    }
    return open;
  }

  /**
   * The placed partners that cannot meet the input twice: a second meeting takes its size from
   * their spare room.
   */
  long meetOnlyOnce(int input) {
    long once = 0;
    for (long rest = applies ? state.partners[input] & ~state.unplaced : 0;
        rest != 0;
        rest &= rest - 1) {
      once |=
          spare[Long.numberOfTrailingZeros(rest)] < state.sizes[input]
              ? Long.lowestOneBit(rest)
              : 0;
    }
    return once;
  }

  /**
   * The input's own spare room if all its copies open new reducers, after {@link #openTo}. It must
   * not fall below 0.
   */
  long surplus(int input, int copies) {
    return applies ? copies * freshRoom - state.awaited[input] : UNLIMITED;
  }

  /** What joining this reducer, in place of a new one, takes from that surplus. */
  long priceOf(int reducer) {
    return freshRoom - left[reducer];
  }

  private boolean canLose(int reducer, long lost) {
    for (long rest = lost > 0 ? state.members[reducer] : 0; rest != 0; rest &= rest - 1) {
      if (spare[Long.numberOfTrailingZeros(rest)] < lost) {
        return false;
      }
    }
    return true;
  }

  /** After {@link #holds}: whether the partners also pack, for the inputs with little to spare. */
  boolean packs(PackingRule packing) {
    long tight = room.total / Math.max(1, Long.bitCount(state.unplaced)) * TIGHT_PERCENT / 100;
    for (long rest = applies ? state.placed() : 0; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      if (spare[i] <= tight && !packing.holds(i, usable, spare[i], room)) {
        return false;
      }
    }
    return true;
  }

  /** After {@link #holds}: the room that will stay empty. */
  long unused() {
    long unused = 0;
    for (int r = 0; applies && r < state.reducers; r++) {
      unused += state.free[r] - usable[r];
    }
    return unused;
  }
}
