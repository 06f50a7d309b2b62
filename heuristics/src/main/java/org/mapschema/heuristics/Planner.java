package org.mapschema.heuristics;

import java.util.List;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.heuristics.internal.Planning;

/** Everything that needs no solver. */
public final class Planner extends Optimiser {
  @Override
  public String name() {
    return "heuristic";
  }

  @Override
  public Description description() {
    return new Description(
        Kind.BEST_OF,
        "designs, weighted constructions and local search",
        "none",
        "never worse than paper");
  }

  @Override
  protected Optional<String> precondition(Instance instance, SearchContext search) {
    return Planning.refusal(instance);
  }

  @Override
  protected void optimise(SearchContext search) {
    Planning.PLANNER.solve(search);
  }

  @Override
  public List<String> techniques() {
    return Planning.PLANNER.names();
  }
}
