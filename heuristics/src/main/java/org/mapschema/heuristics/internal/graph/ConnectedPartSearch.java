package org.mapschema.heuristics.internal.graph;

import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Stage;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.instance.ConnectedParts;

/**
 * Has the connected parts of a graph solved {@linkplain PartByPart one by one}, if there are
 * several.
 */
public final class ConnectedPartSearch implements Subsolver {
  /** With more parts than this, the whole is searched first, as not all may get a turn. */
  private static final int MANY_PARTS = 50;

  private static final double WHOLE_SHARE = 0.25;

  private record Parts(List<int[]> all) {}

  @Override
  public String name() {
    return "connected-parts";
  }

  @Override
  public boolean suits(SearchContext search) {
    return search.current().isPresent() && parts(search).size() > 1;
  }

  private static List<int[]> parts(SearchContext search) {
    return search.once(Parts.class, () -> new Parts(List.of(ConnectedParts.of(search.instance()))))
        .all;
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Instance instance = search.instance();
    long[] sizes = instance.sizes();
    if (parts(search).stream()
            .filter(part -> Items.total(sizes, part) > instance.capacity())
            .count()
        > MANY_PARTS) {
      solver.run(Stage.IMPROVE, search, budget.share(WHOLE_SHARE));
    }
    new PartByPart(search, parts(search).toArray(int[][]::new))
        .run(SparseAnnealing.start(search).orElseThrow(), budget, solver);
  }
}
