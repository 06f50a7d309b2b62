package org.mapschema.heuristics.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;

/**
 * One thread of the local search. In each epoch fresh starts race, the better half going on with
 * twice the work; then the best schema of all threads is worked on. Epochs grow longer, and the
 * share of the best schema follows its success.
 */
final class Race {
  private static final int FIELD = 8;
  private static final int MOST_SHARE = 16;

  /** A field is halved until two are left, so it costs this many times its first round. */
  private static final long EPOCH_ROUNDS = 3;

  private static final int FIRST_WORK = 30_000;
  private static final int FIRST_WORK_PER_PAIR = 200;

  /** How fast epochs grow. Annealing gains from long runs, and repair from many. */
  private static final double COST_GROWTH = 1.4;

  private static final double REDUCERS_GROWTH = 1.1;

  private final Improver improver;
  private final Starts starts;
  private final SearchBudget budget;
  private final Incumbent incumbent;
  private final Instance instance;
  private final CyclicSearch cyclic;
  private long idleWork;

  /** The best draft of all threads. */
  static final class Incumbent {
    private final Consumer<Draft> listener;
    private volatile @Nullable Draft best;

    Incumbent(Consumer<Draft> listener) {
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

  Race(Improver improver, Incumbent incumbent, SearchBudget budget) {
    this.improver = improver;
    this.incumbent = incumbent;
    this.budget = budget;
    instance = improver.instance;
    starts = Starts.of(improver, budget);
    cyclic = new CyclicSearch(improver, budget);
  }

  /** Runs until the budget is spent, or so much work has brought nothing. */
  void run(long patience) {
    double unit = FIRST_WORK + FIRST_WORK_PER_PAIR * (double) instance.pairCount();
    int share = 1;
    while (!budget.isSpent() && idleWork < patience) {
      long epoch = EPOCH_ROUNDS * FIELD * (long) unit;
      boolean improved = workOnIncumbent(share * epoch / 2);
      share = improved ? Math.min(MOST_SHARE, 2 * share) : Math.max(1, share / 2);
      raceFreshStarts((long) unit);
      Draft best = incumbent.best;
      if (best != null && cyclic.suits(best)) {
        cyclic.run(best, epoch, epoch / (EPOCH_ROUNDS * FIELD), draft -> submit(draft, 0));
      }
      unit *= improver.objective == Objective.COST ? COST_GROWTH : REDUCERS_GROWTH;
    }
  }

  private boolean workOnIncumbent(long work) {
    boolean improved = false;
    for (boolean anneal :
        improver.objective == Objective.COST ? List.of(true, false) : List.of(false)) {
      Draft best = incumbent.best;
      if (best != null && !budget.isSpent()) {
        long share = anneal ? 2 * work : improver.objective == Objective.COST ? work / 2 : work;
        improved |= submit(improver.improve(best.reducers(), best.origin(), share, anneal), share);
      }
    }
    return improved;
  }

  private void raceFreshStarts(long unit) {
    List<Draft> field = new ArrayList<>();
    for (int i = 0; i < FIELD && !budget.isSpent(); i++) {
      Optional<Draft> draft = starts.draw(unit);
      submit(draft, unit);
      draft.ifPresent(field::add);
    }
    for (long work = 2 * unit; field.size() > 2; work *= 2) {
      field.sort(improver.order());
      field.subList(field.size() / 2, field.size()).clear();
      for (int i = 0; i < field.size() && !budget.isSpent(); i++) {
        Draft draft = field.get(i);
        Optional<Draft> improved = improver.improve(draft.reducers(), draft.origin(), work, false);
        submit(improved, work);
        field.set(i, improved.orElse(draft));
      }
    }
  }

  private boolean submit(Optional<Draft> draft, long work) {
    boolean better =
        draft.isPresent() && incumbent.offer(draft.get(), improver.order(), improver.objective);
    idleWork = better ? 0 : idleWork + work;
    return better;
  }
}
