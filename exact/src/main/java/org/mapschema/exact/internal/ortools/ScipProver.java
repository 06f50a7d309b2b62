package org.mapschema.exact.internal.ortools;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.model.AttainableCosts;
import org.mapschema.exact.internal.model.LinearModel;
import org.mapschema.exact.internal.model.LinearModels;
import org.mapschema.exact.internal.model.ModelLimits;
import org.mapschema.exact.internal.model.ModelScope;
import org.mapschema.exact.internal.model.RoundedModel;

/**
 * SCIP on the set-cover or the assignment model. With sizes in bytes its tolerances cut off full
 * reducers, and no margin on the objective repairs that. So it never sees a large coefficient: it
 * solves a {@link RoundedModel}, again and again, until that yields an exact answer.
 */
public final class ScipProver implements Prover {
  private static final ModelLimits LIMITS = new ModelLimits(100_000, 40_000);

  /**
   * SCIP's tolerances are at most one part in this many. Its bounds are lowered by as much, which
   * matters only for objective values beyond it.
   */
  private static final long TOLERANCE = 1_000_000;

  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public Optional<String> refusal(SearchContext search) {
    return LIMITS.refusal(search);
  }

  @Override
  public Optional<String> unavailable() {
    return Natives.failure();
  }

  @Override
  public void prove(SearchContext search, int threads, BooleanSupplier stop) {
    // OR-Tools reports SCIP's bound only together with a solution, so the best schema stays in the
    // model.
    Optional<Incumbent> start = search.best();
    ModelScope scope =
        ModelScope.whole(search).atMost(start.map(Incumbent::value).orElse(search.cutoff() - 1));
    LinearModel linear = LinearModels.of(scope, LIMITS);
    Map<Integer, Boolean> hint =
        start.map(best -> linear.hint(scope, best.schema())).orElse(Map.of());
    RoundedModel model = new RoundedModel(linear, scope.instance());
    if (model.isRounded()) {
      search.note(
          "SCIP computes in floating point and is not trusted with numbers above "
              + RoundedModel.LARGEST_COEFFICIENT
              + ", so it was given sizes rounded down; its schemas were checked in integers, and"
              + " its bounds hold for the true sizes");
    }
    for (boolean again = true; again && !search.isOver(); ) {
      again =
          Scip.minimise(
                  model,
                  model.excludesSchemas() ? Map.of() : hint,
                  search.budget().nanosLeft(),
                  stop)
              .map(answer -> take(answer, search, scope, linear, model))
              .orElse(false);
    }
  }

  /** Passes the answer on, cuts its solution off, and tells whether to solve again. */
  private boolean take(
      Scip.Answer answer,
      SearchContext search,
      ModelScope scope,
      LinearModel linear,
      RoundedModel model) {
    if (answer.solution().isEmpty()) {
      // A model that holds a known schema is not infeasible, whatever SCIP says.
      if (model.excludesSchemas() || search.best().isEmpty()) {
        search.raise(Math.min(search.cutoff(), scope.most() + 1), Proof.solver(name()));
      }
      return false;
    }
    IntToLongFunction solution = answer.solution().get();
    Schema schema = linear.decode(v -> solution.applyAsLong(v) == 1);
    long[] loads = schema.loads(scope.instance());
    int[] overloaded = scope.instance().room().overloaded(loads);
    boolean valid =
        overloaded.length == 0
            && !search.exceedsLimit(loads.length)
            && SchemaVerifier.verify(scope.instance(), schema).valid();
    if (valid) {
      search.offer(schema, name());
    }
    raise(search, scope, answer.bound() - answer.bound() / TOLERANCE, model.objectiveUnit());

    // In a fleet, the reducer that exceeds its slot may be any heavy one.
    IntStream.range(0, overloaded.length == 0 ? 0 : loads.length)
        .forEach(r -> model.excludeOverload(schema.reducer(r)));
    boolean mayCostLess = valid && scope.minimisesCost();
    if (mayCostLess) {
      model.excludeCostsFrom(search.cutoff(), solution);
    }
    return answer.finished() && (mayCostLess || overloaded.length > 0);
  }

  /** What was cut off, or lies outside the scope, is no better than {@code most}. */
  private void raise(SearchContext search, ModelScope scope, long rounded, long unit) {
    long most = Math.min(search.cutoff(), scope.most() + 1);
    long bound = rounded > most / unit ? most : rounded * unit;
    search.raise(
        scope.minimisesCost() && bound < most && bound > search.lower()
            ? AttainableCosts.leastFrom(scope, bound, most)
            : bound,
        Proof.solver(name()));
  }
}
