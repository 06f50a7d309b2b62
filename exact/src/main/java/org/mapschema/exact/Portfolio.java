package org.mapschema.exact;

import java.util.List;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.schedule.ProverTable;
import org.mapschema.heuristics.internal.Planning;

/**
 * Bounds and constructions first; then the local search beside the provers that suit the instance.
 */
public final class Portfolio extends Optimiser {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Description description() {
    return new Description(
        Kind.BEST_OF,
        "the planner, and the exact methods that suit the instance",
        "none",
        "never worse than paper; optimal when it says so");
  }

  @Override
  protected Optional<String> precondition(Instance instance, SearchContext search) {
    return Planning.refusal(instance);
  }

  @Override
  protected void optimise(SearchContext search) {
    ProverTable.AUTO.solve(search);
  }

  @Override
  public List<String> techniques() {
    return ProverTable.AUTO.names();
  }
}
