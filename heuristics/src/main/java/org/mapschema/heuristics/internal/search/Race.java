package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.heuristics.internal.design.CyclicCoverings;

/**
 * One thread of the local search. In each epoch fresh starts race, the better half going on with
 * twice the work; then the best schema of all threads is worked on. Epochs grow longer, and the
 * share of the best schema follows its success.
 */
final class Race {
  private static final int FIELD = 8;
  private static final int MOST_SHARE = 16;
  private static final int FIRST_WORK_PER_PAIR = 200;

  private final Improver improver;
  private final Starts starts;
  private final Effort effort;
  private final Leader leader;
  private final Instance instance;
  private final CyclicCoverings cyclic;
  private long idleWork;

  /** The best draft of all threads. */
  static final class Leader {
    private final Consumer<Draft> listener;
    private volatile @Nullable Draft best;

    Leader(Consumer<Draft> listener) {
      this.listener = listener;
    }

    /** Takes an equal draft too, to drift; returns whether this one is strictly better. */
    synchronized boolean offer(Draft draft, Comparator<Draft> order, Objective objective) {
      Draft old = best;
      boolean sameCount =
          old != null
              && objective == Objective.REDUCERS
              && draft.reducers().size() == old.reducers().size();
      int comparison = old == null ? -1 : sameCount ? 0 : order.compare(draft, old);
      if (comparison <= 0) {
        best = draft;
      }
      if (comparison < 0) {
        listener.accept(draft);
      }
      return comparison < 0;
    }
  }

  Race(Improver improver, Leader leader, Effort effort) {
    this.improver = improver;
    this.leader = leader;
    this.effort = effort;
    instance = improver.instance;
    starts = new Starts(improver, effort);
    cyclic =
        new CyclicCoverings(
            instance.inputCount(), Ints.saturatedCast(instance.capacity()), effort.random);
  }

  /** Runs until the effort is spent, or so much work has brought nothing. */
  void run(long patience) {
    double unit = 30_000 + FIRST_WORK_PER_PAIR * (double) instance.pairCount();
    int share = 1;
    while (!effort.isSpent() && idleWork < patience) {
      long epoch = 3L * FIELD * (long) unit;
      boolean improved = workOnLeader(share * epoch / 2);
      share = improved ? Math.min(MOST_SHARE, 2 * share) : Math.max(1, share / 2);
      raceFreshStarts((long) unit);
      searchCyclic(epoch);
      unit *= improver.objective == Objective.COST ? 1.4 : 1.1;
    }
  }

  private boolean workOnLeader(long work) {
    boolean improved = false;
    for (boolean anneal :
        improver.objective == Objective.COST ? List.of(true, false) : List.of(false)) {
      Draft best = leader.best;
      if (best != null && !effort.isSpent()) {
        long share = anneal ? 2 * work : improver.objective == Objective.COST ? work / 2 : work;
        improved |= submit(improver.improve(best.reducers(), best.origin(), share, anneal), share);
      }
    }
    return improved;
  }

  private void raceFreshStarts(long unit) {
    List<Draft> field = new ArrayList<>();
    for (int i = 0; i < FIELD && !effort.isSpent(); i++) {
      Optional<Draft> draft = starts.draw(unit);
      submit(draft, unit);
      draft.ifPresent(field::add);
    }
    for (long work = 2 * unit; field.size() > 2; work *= 2) {
      field.sort(improver.order());
      field.subList(field.size() / 2, field.size()).clear();
      for (int i = 0; i < field.size() && !effort.isSpent(); i++) {
        Draft draft = field.get(i);
        Optional<Draft> improved = improver.improve(draft.reducers(), draft.origin(), work, false);
        submit(improved, work);
        field.set(i, improved.orElse(draft));
      }
    }
  }

  /** Symmetry pays where inputs are equal and the blocks outnumber them. */
  private void searchCyclic(long work) {
    Draft best = leader.best;
    int v = instance.inputCount();
    if (best == null
        || instance.problem() != Problem.A2A
        || instance.size(0) != 1
        || instance.capacity() < 3
        || 4 * best.reducers().size() < 3 * v) {
      return;
    }
    long k = instance.capacity();
    long most =
        improver.objective == Objective.COST ? (best.cost() - 1) / k : best.reducers().size() - 1L;
    // The more blocks there are for each point, the less the other searches can do.
    long budget = work / k * (2 * best.reducers().size() >= 3 * v ? 4 : 1) / 2;
    for (long end = cyclic.moves() + budget; cyclic.moves() < end && !effort.isSpent(); ) {
      long before = cyclic.moves();
      Optional<List<int[]>> blocks = cyclic.attempt(most, Math.max(200_000, budget / 8));
      effort.took((cyclic.moves() - before) / 16);
      if (blocks.isPresent()
          && submit(
              improver.improve(blocks.get(), "cyclic covering", work / (3 * FIELD), false), 0)) {
        return;
      }
    }
  }

  private boolean submit(Optional<Draft> draft, long work) {
    boolean better =
        draft.isPresent() && leader.offer(draft.get(), improver.order(), improver.objective);
    idleWork = better ? 0 : idleWork + work;
    return better;
  }
}
