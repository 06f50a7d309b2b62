package org.mapschema.exact.internal.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.tree.Refuter;
import org.mapschema.exact.internal.tree.TimeSlicing;
import org.mapschema.exact.internal.tree.TreeProver;
import org.mapschema.exact.internal.tree.Witness;
import org.mapschema.heuristics.internal.Planning;

/**
 * The two tree searches take turns with the local search. If neither applies, a general solver
 * runs.
 */
final class SmallInstances implements Stage {
  /** Beyond these, a tree search stays at its root, and column generation says more. */
  private static final int MOST_INPUTS = 24;

  /** Beyond these, a proof is rare, so the local search has a head start. */
  private static final int USUALLY_PROVED = 20;

  /** Beyond these, the trees' tables take so long that the local search runs meanwhile. */
  private static final int QUICKLY_TABULATED = 16;

  /** For each thread; it comes to about a quarter of the time. */
  private static final int SEARCH_WEIGHT = 3;

  private static final Share HEAD_START = new Share(50, Duration.ofMillis(1500));

  @Override
  public boolean suits(Search search) {
    return search.instance().inputCount() <= MOST_INPUTS;
  }

  @Override
  public void run(Search search) {
    int threads = search.options().threads();
    boolean searches = search.options().uses(Technique.WARM_START);
    if (searches && search.instance().inputCount() > USUALLY_PROVED) {
      Planning.improve(search, threads, HEAD_START.from(search), search.nanosLeft());
    }
    if (search.isOver()) {
      return;
    }
    List<Refuter> refuters =
        searches && search.instance().inputCount() > QUICKLY_TABULATED
            ? refutersBesideSearch(search)
            : TreeProver.refuters(search);
    List<TimeSlicing.Task> tasks = new ArrayList<>();
    if (searches) {
      tasks.add(
          new TimeSlicing.Task(
              () -> SEARCH_WEIGHT * threads,
              turn -> Planning.improve(search, 1, turn, search.nanosLeft())));
    }
    if (refuters.isEmpty()) {
      // A native solver cannot take turns, so it keeps its core.
      int spare = Math.max(1, threads - tasks.size());
      tasks.add(
          new TimeSlicing.Task(
              () -> 1, turn -> GeneralSolver.prove(search, spare, search::isOver)));
    }
    tasks.addAll(TreeProver.tasks(search, refuters, threads, Witness.NONE));
    TimeSlicing.share(search, threads, search::isOver, tasks);
  }

  private static List<Refuter> refutersBesideSearch(Search search) {
    CompletableFuture<List<Refuter>> built = new CompletableFuture<>();
    TimeSlicing.share(
        search,
        search.options().threads(),
        search::isOver,
        List.of(
            new TimeSlicing.Task(
                () -> SEARCH_WEIGHT, turn -> built.complete(TreeProver.refuters(search, turn))),
            new TimeSlicing.Task(
                () -> SEARCH_WEIGHT,
                turn ->
                    Planning.improve(search, 1, turn.until(built::isDone), search.nanosLeft()))));
    return built.join();
  }
}
