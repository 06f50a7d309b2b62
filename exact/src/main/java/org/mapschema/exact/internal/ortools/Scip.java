package org.mapschema.exact.internal.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import org.mapschema.exact.internal.model.LinearModel;
import org.mapschema.exact.internal.model.RoundedModel;

/** One call of SCIP, which computes in floating point. */
final class Scip {
  private Scip() {}

  /**
   * What SCIP said.
   *
   * @param solution its best solution, rounded to integers; empty if it says that there is none
   * @param bound its lower bound on the objective
   * @param finished whether it explored its whole tree
   */
  record Answer(Optional<IntToLongFunction> solution, long bound, boolean finished) {}

  /** Empty if it was stopped, or failed, before it had anything to say. */
  static Optional<Answer> minimise(
      RoundedModel model, Map<Integer, Boolean> hint, long nanos, BooleanSupplier stop) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPVariable[] variables = translate(model, solver);
    if (!hint.isEmpty()) {
      solver.setHint(
          hint.keySet().stream().map(v -> variables[v]).toArray(MPVariable[]::new),
          hint.values().stream().mapToDouble(one -> one ? 1 : 0).toArray());
    }
    solver.setTimeLimit(Math.max(1, nanos / 1_000_000 * 19 / 20));
    solver.setSolverSpecificParametersAsString(
        "misc/catchctrlc = FALSE\nheuristics/completesol/maxunknownrate = 1\n");
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    return Natives.call(() -> solver.solve(parameters), solver::interruptSolve, stop)
        .flatMap(
            status -> {
              Optional<Answer> answer = read(status, solver, variables);
              solver.delete();
              return answer;
            });
  }

  private static Optional<Answer> read(
      MPSolver.ResultStatus status, MPSolver solver, MPVariable[] variables) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> {
        long[] values =
            Arrays.stream(variables).mapToLong(v -> Math.round(v.solutionValue())).toArray();
        double bound = solver.objective().bestBound();
        // Before its first relaxation, SCIP's bound is infinite.
        long whole =
            bound > 0 && bound <= solver.objective().value() + 1
                ? (long) Math.ceil(bound - 1e-3)
                : 0;
        yield Optional.of(
            new Answer(
                Optional.of(v -> values[v]), whole, status == MPSolver.ResultStatus.OPTIMAL));
      }
      case INFEASIBLE -> Optional.of(new Answer(Optional.empty(), 0, true));
      default -> Optional.empty();
    };
  }

  private static MPVariable[] translate(RoundedModel linear, MPSolver solver) {
    List<LinearModel.Variable> columns = linear.variables();
    MPVariable[] variables = new MPVariable[columns.size()];
    for (int v = 0; v < variables.length; v++) {
      LinearModel.Variable variable = columns.get(v);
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
