package org.mapschema.exact.internal.schedule;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.heuristics.internal.Planning;

/**
 * The tactics that suit get one thread, one after another, while the others search.
 *
 * @param headStart the local search's time before that
 * @param share the tactics' time
 * @param tactics the tactics, in order
 */
record BesideLocalSearch(Share headStart, Share share, List<Tactic> tactics) implements Stage {
  /** With a single thread, the local search must still get some time. */
  private static final int MOST_PERCENT_OF_ONE_THREAD = 50;

  @Override
  public boolean suits(Search search) {
    return tactics.stream().anyMatch(tactic -> tactic.suits(search));
  }

  @Override
  public void run(Search search) {
    int threads = search.options().threads();
    Planning.improve(search, threads, headStart.from(search), headStart.nanos(search));
    if (search.isOver()) {
      return;
    }
    BooleanSupplier stop =
        (threads == 1 ? Share.of(Math.min(share.percent(), MOST_PERCENT_OF_ONE_THREAD)) : share)
            .from(search);
    AtomicBoolean done = new AtomicBoolean();
    Runnable proving =
        () -> {
          for (Tactic tactic : tactics) {
            if (tactic.suits(search)) {
              tactic.prove(search, stop);
            }
          }
          done.set(true);
        };
    Runnable searching =
        () ->
            Planning.improve(
                search, threads - 1, () -> done.get() || stop.getAsBoolean(), share.nanos(search));
    Threads.inParallel(search, threads == 1 ? List.of(proving) : List.of(proving, searching));
  }
}
