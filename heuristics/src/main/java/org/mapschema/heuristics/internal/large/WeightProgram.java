package org.mapschema.heuristics.internal.large;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.mapschema.core.internal.arrays.Items;

/**
 * Maximises gains times x over x >= 0 with rows times x <= limits, by the simplex method on a dense
 * tableau.
 */
final class WeightProgram {

  /** Entries are near 1, so this is rounding error. */
  private static final double TINY = 1e-9;

  private WeightProgram() {}

  /** The limits must be positive, and the rows bound every variable. The rows are used up. */
  static double[] maximise(double[] gains, double[][] rows, double[] limits) {
    int columns = gains.length;
    double[] rates = gains.clone();
    double[] values = new double[rows.length];
    // Slightly different limits break the ties of a symmetric design.
    Arrays.setAll(values, r -> limits[r] * (1 - 1e-7 * (r * 37 % 101) / 101));
    int[] outside = Items.range(0, columns);
    int[] basis = Items.range(columns, columns + rows.length);
    for (int pivots = 0; pivots < 20 * (columns + rows.length); pivots++) {
      int in = columns == 0 ? -1 : Doubles.indexOf(rates, Doubles.max(rates));
      int out = in < 0 || rates[in] < TINY ? -1 : tightestRow(rows, values, in);
      if (out < 0) {
        break;
      }
      double reciprocal = 1 / rows[out][in];
      rows[out][in] = 1;
      for (int c = 0; c < columns; c++) {
        rows[out][c] *= reciprocal;
      }
      values[out] *= reciprocal;
      for (int r = 0; r < rows.length; r++) {
        if (r != out) {
          values[r] = Math.max(0, values[r] - eliminate(rows[r], rows[out], in) * values[out]);
        }
      }
      eliminate(rates, rows[out], in);
      int leaving = basis[out];
      basis[out] = outside[in];
      outside[in] = leaving;
    }
    double[] x = new double[columns];
    for (int r = 0; r < rows.length; r++) {
      if (basis[r] < columns) {
        x[basis[r]] = values[r];
      }
    }
    return x;
  }

  private static int tightestRow(double[][] rows, double[] values, int column) {
    int best = -1;
    for (int r = 0; r < rows.length; r++) {
      if (rows[r][column] > TINY
          && (best < 0 || values[r] * rows[best][column] < values[best] * rows[r][column])) {
        best = r;
      }
    }
    return best;
  }

  private static double eliminate(double[] row, double[] pivotRow, int column) {
    double factor = row[column];
    row[column] = 0;
    if (Math.abs(factor) > TINY) {
      for (int c = 0; c < row.length; c++) {
        row[c] -= factor * pivotRow[c];
      }
    }
    return factor;
  }
}
