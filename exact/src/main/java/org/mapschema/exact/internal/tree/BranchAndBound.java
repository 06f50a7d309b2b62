package org.mapschema.exact.internal.tree;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.exact.internal.FeasibleSets;
import org.mapschema.exact.internal.Pairs;

/**
 * Branch and bound on the set-cover model. It branches on the number of reducers that contain a set
 * of inputs, which splits far more evenly than branching on one reducer. Every step is exact and
 * can be logged as a certificate.
 */
public final class BranchAndBound implements Refuter {
  /** A certificate's masks stay exact in any JSON reader. */
  private static final int MOST_INPUTS = 53;

  private static final int MOST_PAIRS = 450;
  private static final int MOST_SETS = 150_000;
  private static final long MOST_VALUE = 1L << 48;
  private static final int MOST_DEPTH = 400;
  private static final int PIVOTS_BETWEEN_POLLS = 50;
  private static final int TRIAL_PIVOTS = 15;
  private static final int MOST_PIVOTS = 50_000;

  private final Search search;
  private final Instance instance;
  private final long[] sizes;
  private final Columns columns;
  private final Branching branching;
  private final List<Relaxation> levels = new ArrayList<>();

  private ProofLog log = ProofLog.off();
  private long wanted;
  private BooleanSupplier stop = () -> false;

  private BranchAndBound(Search search, List<int[]> sets, PackingTable packing) {
    this.search = search;

    instance = search.instance();
    sizes = instance.sizes();
    columns = new Columns(instance, search.options(), sets, packing);
    branching = new Branching(sizes.length);
  }

  /** Whether the instance is small enough for masks and for 64-bit multipliers. */
  public static boolean admits(Instance instance) {
    return instance.inputCount() <= MOST_INPUTS
        && instance.pairCount() <= MOST_PAIRS
        && instance.capacity() < MOST_VALUE / MOST_PAIRS;
  }

  /** The search for an admitted instance, unless too many sets fit. */
  public static Optional<BranchAndBound> of(Search search, Supplier<PackingTable> packing) {
    return FeasibleSets.of(search.instance(), search.options(), MOST_SETS)
        .map(sets -> new BranchAndBound(search, sets, packing.get()));
  }

  @Override
  public String name() {
    return "branch-and-bound";
  }

  @Override
  public long estimate(BooleanSupplier stop) {
    this.stop = stop;
    wanted = Long.MAX_VALUE;
    Relaxation root = root();
    solve(root);
    return (long) Math.ceil(root.objective * root.unit - 0.01);
  }

  @Override
  public boolean refute(long target, BooleanSupplier stop, ProofLog log) {
    this.stop = stop;
    this.log = log;
    wanted = target;
    root();
    return close(0);
  }

  /**
   * Row 0 counts all reducers, the next rows each input's copies, and the rest each pair's
   * meetings.
   */
  private Relaxation root() {
    Pairs pairs = new Pairs(instance);
    long[] sets =
        Longs.concat(
            new long[] {0},
            IntStream.range(0, sizes.length).mapToLong(i -> 1L << i).toArray(),
            IntStream.range(0, pairs.count())
                .mapToLong(p -> (1L << pairs.first(p)) | (1L << pairs.second(p)))
                .toArray());
    int[] least = new int[sets.length];
    Arrays.setAll(least, r -> r == 0 ? 0 : r <= sizes.length ? columns.leastCopies[r - 1] : 1);
    int[] most = new int[sets.length];
    Arrays.setAll(most, r -> r == 0 ? search.maxReducers() : Relaxation.UNBOUNDED);
    level(0).start(sets, least, most);
    banByCounting(level(0));
    return level(0);
  }

  private long target() {
    return Math.min(wanted, search.cutoff());
  }

  /** Whether the subtree holds no schema below the target. */
  private boolean close(int depth) {

    Relaxation lp = level(depth);
    // Each level holds its own copy of the columns.
    long bytes = (depth + 2L) * 6 * lp.starts[lp.columnCount];
    if (depth > MOST_DEPTH || !Footprint.fits(4 * bytes) || log.isFull() || stop.getAsBoolean()) {
      return false;
    }
    if (closesBy(lp, countsAlone(lp))) {
      return true;
    }
    Relaxation.Outcome outcome = solve(lp);
    List<Branching.Choice> candidates =
        outcome == Relaxation.Outcome.OPTIMAL ? branching.candidates(lp) : List.of();
    if (outcome == Relaxation.Outcome.OPTIMAL && candidates.isEmpty()) {
      offerSolution(lp);
    }
    long target = target();
    long finest = Long.highestOneBit((1L << 54) / Math.max(1, target));
    Optional<Duals> duals = Duals.of(lp, Math.min(1 << 12, finest));
    if (closesBy(lp, duals)
        || (candidates.isEmpty() && closesBy(lp, Duals.of(lp, Math.min(1L << 26, finest))))) {
      return true;
    }
    if (candidates.isEmpty()) {
      return outcome == Relaxation.Outcome.OPTIMAL
          && pinningChoice(lp).filter(choice -> branch(depth, choice)).isPresent();
    }
    if (duals.isPresent()
        && search.options().uses(Technique.REDUCED_COSTS)
        && duals.get().ban(lp, target)) {
      log.duals(lp, duals.get(), false);
    }
    return branch(
        depth,
        branching.choose(
            candidates,
            (choice, up) -> {
              Relaxation child = child(depth, choice, up);
              child.solve(cutoff(child), TRIAL_PIVOTS);
              return child.objective - lp.objective;
            }));
  }

