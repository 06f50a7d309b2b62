package org.mapschema.exact.internal.schedule;

import com.google.common.primitives.Longs;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.pricing.BinPackingProver;
import org.mapschema.exact.internal.pricing.PairPrices;
import org.mapschema.heuristics.internal.Planning;

/** Column generation sees the room that large inputs waste. It gives only a bound. */
final class LargeInputs implements Tactic {
  private static final int MOST_INPUTS = 20_000;

  /**
   * If every input is below this part of a reducer, reducers can be filled almost evenly and prices
   * add nothing.
   */
  private static final int LARGE_PART = 6;

  /** Up to so many inputs, each one's copies are first sharpened by a linear program of its own. */
  private static final int MOST_REPACKED_INPUTS = 200;

  private static final Share REPACKING = Share.of(8);

  @Override
  public boolean suits(Search search) {
    Instance instance = search.instance();
    return Planning.isThePapers(instance)
        && instance.inputCount() <= MOST_INPUTS
        && Longs.max(instance.sizes()) > instance.room().largest() / LARGE_PART;
  }

  @Override
  public void prove(Search search, BooleanSupplier stop) {
    if (GeneralSolver.hasNatives(search)) {
      Share repacking =
          search.instance().inputCount() > MOST_REPACKED_INPUTS ? Share.NONE : REPACKING;
      PairPrices.raiseBound(
          search, BinPackingProver.leastCopies(search, repacking.from(search, stop)), stop);
    }
  }
}
