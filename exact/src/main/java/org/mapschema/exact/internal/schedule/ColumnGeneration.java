package org.mapschema.exact.internal.schedule;

import com.google.common.primitives.Longs;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.exact.internal.pricing.BinPackingProver;
import org.mapschema.exact.internal.pricing.PairPrices;

/** It sees the room that large inputs waste, and gives only a bound. */
final class ColumnGeneration implements Subsolver {
  /** Beyond these, a run needs its threads for building and verifying. */
  private static final int MOST_INPUTS = 20_000;

  /**
   * If every input is below this part of a reducer, reducers can be filled almost evenly and prices
   * add nothing.
   */
  private static final int LARGE_PART = 6;

  /**
   * Up to so many inputs, each one's copies are first sharpened by a linear program of its own, in
   * part of the time.
   */
  private static final int MOST_REPACKED_INPUTS = 200;

  private static final double REPACKING_SHARE = 0.25;

  @Override
  public String name() {
    return "column-generation";
  }

  @Override
  public boolean suits(SearchContext search) {
    Instance instance = search.instance();
    return instance.inputCount() <= MOST_INPUTS
        && Longs.max(instance.sizes()) > instance.room().largest() / LARGE_PART;
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    if (GeneralSolver.hasNatives(search)) {
      Budget repacking =
          budget.share(search.instance().inputCount() > MOST_REPACKED_INPUTS ? 0 : REPACKING_SHARE);
      PairPrices.raiseBound(
          search, BinPackingProver.leastCopies(search, repacking::isSpent), budget::isSpent);
    }
  }
}
