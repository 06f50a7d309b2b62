package org.mapschema.exact.internal.tree.count;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.FeasibleSets;
import org.mapschema.exact.internal.tree.PackingTable;
import org.mapschema.exact.internal.tree.ProofLog;
import org.mapschema.exact.internal.tree.Refuter;

/**
 * Branch and bound on the set-cover model. It branches on the number of reducers that contain a set
 * of inputs, which splits far more evenly than branching on one reducer. Every step is exact and
 * can be logged as a certificate.
 */
public final class BranchAndBound implements Refuter {
  /** The name under which its word is reported. */
  public static final String NAME = "branch-and-bound";

  /** A certificate's masks stay exact in any JSON reader. */
  private static final int MOST_INPUTS = 53;

  private static final int MOST_PAIRS = 450;
  private static final int MOST_SETS = 150_000;
  private static final long MOST_VALUE = 1L << 48;
  private static final int PIVOTS_BETWEEN_POLLS = 50;
  private static final int TRIAL_PIVOTS = 15;
  private static final int MOST_PIVOTS = 50_000;

  /**
   * Multipliers are rounded to this scale first, which keeps a certificate short, and finely only
   * where that fails.
   */
  private static final long COARSE_SCALE = 1L << 12;

  private static final long FINE_SCALE = 1L << 26;

  /** The scale times the target stays below this, which leaves the sums room in 64 bits. */
  private static final long MOST_SCALED_VALUE = 1L << 54;

  private final Search search;
  private final Nodes nodes;
  private final CountingRule counting;
  private final Branching branching;
  private final DualSimplex simplex = new DualSimplex();
  private ProofLog log = ProofLog.off();
  private long wanted;
  private BooleanSupplier stop = () -> false;

  private BranchAndBound(Search search, List<int[]> sets, PackingTable packing) {
    this.search = search;

    Columns columns = new Columns(search.instance(), search.options(), sets, packing);
    nodes = new Nodes(search, columns);
    counting = new CountingRule(search, columns);
    branching = new Branching(search.instance().inputCount());
  }

  /** Whether the instance is small enough for masks and for 64-bit multipliers. */
  public static boolean admits(Instance instance) {
    return instance.inputCount() <= MOST_INPUTS
        && instance.pairCount() <= MOST_PAIRS
        && instance.room().largest() < MOST_VALUE / MOST_PAIRS;
  }

  /** The search for an admitted instance, unless too many sets fit. */
  public static Optional<BranchAndBound> of(Search search, Supplier<PackingTable> packing) {
    return FeasibleSets.of(search)
        .upTo(MOST_SETS)
        .map(sets -> new BranchAndBound(search, sets, packing.get()));
  }

  @Override
  public String name() {
    return NAME;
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

  private Relaxation root() {
    Relaxation root = nodes.root();
    counting.ban(root, target());
    return root;
  }

  private Relaxation child(int depth, Branching.Choice choice, boolean up) {
    Relaxation child = nodes.child(depth, choice, up);
    if (Long.bitCount(choice.set()) == 1) {
      counting.ban(child, target());
    }
    return child;
  }

  private long target() {
    return Math.min(wanted, search.cutoff());
  }

  /** Whether the subtree holds no schema below the target. */
  private boolean close(int depth) {

    Relaxation lp = nodes.level(depth);
    if (!nodes.canGrow(depth) || log.isFull() || stop.getAsBoolean()) {
      return false;
    }
    if (closesBy(lp, counting.countsAlone(lp, target()))) {
      return true;
    }
    DualSimplex.Outcome outcome = solve(lp);
    List<Branching.Choice> candidates =
        outcome == DualSimplex.Outcome.OPTIMAL ? branching.candidates(lp) : List.of();
    if (outcome == DualSimplex.Outcome.OPTIMAL && candidates.isEmpty()) {
      offerSolution(lp);
    }
    long target = target();
    long finest = Long.highestOneBit(MOST_SCALED_VALUE / Math.max(1, target));
    Optional<Duals> duals = Duals.of(lp, Math.min(COARSE_SCALE, finest));
    if (closesBy(lp, duals)
        || (candidates.isEmpty() && closesBy(lp, Duals.of(lp, Math.min(FINE_SCALE, finest))))) {
      return true;
    }
    if (candidates.isEmpty()) {
      return outcome == DualSimplex.Outcome.OPTIMAL
          && branching.pinning(lp).filter(choice -> branch(depth, choice)).isPresent();
    }
    if (duals.isPresent()
        && search.options().uses(Technique.REDUCED_COSTS)
        && duals.get().ban(lp, target)) {
      log.duals(duals.get().scale, lp.rowSets, duals.get().multipliers, false);
    }
    return branch(
        depth,
        branching.choose(
            candidates,
            (choice, up) -> {
              Relaxation child = child(depth, choice, up);
              simplex.solve(child, cutoff(child), TRIAL_PIVOTS);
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

  private boolean closesBy(Relaxation lp, Optional<Duals> duals) {
    boolean closes = duals.isPresent() && duals.get().closes(target());
    if (closes) {
      log.duals(duals.get().scale, lp.rowSets, duals.get().multipliers, true);
    }
    return closes;
  }

  private DualSimplex.Outcome solve(Relaxation lp) {
    DualSimplex.Outcome outcome = simplex.solve(lp, cutoff(lp), PIVOTS_BETWEEN_POLLS);
    for (int pivots = 0;
        outcome == DualSimplex.Outcome.UNFINISHED && pivots < MOST_PIVOTS && !stop.getAsBoolean();
        pivots += PIVOTS_BETWEEN_POLLS) {
      outcome = simplex.solve(lp, cutoff(lp), PIVOTS_BETWEEN_POLLS);
    }
    return outcome;
  }

  /** Far enough above target - 1 that rounding the multipliers does not fall back below it. */
  private double cutoff(Relaxation lp) {
    return ((double) target() * (1 + 1e-8) - 0.5) / lp.unit;
  }

  private void offerSolution(Relaxation lp) {
    Schema schema = Schema.of(lp.solution().stream().distinct().map(Items::ofMask).toList());
    if (SchemaVerifier.verify(search.instance(), schema).valid()) {
      search.offer(schema, name());
    }
  }
}
