package org.mapschema.exact;

import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.Search;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.ortools.Natives;
import org.mapschema.exact.internal.ortools.ScipProver;
import org.mapschema.heuristics.internal.Planning;

/** Bounds and the planner first, then the provers that suit the instance. */
public final class Portfolio extends Optimiser {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Description description() {
    return new Description(
        Kind.BEST_OF,
        "the planner, then the exact methods that suit the instance",
        "none",
        "never worse than paper; optimal when it says so");
  }

  @Override
  protected Optional<String> precondition(Instance normalised, Options options) {
    return Planning.refusal(normalised);
  }

  @Override
  protected void optimise(Search search) {
    Planning.plan(search, search.phase(10));
    Prover prover = new ScipProver();
    if (!search.isOver()
        && prover.refusal(search.instance(), search.options()).isEmpty()
        && Natives.failure().isEmpty()) {
      prover.prove(search, 1, search::isOver);
    }
  }
}
