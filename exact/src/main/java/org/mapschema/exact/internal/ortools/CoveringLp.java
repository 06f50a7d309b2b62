package org.mapschema.exact.internal.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The master problem of a column generation, on GLOP. Its duals are only proposals. */
public final class CoveringLp implements AutoCloseable {
  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final MPConstraint[] rows;
  private boolean abandoned;

  /** Each row must reach its demand, and can buy its way there at {@code penalty} a unit. */
  public CoveringLp(double[] demands, double penalty) {
    // Presolve would discard the basis between rounds.
    solver.setSolverSpecificParametersAsString("use_preprocessing:false");
    rows =
        Arrays.stream(demands)
            .mapToObj(demand -> solver.makeConstraint(demand, Double.POSITIVE_INFINITY))
            .toArray(MPConstraint[]::new);
    for (int row = 0; row < rows.length; row++) {
      addColumn(penalty, Map.of(row, 1.0));
    }
    solver.objective().setMinimization();
  }

  public void addColumn(double cost, Map<Integer, Double> coefficients) {
    MPVariable column = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    solver.objective().setCoefficient(column, cost);
    coefficients.forEach((row, coefficient) -> rows[row].setCoefficient(column, coefficient));
  }

  /** The duals at the optimum, none negative; empty if it was stopped or failed. */
  public Optional<double[]> duals(BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return Optional.empty();
    }
    Optional<MPSolver.ResultStatus> status =
        Natives.call(solver::solve, solver::interruptSolve, stop);
    abandoned |= status.isEmpty();
    return status
        .filter(MPSolver.ResultStatus.OPTIMAL::equals)
        .map(
            optimal ->
                Arrays.stream(rows).mapToDouble(row -> Math.max(0, row.dualValue())).toArray());
  }

  /** The value at the last optimum. */
  public double value() {
    return solver.objective().value();
  }

  @Override
  public void close() {
    if (!abandoned) {
      solver.delete();
    }
  }
}
