package org.mapschema.exact;

import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.schedule.Schedule;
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
  protected Optional<String> precondition(Instance instance, Search search) {
    return Planning.refusal(instance);
  }

  @Override
  protected void optimise(Search search) {
    Schedule.run(search);
  }
}
