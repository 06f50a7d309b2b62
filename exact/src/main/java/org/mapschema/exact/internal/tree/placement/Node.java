package org.mapschema.exact.internal.tree.placement;

import com.google.common.primitives.Longs;
import org.mapschema.exact.internal.tree.ProofLog;

/**
 * The deepest node of a thread's path, and later its place on it: the least copies, and the
 * patterns to try.
 */
final class Node implements Patterns.Visitor {
  /** A node with more children is not going to be closed. */
  private static final int MOST_PATTERNS = 1 << 20;

  final int[] copies;

  /**
   * The input of the present round, and its patterns; those from {@code next} to {@code end} are to
   * come.
   */
  int input;

  long[] patterns = new long[16];
  int next;
  int end;

  private final Limits limits;
  private final Symmetries symmetries;
  private final PackingRule packing;
  private final WorkMeter meter;
  private final RoomRule[] roomsByDepth;
  private final Placement state;
  private final RoomRule room;
  private final Patterns lister;
  private long cost;
  private long unused;
  private int mostCopies;

  private int listedInput;
  private long[] listed = new long[16];
  private int listedCount;
  private int wanted;

  Node(
      Placement state,
      Limits limits,
      Symmetries symmetries,
      PackingRule packing,
      WorkMeter meter,
      RoomRule[] roomsByDepth,
      int depth) {
    this.state = state;
    this.limits = limits;
    this.symmetries = symmetries;
    this.packing = packing;
    this.meter = meter;
    this.roomsByDepth = roomsByDepth;
    room = roomsByDepth[depth];
    copies = new int[state.inputs];
    lister = new Patterns(state, limits, room, symmetries, this);
  }

  Node enter(int[] inherited) {
    System.arraycopy(inherited, 0, copies, 0, copies.length);
    room.holds();
    unused = room.unused();
    cost = 0;
    mostCopies = 0;
    for (int i = 0; i < copies.length; i++) {
      cost += state.sizes[i] * copies[i];
      mostCopies = Math.max(mostCopies, copies[i]);
    }
    return this;
  }

  /** Whether a schema below the target may still lie here. */
  boolean isOpen() {
    return limits.admit(cost, unused, Math.max(mostCopies, state.reducers));
  }

  /** Every pattern with the input's least copies is done. */
  void addCopy(int to) {
    cost += symmetries.addCopy(to, copies);
    mostCopies = Math.max(mostCopies, copies[to]);
  }

  /**
   * The unplaced inputs that are larger than all others with their partners and copies, up to so
   * many of each kind. They have the fewest patterns.
   */
  long leaders(int each) {
    long leaders = 0;
    int previous = -1;
    int rank = 0;
    for (long rest = state.unplaced; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      boolean alike =
          previous >= 0
              && copies[i] == copies[previous]
              && ((state.partners[i] ^ state.partners[previous]) & ~(1L << i | 1L << previous))
                  == 0;
      rank = !alike ? 0 : state.sizes[i] == state.sizes[previous] ? rank : rank + 1;
      leaders |= rank < each && !(alike && state.sizes[i] == state.sizes[previous]) ? 1L << i : 0;
      previous = i;
    }
    return leaders;
  }

  /** Adds the copies that are forced, because a leader has no pattern without them. */
  void addForcedCopies(ProofLog log) {
    long probed = 0;
    for (long due = leaders(1); due != 0 && isOpen(); ) {
      int leader = Long.numberOfTrailingZeros(due);
      if (lister.exist(leader, copies[leader]) || meter.isStopped()) {
        probed |= 1L << leader;
        due &= due - 1;
      } else {
        log.round(leader);
        addCopy(leader);
        due = (leaders(1) | 1L << leader) & ~probed;
      }
    }
  }

  /**
   * Counts the input's patterns, up to {@code most}. If they are fewer, {@link #beginRound} may
   * follow.
   */
  int list(int of, int most) {
    listedInput = of;
    listedCount = 0;
    wanted = most;
    lister.visitAll(of, copies[of]);
    return listedCount;
  }

  /** Takes up the patterns of the last listing. */
  void beginRound() {
    long[] spare = patterns;
    patterns = listed;
    listed = spare;
    input = listedInput;
    next = 0;
    end = listedCount;
    symmetries.prepare(input);
  }

  @Override
  public boolean visit(long chosen, int fresh) {
    if (state.reducers + fresh > Placement.MOST || listedCount == MOST_PATTERNS) {
      meter.giveUp();
      return true;
    }
    long pattern = chosen | ((1L << fresh) - 1) << state.reducers;
    state.place(listedInput, pattern);
    RoomRule after = roomsByDepth[state.depth()];
    if (after.holds() && after.packs(packing)) {
      listed = Longs.ensureCapacity(listed, listedCount + 1, listedCount);
      listed[listedCount++] = pattern;
    }
    state.remove();
    return listedCount >= wanted;
  }

  @Override
  public boolean isStopped() {
    return meter.poll();
  }

  /** Goes on with a round that another thread began. */
  void resumeRound(int of, long[] given) {
    listedInput = of;
    listed = given;
    listedCount = given.length;
    beginRound();
  }
}
