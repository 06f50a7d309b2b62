package org.mapschema.exact.internal.schedule;

import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.FeasibleSets;
import org.mapschema.exact.internal.tree.TreeProver;
import org.mapschema.exact.internal.tree.count.BranchAndBound;

/** Few listed pairs keep the set-cover model small, even on many inputs. */
final class FewPairs implements Tactic {
  private static final int MOST_PAIRS = 2000;
  private static final int MOST_SETS = 100_000;
  private static final Share TREES = Share.of(50);

  @Override
  public boolean suits(Search search) {
    Instance instance = search.instance();
    return instance.pairs().isListed()
        && instance.pairCount() <= MOST_PAIRS
        && FeasibleSets.of(search).upTo(MOST_SETS).isPresent();
  }

  @Override
  public void prove(Search search, BooleanSupplier stop) {
    if (BranchAndBound.admits(search.instance())) {
      new TreeProver().prove(search, 1, TREES.from(search, stop));
    }
    GeneralSolver.prove(search, 1, stop);
  }
}
