package org.mapschema.exact.internal.tree.count;

import com.google.common.primitives.Doubles;
import java.util.Arrays;

/**
 * The dual simplex method on a {@link Relaxation}. Nothing computed here is trusted: {@link Duals}
 * evaluates the multipliers in integers.
 */
final class DualSimplex {

  /**
   * The usual tolerances of double precision. They only steer: each cut-off is checked in integers.
   */
  private static final double FEASIBLE = 1e-7;

  private static final double PIVOT = 1e-7;
  private static final double HARRIS = 1e-10;

  private double[] alphas = {};
  private double[] scratch = {};
  private double[] pivotRow = {};
  private double[] products = {};

  /** How a solve ended. */
  enum Outcome {
    OPTIMAL,
    ABOVE_CUTOFF,
    UNFINISHED
  }

  /** Pivots until optimal, until the objective passes the cutoff, or for so many pivots. */
  Outcome solve(Relaxation lp, double cutoff, int pivots) {
    alphas = Doubles.ensureCapacity(alphas, lp.columnCount, 0);
    scratch = Doubles.ensureCapacity(scratch, lp.rowCount, lp.rowCount);
    pivotRow = Doubles.ensureCapacity(pivotRow, lp.rowCount, lp.rowCount);
    products = Doubles.ensureCapacity(products, lp.rowCount, lp.rowCount);
    recomputeValues(lp);
    for (int pivot = 0; lp.objective < cutoff; pivot++) {
      int leaving = steepestRow(lp);
      if (leaving < 0 || pivot >= pivots) {
        return leaving < 0 ? Outcome.OPTIMAL : Outcome.UNFINISHED;
      }
      if (!pivot(lp, leaving, cutoff)) {
        break;
      }
    }
    return Outcome.ABOVE_CUTOFF;
  }

  private static void recomputeValues(Relaxation lp) {
    lp.objective = 0;
    Arrays.fill(lp.values, 0);
    for (int r = 0; r < lp.rowCount; r++) {
      if (lp.resting[r] != 0) {
        double activity = lp.resting[r] > 0 ? lp.least[r] : lp.most[r];
        lp.objective += activity * lp.duals[r];
        Relaxation.addMultiple(lp.values, activity, lp.inverse[r], lp.rowCount);
      }
    }
  }

  /** How far the basic variable is below its range, or, if negative, above it. */
  private static double shortfall(Relaxation lp, int position) {
    int variable = lp.basis[position];
    double lower = variable >= 0 ? 0 : lp.least[~variable];
    double upper =
        variable < 0 ? lp.most[~variable] : lp.banned[variable] ? 0 : Relaxation.UNBOUNDED;
    return Math.max(0, lower - lp.values[position]) + Math.min(0, upper - lp.values[position]);
  }

  private static int steepestRow(Relaxation lp) {
    int best = -1;
    double steepest = 0;
    for (int r = 0; r < lp.rowCount; r++) {
      double shortfall = shortfall(lp, r);
      if (Math.abs(shortfall) > FEASIBLE) {
        double slope = shortfall * shortfall / lp.norms[r];
        if (slope > steepest) {
          steepest = slope;
          best = r;
        }
      }
    }
    return best;
  }

  /** Returns false if the step reached the cutoff, which leaves only the multipliers meaningful. */
  private boolean pivot(Relaxation lp, int leaving, double cutoff) {
    double shortfall = shortfall(lp, leaving);
    double sign = Math.signum(shortfall);
    double[] row = pivotRow;
    for (int r = 0; r < lp.rowCount; r++) {
      row[r] = lp.inverse[r][leaving];
    }
    double longest = priceColumns(lp, row, -sign);
    for (int r = 0; r < lp.rowCount; r++) {
      double alpha = rowAlpha(lp, r, row, sign);
      if (alpha > PIVOT) {
        longest = Math.min(longest, (lp.resting[r] * lp.duals[r] + HARRIS) / alpha);
      }
    }
    // Of the steps that are nearly the shortest, take the one with the largest pivot.
    int entering = 0;
    double largest = 0;
    double step = Double.POSITIVE_INFINITY;
    for (int c = 0; c < lp.columnCount; c++) {
      if (alphas[c] > largest
          && alphas[c] > PIVOT
          && lp.reducedCosts[c] <= longest * alphas[c] + 1e-15) {
        largest = alphas[c];
        entering = c;
        step = lp.reducedCosts[c] / largest;
      }
    }
    for (int r = 0; r < lp.rowCount; r++) {
      double alpha = rowAlpha(lp, r, row, sign);
      if (alpha > largest
          && alpha > PIVOT
          && lp.resting[r] * lp.duals[r] <= longest * alpha + 1e-15) {
        largest = alpha;
        entering = ~r;
        step = lp.resting[r] * lp.duals[r] / largest;
      }
    }
    double enough = (cutoff - lp.objective) / Math.abs(shortfall);
    step = Math.min(Math.max(0, step), enough);
    lp.objective += step * Math.abs(shortfall);
    Relaxation.addMultiple(lp.duals, -sign * step, row, lp.rowCount);
    if (step == enough) {
      return false;
    }
    Relaxation.addMultiple(lp.reducedCosts, -step, alphas, lp.columnCount);
    exchange(lp, leaving, entering, shortfall, step);
    return true;
  }

