package org.mapschema.exact.internal.schedule;

import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.SlotBound;
import org.mapschema.exact.internal.tree.TreeProver;

/** With few reducers, the pattern search and the assignment model cope with many inputs. */
final class FewSlots implements Tactic {
  private static final int MOST_SLOTS = 9;
  private static final int MOST_INPUTS = 200;

  /** If the trees finish at all, they do so soon. */
  private static final Share TREES = Share.of(25);

  @Override
  public boolean suits(Search search) {
    return search.instance().inputCount() <= MOST_INPUTS && SlotBound.of(search) <= MOST_SLOTS;
  }

  @Override
  public void prove(Search search, BooleanSupplier stop) {
    Prover trees = new TreeProver();
    if (trees.refusal(search).isEmpty()) {
      trees.prove(search, 1, TREES.from(search, stop));
    }
    GeneralSolver.prove(search, 1, stop);
  }
}
