package org.mapschema.heuristics.internal.graph;

import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.engine.Threads;

/** The search that keeps no table of all pairs, and so takes any number of inputs. */
public final class SparseSearch implements Subsolver {
  /** For one thread's {@link PairOwners}, and the schemas that it loads and offers. */
  private static final int BYTES_PER_PAIR = 300;

  /** About what it takes to load a schema and to offer one. */
  private static final long NANOS_PER_PAIR = 500;

  @Override
  public String name() {
    return "sparse-annealing";
  }

  @Override
  public boolean suits(SearchContext search) {
    return search.current().isPresent()
        && PairList.fits(search.instance().pairCount())
        && affordableThreads(search) > 0;
  }

  private static long affordableThreads(SearchContext search) {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_PAIR / search.instance().pairCount();
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    long overhead = search.instance().pairCount() * NANOS_PER_PAIR;
    Budget usable =
        budget
            .reserving(() -> overhead)
            .withThreads((int) Math.min(budget.threads(), affordableThreads(search)));
    if (usable.nanosLeft() >= overhead) {
      Threads.onEach(search, usable, own -> new SparseAnnealing(search, own).run());
    }
  }
}
