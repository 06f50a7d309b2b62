package org.mapschema.exact.internal.tree.count;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.tree.ProofLog;
import org.mapschema.exact.internal.tree.WorkStealing;

/** One thread's depth-first walk through its jobs of the branch and bound. */
final class BranchingWorker {

  /** Some milliseconds on a large program. */
  private static final int PIVOTS_BETWEEN_POLLS = 50;

  /** The first pivots bring most of a trial's gain. */
  private static final int TRIAL_PIVOTS = 15;

  /** A program that takes more is cycling; the node then branches on what it has. */
  private static final int MOST_PIVOTS = 20_000;

  /** Multipliers are rounded to these scales in turn; the coarser, the shorter a certificate. */
  private static final long[] LOGGED_SCALES = {1L << 3, 1L << 7};

  private static final long USUAL_SCALE = 1L << 12;

  /** For a node that cannot branch, and that the usual rounding leaves open. */
  private static final long FINE_SCALE = 1L << 26;

  /** The scale times the target stays below this, which leaves the sums room in 64 bits. */
  private static final long MOST_SCALED_VALUE = 1L << 54;

  /**
   * A subtree.
   *
   * @param top its node, or nothing for the root
   * @param depth the branches above it
   * @param log where its steps go
   */
  record Job(Optional<Relaxation> top, int depth, ProofLog log) {}

  /** A branch on the path whose second child is still to come, unless it was handed over. */
  private static final class Fork {
    final int depth;
    final Branching.Choice choice;
    Optional<ProofLog> handedOver = Optional.empty();

    Fork(int depth, Branching.Choice choice) {
      this.depth = depth;
      this.choice = choice;
    }
  }

  private final SearchContext search;
  private final WorkStealing<Job> workers;
  private final long wanted;
  private final BooleanSupplier stop;
  private final Nodes nodes;
  private final CountingRule counting;
  private final Branching branching;
  private final DualSimplex simplex = new DualSimplex();
  private final Deque<Fork> forks = new ArrayDeque<>();
  private ProofLog log = ProofLog.off();
  private int above;

  BranchingWorker(
      SearchContext search,
      Columns columns,
      WorkStealing<Job> workers,
      long wanted,
      BooleanSupplier stop) {
    this.search = search;
    this.workers = workers;
    this.wanted = wanted;
    this.stop = stop;
    nodes = new Nodes(search, columns);
    counting = new CountingRule(search, columns);
    branching = new Branching(search.instance(), search.objective(), columns);
  }

  /** The root's relaxation, rounded up. */
  long estimate() {
    Relaxation root = nodes.root();
    counting.ban(root, target());
    solve(root);
    return (long) Math.ceil(root.objective * root.unit - 0.01);
  }

  boolean closes(Job job) {
    log = job.log;
    above = job.depth;
    job.top.ifPresentOrElse(nodes::startAt, () -> counting.ban(nodes.root(), target()));
    return close(0, false);
  }

  private Relaxation counted(Relaxation child, Branching.Choice choice) {
    if (Long.bitCount(choice.set()) == 1) {
      counting.ban(child, target());
    }
    return child;
  }

  private long target() {
    return Math.min(wanted, search.cutoff());
  }

  /** Whether the subtree holds no schema below the target. */
  private boolean close(int depth, boolean restarted) {
    Relaxation lp = nodes.level(depth);
    if (!nodes.canGrow(above, depth) || log.isFull() || stop.getAsBoolean()) {
      return false;
    }
    if (workers.isHungry()) {
      handOver();
    }
    if (closesBy(lp, counting.countsAlone(lp, target()))) {
      return true;
    }
    boolean optimal = solve(lp) == DualSimplex.Outcome.OPTIMAL;
    List<Branching.Choice> candidates = optimal ? branching.candidates(lp) : List.of();
    if (optimal && candidates.isEmpty()) {
      offerSolution(lp);
    }
    if (candidates.isEmpty()
        && log.isOn()
        && Arrays.stream(LOGGED_SCALES).anyMatch(scale -> closesBy(lp, duals(lp, scale)))) {
      return true;
    }
    Optional<Duals> duals = duals(lp, USUAL_SCALE);
    if (closesBy(lp, duals) || (candidates.isEmpty() && closesBy(lp, duals(lp, FINE_SCALE)))) {
      return true;
    }
    if (candidates.isEmpty()) {
      Optional<Branching.Choice> pinning = optimal ? branching.pinning(lp) : Optional.empty();
      if (pinning.isPresent() || restarted) {
        return pinning.isPresent() && branch(depth, pinning.get());
      }
      lp.restart();
      return close(depth, true);
    }
    if (duals.isPresent() && narrowsBy(lp, duals.get()) && lp.usesBanned()) {
      return close(depth, restarted);
    }
    Relaxation core = nodes.forTrials(depth);
    return branch(
        depth,
        branching.choose(
            candidates,
            0.999 * (cutoff(lp) - lp.objective),
            (choice, up) -> {
              Relaxation child = counted(nodes.child(core, depth, choice, up), choice);
              simplex.solve(child, cutoff(child), TRIAL_PIVOTS);
              return child.objective - lp.objective;
            }));
  }

  private boolean branch(int depth, Branching.Choice choice) {
    log.branch(choice.set(), choice.atMost());
    Fork fork = new Fork(depth, choice);
    forks.addLast(fork);
    counted(nodes.child(nodes.level(depth), depth, choice, false), choice);
    boolean closed = close(depth + 1, false);
    forks.removeLast();
    if (!closed || fork.handedOver.isPresent()) {
      fork.handedOver.ifPresent(log::splice);
      return closed;
    }
    counted(nodes.child(nodes.level(depth), depth, choice, true), choice);
    return close(depth + 1, false);
  }

  private void handOver() {
    forks.stream()
        .filter(fork -> fork.handedOver.isEmpty())
        .findFirst()
        .ifPresent(
            fork -> {
              fork.handedOver = Optional.of(log.fork());
              workers.add(
                  new Job(
                      Optional.of(
                          counted(nodes.looseChild(fork.depth, fork.choice, true), fork.choice)),
                      above + fork.depth + 1,
                      fork.handedOver.get()));
            });
  }

  private Optional<Duals> duals(Relaxation lp, long scale) {
    return Duals.of(
        lp, Math.min(scale, Long.highestOneBit(MOST_SCALED_VALUE / Math.max(1, target()))));
  }

  private boolean closesBy(Relaxation lp, Optional<Duals> duals) {
    boolean closes = duals.isPresent() && duals.get().closes(target());
    if (closes) {
      record(lp, duals.get(), true);
    }
    return closes;
  }

  private boolean narrowsBy(Relaxation lp, Duals duals) {
    // Another thread may lower the cutoff at any time, and the gap must not be negative.
    long target = target();
    boolean narrows =
        search.options().uses(Technique.REDUCED_COSTS)
            && !duals.closes(target)
            && duals.narrow(lp, target);
    if (narrows) {
      record(lp, duals, false);
      counting.ban(lp, target);
    }
    return narrows;
  }

  private void record(Relaxation lp, Duals duals, boolean closes) {
    Instance instance = search.instance();
    log.duals(
        duals.scale,
        lp.rowSets,
        duals.multipliers,
        1 + instance.inputCount() + (int) instance.pairCount(),
        closes);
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
      search.offer(schema, BranchAndBound.NAME);
    }
  }
}
