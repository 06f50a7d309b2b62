package org.mapschema.exact.internal.tree;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.Scope;

/**
 * Places one input at a time into a set of reducers, its pattern, that meets every partner placed
 * so far. It suits instances with few reducers, where linear programs see little.
 *
 * <p>Each unplaced input has a least number of copies. At each node the input with the least spare
 * room either takes a pattern of exactly that size, or its least number goes up by one; so every
 * schema is reached, up to the order of reducers with equal contents and of inputs with equal
 * sizes.
 */
public final class PatternSearch implements Refuter {
  /** Inputs and reducers are bits of a long. */
  private static final int MOST = 63;

  private static final int NODES_BETWEEN_POLLS = 256;

  /** One node can have billions of patterns that all fail, so listing them polls too. */
  private static final int PICKS_BETWEEN_POLLS = 1 << 14;

  /** How much an input's size counts towards placing it early, against its spare room. */
  private static final double SIZE_BONUS = 3;

  private final Search search;
  private final int m;
  private final long capacity;
  private final long[] sizes;
  private final long[] partners;
  private final int[] leastCopies;
  private final LongFunction<UsableRoom> usableRooms;
  private final boolean countsRoom;
  private final boolean ordersReducers;
  private final Level[] levels;

  private final long[] members = new long[MOST];
  private final long[] free = new long[MOST];
  private final long[] patterns;

  /** For each input, the size of its partners that are not placed yet. */
  private final long[] awaited;

  private int reducers;
  private long unplaced;
  private int slots;
  private long wanted;
  private long costLimit;
  private BooleanSupplier stop = () -> false;
  private boolean stopped;
  private ProofLog log = ProofLog.off();
  private long nodes;
  private long picksTried;

  /**
   * Whether the inputs, and the reducers of the schemas that are still of interest, are few enough.
   */
  public static boolean admits(Search search) {
    Instance instance = search.instance();
    return instance.inputCount() < MOST
        && instance.capacity() < PackingTable.MOST_CAPACITY
        && new Scope(instance, search.options(), search.cutoff() - 1).slots() <= MOST;
  }

  /** For a search that it {@link #admits}. */
  public PatternSearch(Search search, PackingTable packing) {
    this.search = search;
    Instance instance = search.instance();
    m = instance.inputCount();
    capacity = instance.capacity();
    sizes = instance.sizes();
    partners = IntStream.range(0, m).mapToLong(packing::partners).toArray();
    leastCopies =
        IntStream.range(0, m)
            .map(i -> search.options().uses(Technique.COPY_CUTS) ? packing.copiesBeyond(i, 0) : 1)
            .toArray();
    usableRooms = UsableRoom.cache(sizes, capacity);
    countsRoom = search.options().uses(Technique.ROOM_CUTS);
    ordersReducers = search.options().uses(Technique.REDUCER_ORDER);
    patterns = new long[m];
    awaited = IntStream.range(0, m).mapToLong(instance::partnerSize).toArray();
    levels = IntStream.rangeClosed(0, m).mapToObj(Level::new).toArray(Level[]::new);
  }

  @Override
  public String name() {
    return "pattern-search";
  }

  @Override
  public long estimate(BooleanSupplier stop) {
    long cost = IntStream.range(0, m).mapToLong(i -> sizes[i] * leastCopies[i]).sum();
    return search.objective() == Objective.COST ? cost : LongMath.divide(cost, capacity, CEILING);
  }

  @Override
  public boolean refute(long target, BooleanSupplier stop, ProofLog log) {
    this.stop = stop;
    this.log = log;
    wanted = target;
    stopped = false;
    unplaced = (1L << m) - 1;
    tighten();
    levels[0].measureSpareRoom();
    levels[0].explore(leastCopies);
    log.done();
    return !stopped;
  }

  private void tighten() {
    long most = Math.min(wanted, search.cutoff()) - 1;
    slots =
        (int)
            Math.min(
                new Scope(search.instance(), search.options(), most).slots(),
                search.objective() == Objective.REDUCERS ? Math.min(most, MOST) : MOST);
    costLimit =
        search.objective() == Objective.COST ? most : Math.multiplyExact((long) slots, capacity);
  }

  /** The working memory of one depth, so that the search allocates nothing. */
  private final class Level {
    private final int depth;
    private final int[] copies = new int[m];

    /** For each placed input, its usable room beyond what its unplaced partners need. */
    private final long[] spare = new long[m];

    /** For each reducer, its usable room; and what the current input would leave of that. */
    private final long[] usable = new long[MOST];

    private final long[] left = new long[MOST];
    private UsableRoom room = usableRooms.apply(0);
    private int input;
    private boolean probing;
    private long freshRoom;

    /** The placed partners that have no room to meet the current input twice. */
    private long onlyOnce;

    Level(int depth) {
      this.depth = depth;
    }

    void explore(int[] inherited) {
      if (++nodes % NODES_BETWEEN_POLLS == 0) {
        stopped |= stop.getAsBoolean() || log.isFull();
        tighten();
      }
      if (unplaced == 0) {
        search.offer(
            Schema.of(
                Arrays.stream(members, 0, reducers)
                    .filter(set -> Long.bitCount(set) > 1)
                    .mapToObj(Items::ofMask)
                    .toList()),
            name());
        tighten();
        return;
      }
      System.arraycopy(inherited, 0, copies, 0, m);
      long cost = 0;
      for (int i = 0; i < m; i++) {
        cost += sizes[i] * copies[i];
      }
      for (long rest = unplaced; rest != 0; rest &= rest - 1) {
        int next = Long.numberOfTrailingZeros(rest);
        while (!findPatterns(next, room, true)) {
          log.place(next);
          cost += raise(next);
          if (copies[next] > slots || cost > costLimit) {
            return;
          }
        }
      }
      while (cost <= costLimit && reducers <= slots && !stopped) {
        int next = tightestInput();
        if (copies[next] > slots) {
          return;
        }
        log.place(next);
        findPatterns(next, usableRooms.apply(unplaced ^ (1L << next)), false);
        cost += raise(next);
      }
    }

