package org.mapschema.heuristics;

import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.engine.Search;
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
  protected Optional<String> precondition(Instance instance, Search search) {
    return Planning.refusal(instance);
  }

  @Override
  protected void optimise(Search search) {
    Planning.construct(search);
    Planning.divide(search, this::optimise);
    Planning.improve(search, search.options().threads(), search::isOver, search.nanosLeft());
  }
}