  private boolean branch(int depth, Branching.Choice choice) {
    log.branch(choice.set(), choice.atMost());
    for (boolean up : new boolean[] {false, true}) {
      child(depth, choice, up);
      if (!close(depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private Relaxation child(int depth, Branching.Choice choice, boolean up) {
    Relaxation child = level(depth + 1);
    child.branchFrom(
        level(depth),
        choice.set(),
        up ? choice.atMost() + 1 : 0,
        up ? Relaxation.UNBOUNDED : choice.atMost());
    if (Long.bitCount(choice.set()) == 1) {
      banByCounting(child);
    } else if (!up && choice.atMost() == 0) {
      for (int c = 0; c < child.columnCount; c++) {
        child.banned[c] |= (choice.set() & ~columns.masks[child.ids[c]]) == 0;
      }
    }
    return child;
  }

  /** Bans the sets that would force a member above its copies, or the cost up to the target. */
  private void banByCounting(Relaxation lp) {
    boolean cost = search.objective() == Objective.COST;
    long gap = target();
    for (int i = 0; cost && i < sizes.length; i++) {
      gap -= sizes[i] * lp.least[1 + i];
    }
    for (int c = 0; c < lp.columnCount; c++) {
      byte[] forced = columns.forcedCopies[lp.ids[c]];
      long extra = 0;
      long members = columns.masks[lp.ids[c]];
      for (int k = 0; members != 0; members &= members - 1, k++) {
        int i = Long.numberOfTrailingZeros(members);
        extra += sizes[i] * Math.max(0, forced[k] - lp.least[1 + i]);
        lp.banned[c] |= forced[k] > lp.most[1 + i];
      }
      lp.banned[c] |= cost && extra >= gap;
    }
  }

  /** The multipliers that price the copies, or the reducer count, and nothing else. */
  private Optional<Duals> countsAlone(Relaxation lp) {
    long[] multipliers = new long[lp.rowCount];
    long bound = 0;
    for (int r = 0; r <= sizes.length; r++) {
      multipliers[r] =
          search.objective() == Objective.COST ? (r == 0 ? 0 : sizes[r - 1]) : (r == 0 ? 1 : 0);
      bound += multipliers[r] * lp.least[r];
    }
    return bound >= target() ? Duals.of(lp, 1, multipliers) : Optional.empty();
  }

  /**
   * With large sizes, rounding can leave the multipliers just short at an integer solution. Raising
   * the lower bounds to that solution's counts lets {@link #countsAlone} finish exactly.
   */
  private Optional<Branching.Choice> pinningChoice(Relaxation lp) {
    List<Long> used = solution(lp);
    return IntStream.rangeClosed(0, sizes.length)
        .mapToObj(
            r -> {
              int count = (int) used.stream().filter(set -> (lp.rowSets[r] & ~set) == 0).count();
              return new Branching.Choice(lp.rowSets[r], count - 1, count);
            })
        .filter(choice -> choice.atMost() >= lp.least[lp.rowOf(choice.set())])
        .findFirst();
  }

  private boolean closesBy(Relaxation lp, Optional<Duals> duals) {
    boolean closes = duals.isPresent() && duals.get().closes(target());
    if (closes) {
      log.duals(lp, duals.get(), true);
    }
    return closes;
  }

  private Relaxation.Outcome solve(Relaxation lp) {
    Relaxation.Outcome outcome = lp.solve(cutoff(lp), PIVOTS_BETWEEN_POLLS);
    for (int pivots = 0;
        outcome == Relaxation.Outcome.UNFINISHED && pivots < MOST_PIVOTS && !stop.getAsBoolean();
        pivots += PIVOTS_BETWEEN_POLLS) {
      outcome = lp.solve(cutoff(lp), PIVOTS_BETWEEN_POLLS);
    }
    return outcome;
  }

  /** Far enough above target - 1 that rounding the multipliers does not fall back below it. */
  private double cutoff(Relaxation lp) {
    return ((double) target() * (1 + 1e-8) - 0.5) / lp.unit;
  }

  private List<Long> solution(Relaxation lp) {
    return IntStream.range(0, lp.rowCount)
        .filter(p -> lp.basis[p] >= 0)
        .boxed()
        .flatMap(
            p ->
                Collections.nCopies(
                    (int) Math.max(0, Math.round(lp.values[p])), columns.masks[lp.ids[lp.basis[p]]])
                    .stream())
        .toList();
  }

  private void offerSolution(Relaxation lp) {
    Schema schema = Schema.of(solution(lp).stream().distinct().map(Items::ofMask).toList());
    if (SchemaVerifier.verify(instance, schema).valid()) {
      search.offer(schema, name());
    }
  }

  private Relaxation level(int depth) {
    if (depth == levels.size()) {
      levels.add(
          new Relaxation(
              columns, search.objective() == Objective.COST ? (double) instance.capacity() : 1));
    }
    return levels.get(depth);
  }
}
