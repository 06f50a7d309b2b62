package org.mapschema.exact.internal.shape;

import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;

/**
 * The cheapest flow of any {@linkplain ShapeTree shape}. Its time does not depend on the inputs.
 */
public final class ShapeBound implements Subsolver {
  /** Up to so many inputs, the trees have a proof before the shapes are listed. */
  public static final int QUICKLY_PROVED = 12;

  /** With four copies, the shapes are too many to list. */
  private static final int COPIES = 3;

  @Override
  public String name() {
    return ShapeTree.NAME;
  }

  /** For a normalised A2A instance. A flow never costs more than one further copy of everything. */
  public static boolean mayRaise(Instance instance, long lower) {
    return ShapeTree.copies(instance) == COPIES && lower < (COPIES + 1) * instance.totalSize();
  }

  public static boolean mayRaise(SearchContext search) {
    return search.objective() == Objective.COST && mayRaise(search.instance(), search.lower());
  }

  @Override
  public boolean suits(SearchContext search) {
    return mayRaise(search);
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    ShapeTree.ofFlows(search.instance(), search.cutoff(), budget::isSpent)
        .ifPresent(tree -> search.raise(tree.bound(), Proof.solver(name())));
  }
}
