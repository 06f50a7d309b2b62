package org.mapschema.exact.internal.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.FaultException;
import org.mapschema.core.Instance;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.engine.Failures;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.model.LinearModel;
import org.mapschema.exact.internal.model.LinearModels;
import org.mapschema.exact.internal.model.ModelLimits;
import org.mapschema.exact.internal.model.ModelScope;

/** CP-SAT on the set-cover or the assignment model. */
public final class CpSatProver implements Prover {
  private static final ModelLimits LIMITS = new ModelLimits(100_000, 150_000);

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public Optional<String> refusal(SearchContext search) {
    Instance instance = search.instance();
    return LIMITS
        .refusal(search)
        .or(
            () ->
                instance.totalSize() < (1L << 61) / instance.pairCount()
                    ? Optional.empty()
                    : Optional.of("sums in its model could overflow 64 bits; use auto"));
  }

  @Override
  public Optional<String> unavailable() {
    return Natives.failure();
  }

  @Override
  public void prove(SearchContext search, int threads, BooleanSupplier stop) {
    ModelScope scope = ModelScope.improving(search);
    // Asking only for better schemas keeps the incumbent ours; a hint can be lost in presolve.
    LinearModel linear = LinearModels.of(scope, LIMITS).limitedTo(scope.most());
    long bound =
        minimise(
            linear,
            search,
            threads,
            stop,
            values -> search.offer(linear.decode(v -> values.applyAsLong(v) == 1), name()));
    search.raise(Math.min(bound, scope.most() + 1), Proof.solver(name()));
  }

  /**
   * Passes on each solution's values, and returns a lower bound: the largest long if there is none.
   */
  public static long minimise(
      LinearModel linear,
      SearchContext search,
      int threads,
      BooleanSupplier stop,
      Consumer<IntToLongFunction> solutions) {
    CpModel model = new CpModel();
    IntVar[] variables = translate(linear, model);
    CpSolver solver = new CpSolver();
    configure(solver.getParameters(), search, threads, linear.isSetCover());
    // An exception that leaves the callback aborts the JVM, so it is carried out by hand.
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            try {
              if (failure.get() == null) {
                solutions.accept(v -> value(variables[v]));
              }
            } catch (Throwable e) {
              failure.set(e);
            }
          }
        };
    Optional<CpSolverStatus> status =
        Natives.call(
            () -> solver.solve(model, callback),
            solver::stopSearch,
            () -> failure.get() != null || stop.getAsBoolean());
    Failures.rethrow(failure.get());
    if (status.isEmpty()) {
      return 0;
    }
    return switch (status.get()) {
      case MODEL_INVALID ->
          throw new FaultException("CP-SAT rejected its model: " + solver.getSolutionInfo());
      case INFEASIBLE -> Long.MAX_VALUE;
      default -> solver.response().getInnerObjectiveLowerBound();
    };
  }

  private static IntVar[] translate(LinearModel linear, CpModel model) {
    IntVar[] variables =
        linear.variables().stream()
            .map(v -> model.newIntVar(v.least(), v.most(), ""))
            .toArray(IntVar[]::new);
    for (LinearModel.Row row : linear.rows()) {
      LinearExprBuilder sum = LinearExpr.newBuilder();
      row.terms.forEach((variable, coefficient) -> sum.addTerm(variables[variable], coefficient));
      model.addLinearConstraint(
          sum,
          row.sense == LinearModel.Sense.AT_MOST ? Long.MIN_VALUE : row.rightSide,
          row.sense == LinearModel.Sense.AT_LEAST ? Long.MAX_VALUE : row.rightSide);
    }
    model.minimize(
        LinearExpr.weightedSum(
            variables,
            linear.variables().stream().mapToLong(LinearModel.Variable::weight).toArray()));
    return variables;
  }

  private static void configure(
      SatParameters.Builder parameters, SearchContext search, int threads, boolean setCover) {
    parameters
        .setMaxTimeInSeconds(Math.max(0, search.budget().nanosLeft()) / 1e9)
        .setNumWorkers(threads)
        .setRandomSeed(Long.hashCode(search.options().seed()) & Integer.MAX_VALUE)
        .setAbsoluteGapLimit(0)
        // Otherwise it takes SIGINT from the JVM and does not give it back.
        .setCatchSigintSignal(false)
        // This step of presolve adds in 32 bits and has cut off optima (google/or-tools#5293).
        .setPresolveInclusionWorkLimit(0);
    if (setCover) {
      // The bound comes from the covering rows, which only the fullest relaxation includes.
      parameters.setLinearizationLevel(2).setSymmetryLevel(0).setCpModelProbingLevel(0);
    }
    if (threads > 1 && threads < 8) {
      parameters
          .setNumFullSubsolvers(threads)
          .addAllSubsolvers(
              setCover
                  ? List.of("max_lp", "pseudo_costs", "reduced_costs", "core")
                  : List.of("default_lp", "no_lp", "max_lp", "core"));
    }
  }
}
