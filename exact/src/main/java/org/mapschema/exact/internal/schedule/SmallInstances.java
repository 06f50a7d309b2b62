package org.mapschema.exact.internal.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.tree.TimeSlicing;
import org.mapschema.exact.internal.tree.TreeProver;
import org.mapschema.heuristics.internal.Planning;

/**
 * The two tree searches take turns with the local search; a general solver gets the threads that
 * are left.
 */
final class SmallInstances implements Stage {
  /** Beyond these, a tree search stays at its root, and column generation says more. */
  private static final int MOST_INPUTS = 24;

  /** Beyond these, a proof is rare, so the local search has a head start. */
  private static final int USUALLY_PROVED = 20;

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
    List<Consumer<BooleanSupplier>> tasks = new ArrayList<>(TreeProver.tasks(search));
    int trees = tasks.size();
    if (searches) {
      tasks.add(stop -> Planning.improve(search, 1, stop, search.nanosLeft()));
    }
    // A native solver cannot take turns, so it needs a thread to itself.
    if (trees == 0 || threads > tasks.size()) {
      int spare = Math.max(1, threads - tasks.size());
      tasks.add(stop -> GeneralSolver.prove(search, spare, search::isOver));
    }
    TimeSlicing.share(search, threads, search::isOver, tasks);
  }
}