    /** Whether every placed input has room for its unplaced partners. */
    boolean measureSpareRoom() {
      room = usableRooms.apply(unplaced);
      for (int r = 0; r < reducers; r++) {
        usable[r] = room.of(free[r]);
      }
      for (long rest = ~unplaced & ((1L << m) - 1); rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        spare[i] = -awaited[i];
        for (long own = patterns[i]; own != 0; own &= own - 1) {
          spare[i] += usable[Long.numberOfTrailingZeros(own)];
        }
        if (spare[i] < 0 && countsRoom) {
          return false;
        }
      }
      return true;
    }

    private int tightestInput() {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (long rest = unplaced; rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        double slack =
            copies[i] * (double) (capacity - sizes[i])
                - (double) search.instance().partnerSize(i)
                - SIZE_BONUS * (double) sizes[i];
        if (slack < least) {
          least = slack;
          best = i;
        }
      }
      return best;
    }

    /**
     * All schemas in which the input has its least number of copies are done. So are those in which
     * an unplaced twin has that number, since the two can be swapped. Returns the added cost.
     */
    private long raise(int done) {
      log.more();
      int from = copies[done];
      long added = 0;
      for (long rest = search.options().uses(Technique.TWIN_ORDER) ? unplaced : 1L << done;
          rest != 0;
          rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        if (sizes[i] == sizes[done]
            && copies[i] == from
            && (partners[i] | 1L << i | 1L << done) == (partners[done] | 1L << i | 1L << done)) {
          copies[i]++;
          added += sizes[i];
        }
      }
      return added;
    }

    /** Explores each pattern of the input or, if {@code probe}, tells whether there is one. */
    private boolean findPatterns(int next, UsableRoom later, boolean probe) {
      input = next;
      probing = probe;
      long size = sizes[next];
      freshRoom = later.of(capacity - size);
      long placed = partners[next] & ~unplaced;

      onlyOnce = 0;
      for (long rest = countsRoom ? placed : 0; rest != 0; rest &= rest - 1) {
        onlyOnce |= spare[Long.numberOfTrailingZeros(rest)] < size ? Long.lowestOneBit(rest) : 0;
      }
      long open = 0;
      for (int r = 0; r < reducers; r++) {
        if (free[r] >= size) {
          left[r] = later.of(free[r] - size);
          open |= !countsRoom || fitsSpareRoom(r, usable[r] - size - left[r]) ? 1L << r : 0;
        }
      }
      return extend(
          0,
          open,
          placed,
          copies[next],
          countsRoom ? copies[next] * freshRoom - awaited[next] : Long.MAX_VALUE / 2);
    }

    /** Whether every member can afford that this much of the reducer's room becomes unusable. */
    private boolean fitsSpareRoom(int reducer, long lost) {
      for (long rest = lost > 0 ? members[reducer] : 0; rest != 0; rest &= rest - 1) {
        if (spare[Long.numberOfTrailingZeros(rest)] < lost) {
          return false;
        }
      }
      return true;
    }

    /**
     * Adds one more of the {@code open} reducers; the picks that remain at the end are new
     * reducers. {@code surplus} is the room beyond the unplaced partners' needs if all those picks
     * are new.
     */
    private boolean extend(long chosen, long open, long unmet, int picks, long surplus) {
      if (surplus < 0) {
        return false;
      }
      if (unmet == 0 && reducers + picks <= slots) {
        if (probing) {
          return true;
        }
        place(chosen, picks);
      }
      long choices = picks == 0 ? 0 : open;
      for (long rest = unmet; rest != 0 && choices != 0; rest &= rest - 1) {
        long ways = patterns[Long.numberOfTrailingZeros(rest)] & open;
        choices =
            picks == 1
                ? choices & ways
                : Long.bitCount(ways) < Long.bitCount(choices) ? ways : choices;
      }
      if (++picksTried % PICKS_BETWEEN_POLLS == 0) {
        stopped |= stop.getAsBoolean();
      }
      long remaining = open;
      while (choices != 0 && !stopped) {
        int r = Long.numberOfTrailingZeros(choices);
        remaining ^= 1L << r;
        long after = remaining;
        for (long rest = members[r] & onlyOnce; rest != 0; rest &= rest - 1) {
          after &= ~patterns[Long.numberOfTrailingZeros(rest)];
        }
        if (extend(
            chosen | 1L << r,
            after,
            unmet & ~members[r],
            picks - 1,
            surplus - freshRoom + left[r])) {
          return true;
        }
        // The patterns with this reducer are done, and so, by symmetry, those with a copy of it.
        for (long rest = ordersReducers ? choices & remaining : 0; rest != 0; rest &= rest - 1) {
          remaining ^=
              members[Long.numberOfTrailingZeros(rest)] == members[r] ? Long.lowestOneBit(rest) : 0;
        }
        choices &= remaining;
      }
      return false;
    }

    private void place(long chosen, int fresh) {
      int before = reducers;
      for (; reducers < before + fresh; reducers++) {
        members[reducers] = 0;
        free[reducers] = capacity;
      }
      patterns[input] = chosen | (((1L << fresh) - 1) << before);
      toggle(-sizes[input]);
      if (levels[depth + 1].measureSpareRoom()) {
        log.pattern(patterns[input]);
        levels[depth + 1].explore(copies);
        log.done();
      }
      toggle(sizes[input]);
      reducers = before;
    }

    private void toggle(long change) {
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
}