  /**
   * How fast a resting row's multiplier runs towards the wrong sign. A fixed row may have either.
   */
  private static double rowAlpha(Relaxation lp, int r, double[] row, double sign) {
    return lp.least[r] == lp.most[r] ? 0 : lp.resting[r] * sign * row[r];
  }

  private double priceColumns(Relaxation lp, double[] row, double sign) {
    double longest = Double.POSITIVE_INFINITY;
    for (int c = 0; c < lp.columnCount; c++) {
      double alpha = 0;
      if (!lp.isBasic[c] && !lp.banned[c]) {
        for (int e = lp.starts[c]; e < lp.starts[c + 1]; e++) {
          alpha += row[lp.entries[e]];
        }
        alpha *= sign;
        if (alpha > PIVOT && lp.reducedCosts[c] + HARRIS < longest * alpha) {
          longest = (lp.reducedCosts[c] + HARRIS) / alpha;
        }
      }
      alphas[c] = alpha;
    }
    return longest;
  }

  private void exchange(Relaxation lp, int leaving, int entering, double shortfall, double step) {
    Arrays.fill(scratch, 0, lp.rowCount, 0);
    if (entering < 0) {
      Relaxation.addMultiple(scratch, -1, lp.inverse[~entering], lp.rowCount);
    } else {
      for (int e = lp.starts[entering]; e < lp.starts[entering + 1]; e++) {
        Relaxation.addMultiple(scratch, 1, lp.inverse[lp.entries[e]], lp.rowCount);
      }
    }
    double move = -shortfall / scratch[leaving];
    Relaxation.addMultiple(lp.values, -move, scratch, lp.rowCount);
    updateInverse(lp, leaving);
    if (lp.basis[leaving] < 0) {
      lp.resting[~lp.basis[leaving]] = shortfall > 0 ? 1 : -1;
    } else {
      lp.isBasic[lp.basis[leaving]] = false;
      lp.reducedCosts[lp.basis[leaving]] = step;
    }
    if (entering < 0) {
      lp.values[leaving] =
          move + (lp.resting[~entering] > 0 ? lp.least[~entering] : lp.most[~entering]);
      lp.resting[~entering] = 0;
      lp.duals[~entering] = 0;
    } else {
      lp.values[leaving] = move;
      lp.isBasic[entering] = true;
      lp.reducedCosts[entering] = 0;
    }
    lp.basis[leaving] = entering;
  }

  /** Also updates the norms, by Forrest and Goldfarb's formula. */
  private void updateInverse(Relaxation lp, int leaving) {
    int rows = lp.rowCount;
    double reciprocal = 1 / scratch[leaving];
    for (int p = 0; p < rows; p++) {
      scratch[p] *= reciprocal;
    }
    scratch[leaving] = 1 - reciprocal;
    Arrays.fill(products, 0, rows, 0);
    for (int r = 0; r < rows; r++) {
      if (Math.abs(pivotRow[r]) > 1e-13) {
        eliminate(lp.inverse[r], pivotRow[r], scratch, products, rows);
      }
    }
    double norm = products[leaving];
    for (int p = 0; p < rows; p++) {
      lp.norms[p] =
          Math.max(1e-4, lp.norms[p] + scratch[p] * (scratch[p] * norm - 2 * products[p]));
    }
    lp.norms[leaving] = norm * reciprocal * reciprocal;
  }

  /** One plain loop, so that the JIT makes vector code of it. */
  private static void eliminate(
      double[] column, double factor, double[] direction, double[] products, int length) {
    for (int p = 0; p < length; p++) {
      double entry = column[p];
      products[p] += factor * entry;
      column[p] = entry - factor * direction[p];
    }
  }
}
