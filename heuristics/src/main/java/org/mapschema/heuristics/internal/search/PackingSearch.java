package org.mapschema.heuristics.internal.search;

import com.google.common.math.LongMath;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.heuristics.internal.construct.OneSided;
import org.mapschema.heuristics.internal.construct.Repacking;

/** The local search for an instance that is bin packing. */
public final class PackingSearch implements Subsolver {
  /** The work between two looks at the clock. */
  private static final long SLICE = 1_000_000;

  @Override
  public String name() {
    return "packing-search";
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    OneSided packing = OneSided.of(search.instance()).orElseThrow();
    double patience = LocalSearch.patience(LongMath.pow(search.instance().inputCount(), 2) / 4);
    Threads.onEach(
        search,
        budget,
        own -> {
          Repacking repacking =
              new Repacking(
                  search.instance().sizes(), packing.items(), packing.binSize(), own.random());
          long least = repacking.lowerBound();
          for (double idle = 0;
              idle < patience && repacking.best().length > least && !own.isSpent();
              idle += SLICE) {
            int before = repacking.best().length;
            own.took(repacking.improve(least, SLICE, own.stepsLeft()));
            if (repacking.best().length < before) {
              search.offer(packing.schema(repacking.best()), "bin-packing search");
              idle = 0;
            }
          }
        });
  }
}
