package org.mapschema.exact.internal.tree.placement;

import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.SlotBound;
import org.mapschema.exact.internal.tree.PackingTable;
import org.mapschema.exact.internal.tree.ProofLog;
import org.mapschema.exact.internal.tree.Refuter;

/**
 * Places one input at a time into a set of reducers, its pattern, that meets every partner placed
 * so far. It suits instances with few reducers, where linear programs see little.
 *
 * <p>Each unplaced input has a least number of copies. At each node one input either takes a
 * pattern of exactly that size, or its least number goes up by one; so every schema is reached, up
 * to the {@link Symmetries}.
 */
public final class PatternSearch implements Refuter {
  /** The name under which its word is reported. */
  public static final String NAME = "pattern-search";

  private static final int NODES_BETWEEN_POLLS = 256;
  private static final int PICKS_BETWEEN_POLLS = 1 << 14;

  private final Search search;
  private final Placement state;
  private final Limits limits;
  private final Symmetries symmetries;
  private final int[] leastCopies;
  private final Level[] levels;
  private BooleanSupplier stop = () -> false;
  private boolean stopped;
  private ProofLog log = ProofLog.off();
  private long nodes;
  private long picks;

  /**
   * Whether the inputs, and the reducers of the schemas that are still of interest, are few enough.
   */
  public static boolean admits(Search search) {
    Instance instance = search.instance();
    return instance.inputCount() < Placement.MOST
        && instance.room().largest() < PackingTable.MOST_CAPACITY
        && SlotBound.of(search) <= Placement.MOST;
  }

  /** For a search that it {@link #admits}. */
  public PatternSearch(Search search, PackingTable packing) {
    this.search = search;
    Options options = search.options();
    state = new Placement(search.instance(), packing);
    limits = new Limits(search);
    symmetries = new Symmetries(state, options);
    leastCopies = packing.leastCopies(options);
    LongFunction<UsableRoom> usableRooms = UsableRoom.cache(state.sizes, state.capacity);
    levels =
        IntStream.rangeClosed(0, state.inputs)
            .mapToObj(
                depth ->
                    new Level(
                        depth, new RoomRule(state, usableRooms, options.uses(Technique.ROOM_CUTS))))
            .toArray(Level[]::new);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public long estimate(BooleanSupplier stop) {
    long cost = cost(leastCopies);
    return search.objective() == Objective.COST
        ? cost
        : search.instance().room().fewestCarrying(cost);
  }

  @Override
  public boolean refute(long target, BooleanSupplier stop, ProofLog log) {
    this.stop = stop;
    this.log = log;
    stopped = false;
    limits.aimAt(target);
    levels[0].room.holds();
    levels[0].explore(leastCopies);
    log.done();
    return !stopped;
  }

  private long cost(int[] copies) {
    long cost = 0;
    for (int i = 0; i < copies.length; i++) {
      cost += state.sizes[i] * copies[i];
    }
    return cost;
  }

  /** The working memory of one depth, so that the search allocates nothing. */
  private final class Level implements Patterns.Visitor {
    private final int depth;
    private final RoomRule room;
    private final Patterns patterns;
    private final int[] copies = new int[state.inputs];

    Level(int depth, RoomRule room) {
      this.depth = depth;
      this.room = room;
      patterns = new Patterns(state, limits, room, symmetries, this);
    }

    void explore(int[] inherited) {
      if (++nodes % NODES_BETWEEN_POLLS == 0) {
        stopped |= stop.getAsBoolean() || log.isFull();
        limits.tighten();
      }
      if (state.unplaced == 0) {
        search.offer(state.schema(), NAME);
        limits.tighten();
        return;
      }
      System.arraycopy(inherited, 0, copies, 0, copies.length);
      long cost = cost(copies);
      for (long rest = state.unplaced; rest != 0; rest &= rest - 1) {
        int next = Long.numberOfTrailingZeros(rest);
        while (!patterns.exist(next, copies[next])) {
          log.place(next);
          cost += addCopy(next);
          if (!limits.admit(cost, copies[next])) {
            return;
          }
        }
      }
      while (limits.admit(cost, state.reducers) && !stopped) {
        int next = patterns.tightestInput(copies);
        if (!limits.admit(cost, copies[next])) {
          return;
        }
        log.place(next);
        patterns.visitAll(next, copies[next]);
        cost += addCopy(next);
      }
    }

    @Override
    public void visit(int input, long chosen, int fresh) {
      state.place(input, chosen, fresh);
      if (levels[depth + 1].room.holds()) {
        log.pattern(state.patterns[input]);
        levels[depth + 1].explore(copies);
        log.done();
      }
      state.remove(input, fresh);
    }

    @Override
    public boolean isStopped() {
      if (++picks % PICKS_BETWEEN_POLLS == 0) {
        stopped |= stop.getAsBoolean();
      }
      return stopped;
    }

    private long addCopy(int input) {
      log.more();
      return symmetries.addCopy(input, copies);
    }
  }
}
