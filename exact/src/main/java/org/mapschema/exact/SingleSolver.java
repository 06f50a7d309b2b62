package org.mapschema.exact;

import java.time.Duration;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.choco.ChocoProver;
import org.mapschema.heuristics.internal.Planning;

/** One solver by itself, started from the planner's schema. */
abstract class SingleSolver extends Optimiser {
  /** The planner gets this share of the time first, up to a limit. */
  private static final int WARM_START_PERCENT = 10;

  private static final Duration WARM_START = Duration.ofSeconds(1);

  private final Prover prover;
  private final String summary;

  SingleSolver(Prover prover, String summary) {
    this.prover = prover;
    this.summary = summary;
  }

  @Override
  public final String name() {
    return prover.name();
  }

  @Override
  public final Description description() {
    return new Description(
        Kind.EXACT,
        summary,
        "a model of limited size",
        "optimal on the solver's word, or else its best schema and a lower bound");
  }

  @Override
  protected final Optional<String> precondition(Instance instance, Search search) {
    return prover.refusal(search);
  }

  @Override
  protected final void optimise(Search search) {
    if (search.options().uses(Technique.WARM_START)) {
      Planning.plan(search, WARM_START_PERCENT, WARM_START);
    }
    if (search.isOver()) {
      return;
    }
    Optional<String> failure = prover.unavailable();
    Prover fallback = new ChocoProver();
    if (failure.isEmpty()) {
      prover.prove(search, search.options().threads(), search::isOver);
    } else if (fallback.refusal(search).isEmpty()) {
      search.note(failure.get() + "; went on with Choco");
      fallback.prove(search, 1, search::isOver);
    } else {
      search.note(failure.get() + "; went on with the heuristics");
      Planning.plan(search, 100, search.options().timeLimit());
    }
  }
}
