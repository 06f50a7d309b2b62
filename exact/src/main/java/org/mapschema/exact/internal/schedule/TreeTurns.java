package org.mapschema.exact.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.exact.internal.tree.ProofRecorder;
import org.mapschema.exact.internal.tree.Refuter;
import org.mapschema.exact.internal.tree.TimeSlicing;
import org.mapschema.exact.internal.tree.TreeProver;
import org.mapschema.exact.internal.tree.Turn;

/** The two tree searches, on all threads, taking turns with the local search. */
final class TreeTurns implements Subsolver {
  /** Beyond these, a proof is rare, so the local search has a head start. */
  private static final int USUALLY_PROVED = 20;

  private static final double HEAD_START = 0.5;
  private static final long MOST_HEAD_START_NANOS = 1_500_000_000;

  /** Beyond these, the trees' tables take so long that the local search runs meanwhile. */
  private static final int QUICKLY_TABULATED = 16;

  /** For each thread; it comes to about a quarter of the time. */
  private static final int SEARCH_WEIGHT = 3;

  @Override
  public String name() {
    return new TreeProver().name();
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    int threads = budget.threads();
    int inputs = search.instance().inputCount();
    boolean searches = search.options().uses(Technique.WARM_START);
    if (searches && inputs > USUALLY_PROVED) {
      solver.improve(search, budget.share(HEAD_START).atMost(MOST_HEAD_START_NANOS));
    }
    if (budget.isSpent()) {
      return;
    }
    Consumer<Turn> searching = turn -> solver.improve(search, budget.withThreads(1).until(turn));
    List<Refuter> refuters =
        searches && inputs > QUICKLY_TABULATED
            ? refutersBeside(searching, search, budget)
            : TreeProver.refuters(search);
    List<TimeSlicing.Task> tasks = new ArrayList<>();
    if (searches && !refuters.isEmpty()) {
      tasks.add(new TimeSlicing.Task(() -> SEARCH_WEIGHT * threads, searching));
    }
    tasks.addAll(TreeProver.tasks(search, refuters, threads, ProofRecorder.NONE));
    TimeSlicing.share(search, threads, budget::isSpent, tasks);
  }

  private static List<Refuter> refutersBeside(
      Consumer<Turn> searching, SearchContext search, Budget budget) {
    CompletableFuture<List<Refuter>> built = new CompletableFuture<>();
    TimeSlicing.share(
        search,
        budget.threads(),
        budget::isSpent,
        List.of(
            new TimeSlicing.Task(
                () -> SEARCH_WEIGHT, turn -> built.complete(TreeProver.refuters(search, turn))),
            new TimeSlicing.Task(
                () -> SEARCH_WEIGHT, turn -> searching.accept(turn.until(built::isDone)))));
    return built.join();
  }
}
