package org.mapschema.exact.internal.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.Search;
import org.mapschema.exact.internal.AttainableCosts;
import org.mapschema.exact.internal.ModelLimits;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.Scope;
import org.mapschema.exact.internal.model.LinearModel;

/**
 * SCIP on the set-cover or the assignment model. It computes in floating point, so its schemas are
 * verified before they count, and its bounds are lowered by its tolerance.
 */
public final class ScipProver implements Prover {
  private static final ModelLimits LIMITS = new ModelLimits(100_000, 40_000);

  /** SCIP's feasibility tolerance is one part in this many. */
  private static final long TOLERANCE = 1_000_000;

  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public Optional<String> refusal(Instance instance, Options options) {
    return LIMITS
        .refusal(instance, options)
        .or(
            () ->
                instance.capacity() <= 1L << 40
                    ? Optional.empty()
                    : Optional.of(
                        "the capacity is above 2^40, too large for floating point; use cp-sat"));
  }

  @Override
  public void prove(Search search, int threads, BooleanSupplier stop) {
    // OR-Tools reports SCIP's bound only together with a solution, so the best schema stays in the
    // model.
    Scope scope =
        search
            .best()
            .map(best -> new Scope(search.instance(), search.options(), best.value()))
            .orElseGet(() -> Scope.of(search));
    LinearModel linear = LinearModel.of(scope, LIMITS);
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPVariable[] variables = translate(linear, solver);
    search
        .best()
        .map(best -> linear.hint(scope, best.schema()))
        .ifPresent(
            hint ->
                solver.setHint(
                    hint.keySet().stream().map(v -> variables[v]).toArray(MPVariable[]::new),
                    hint.values().stream().mapToDouble(one -> one ? 1 : 0).toArray()));
    solver.setTimeLimit(Math.max(1, search.nanosLeft() / 1_000_000 * 19 / 20));
    solver.setSolverSpecificParametersAsString(
        "misc/catchctrlc = FALSE\nheuristics/completesol/maxunknownrate = 1\n");
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    Natives.call(() -> solver.solve(parameters), solver::interruptSolve, stop)
        .ifPresent(
            status -> {
              boolean solved =
                  status == MPSolver.ResultStatus.OPTIMAL
                      || status == MPSolver.ResultStatus.FEASIBLE;
              if (solved) {
                Schema schema = linear.decode(v -> variables[v].solutionValue() > 0.5);
                if (SchemaVerifier.verify(scope.instance(), schema).valid()) {
                  search.offer(schema, name());
                }
              }
              // A model that holds a known schema is not infeasible, whatever rounding makes SCIP
              // say.
              if (solved
                  || (status == MPSolver.ResultStatus.INFEASIBLE && search.best().isEmpty())) {
                raise(
                    search,
                    scope,
                    solved
                        ? (long) Math.ceil(solver.objective().bestBound() - 1e-3)
                        : scope.most() + 1);
              }
              solver.delete();
            });
  }

  private void raise(Search search, Scope scope, long claimed) {
    long bound = Math.min(claimed, Math.min(search.cutoff(), scope.most() + 1));
    long trusted = bound - bound / TOLERANCE;
    search.raise(
        scope.minimisesCost() && trusted < bound
            ? AttainableCosts.leastFrom(scope, trusted, bound)
            : trusted,
        Proof.solver(name()));
  }

  private static MPVariable[] translate(LinearModel linear, MPSolver solver) {
    MPVariable[] variables = new MPVariable[linear.variables().size()];
    for (int v = 0; v < variables.length; v++) {
      LinearModel.Variable variable = linear.variables().get(v);
      variables[v] = solver.makeIntVar((double) variable.least(), (double) variable.most(), "");
      solver.objective().setCoefficient(variables[v], (double) variable.weight());
    }
    for (LinearModel.Row row : linear.rows()) {
      double side = (double) row.rightSide;
      MPConstraint constraint =
          solver.makeConstraint(
              row.sense == LinearModel.Sense.AT_MOST ? Double.NEGATIVE_INFINITY : side,
              row.sense == LinearModel.Sense.AT_LEAST ? Double.POSITIVE_INFINITY : side);
      row.terms.forEach(
          (variable, coefficient) ->
              constraint.setCoefficient(variables[variable], coefficient.doubleValue()));
    }
    solver.objective().setMinimization();
    return variables;
  }
}
