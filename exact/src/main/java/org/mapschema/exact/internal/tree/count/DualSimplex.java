package org.mapschema.exact.internal.tree.count;

import com.google.common.primitives.Doubles;

/**
 * The dual simplex method on a {@link Relaxation}. Nothing computed here is trusted: {@link Duals}
 * evaluates the multipliers in integers.
 */
final class DualSimplex {
  private static final double FEASIBLE = 1e-7;
  private static final double PIVOT = 1e-7;
  private static final double HARRIS = 1e-10;

  private double[] alphas = {};
  private double[] scratch = {};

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

  private void recomputeValues(Relaxation lp) {
    lp.objective = 0;
    for (int r = 0; r < lp.rowCount; r++) {
      scratch[r] = lp.resting[r] > 0 ? lp.least[r] : lp.resting[r] < 0 ? lp.most[r] : 0;
      lp.objective += scratch[r] * lp.duals[r];
    }
    for (int r = 0; r < lp.rowCount; r++) {
      lp.values[r] = dot(lp.inverse[r], scratch, lp.rowCount);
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
        double slope = shortfall * shortfall / dot(lp.inverse[r], lp.inverse[r], lp.rowCount);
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
    double[] row = lp.inverse[leaving];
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
    for (int r = 0; r < lp.rowCount; r++) {
      double[] row = lp.inverse[r];
      double sum = entering < 0 ? -row[~entering] : 0;
      for (int e = entering < 0 ? 0 : lp.starts[entering],
              end = entering < 0 ? 0 : lp.starts[entering + 1];
          e < end;
          e++) {
        sum += row[lp.entries[e]];
      }
      scratch[r] = sum;
    }
    double move = -shortfall / scratch[leaving];
    Relaxation.addMultiple(lp.values, -move, scratch, lp.rowCount);
    double[] pivotRow = lp.inverse[leaving];
    double reciprocal = 1 / scratch[leaving];
    for (int r = 0; r < lp.rowCount; r++) {
      pivotRow[r] *= reciprocal;
    }
    for (int r = 0; r < lp.rowCount; r++) {
      if (r != leaving && Math.abs(scratch[r]) > 1e-13) {
        Relaxation.addMultiple(lp.inverse[r], -scratch[r], pivotRow, lp.rowCount);
      }
    }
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

  /** Four sums, because the JIT does not reorder one. */
  private static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }
}
