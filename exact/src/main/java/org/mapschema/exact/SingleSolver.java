package org.mapschema.exact;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.engine.Scheduler;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Stage;
import org.mapschema.core.internal.engine.TableRow;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.choco.ChocoProver;
import org.mapschema.heuristics.internal.Kinds;
import org.mapschema.heuristics.internal.Planning;

/** One solver by itself, started from the planner's schema. */
abstract class SingleSolver extends Optimiser {
  /** The planner gets this share of the time first, up to a limit. */
  private static final double WARM_START = 0.1;

  private static final long MOST_WARM_START_NANOS = 1_000_000_000;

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
  protected final Optional<String> precondition(Instance instance, SearchContext search) {
    return prover.refusal(search);
  }

  @Override
  protected final void optimise(SearchContext search) {
    if (search.options().uses(Technique.WARM_START)) {
      Planning.PLANNER.construct(search);
      Planning.PLANNER.improve(
          search, search.budget().share(WARM_START).atMost(MOST_WARM_START_NANOS));
    }
    if (search.isOver()) {
      return;
    }
    Optional<String> failure = prover.unavailable();
    Prover fallback = new ChocoProver();
    if (failure.isEmpty()) {
      alone(prover).solve(search);
    } else if (fallback.refusal(search).isEmpty()) {
      search.note(failure.get() + "; went on with Choco");
      alone(fallback).solve(search);
    } else {
      search.note(failure.get() + "; went on with the heuristics");
      Planning.PLANNER.solve(search);
    }
  }

  private static Scheduler alone(Prover prover) {
    return new Scheduler(List.of(TableRow.row(Stage.PROVE, prover, Kinds.ANY)));
  }

  @Override
  public final List<String> techniques() {
    return Stream.concat(Planning.PLANNER.names().stream(), Stream.of(prover.name())).toList();
  }
}
