package org.mapschema.exact.internal.schedule;

import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.pricing.BinPackingProver;
import org.mapschema.heuristics.internal.construct.OneSided;

/** With one input on a side, the problem is bin packing. */
final class OneSidedPacking implements Tactic {
  @Override
  public boolean suits(Search search) {
    return OneSided.of(search.instance()).isPresent();
  }

  @Override
  public void prove(Search search, BooleanSupplier stop) {
    if (GeneralSolver.hasNatives(search)) {
      BinPackingProver.prove(search, OneSided.of(search.instance()).orElseThrow(), stop);
    }
  }
}
