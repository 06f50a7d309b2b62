package org.mapschema.exact.internal.tree;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The linear program at one node, with a dual simplex method. A column is a set of inputs, and each
 * row bounds the number of reducers that contain a given set: the empty set, an input, a pair, or
 * whatever was branched on.
 *
 * <p>These programs have about a hundred rows and are solved thousands of times a second, so the
 * basis inverse is dense and a child copies its parent's. Nothing computed here is trusted: {@link
 * Duals} evaluates the multipliers in integers.
 */
final class Relaxation {
  static final int UNBOUNDED = Integer.MAX_VALUE;
  private static final double FEASIBLE = 1e-7;
  private static final double PIVOT = 1e-7;
  private static final double HARRIS = 1e-10;

  /** How a solve ended. */
  enum Outcome {
    OPTIMAL,
    ABOVE_CUTOFF,
    UNFINISHED
  }

  final Columns all;

  /** Costs are divided by this, to be near 1. */
  final double unit;

  int rowCount;
  long[] rowSets = {};
  int[] least = {};
  int[] most = {};

  /** The multipliers; 0 for a row whose activity is basic. */
  double[] duals = {};

  int columnCount;
  int[] ids = {};
  boolean[] banned = {};

  /** The rows of column c are {@code entries[starts[c]]} up to {@code entries[starts[c + 1]]}. */
  int[] starts = {0};

  int[] entries = {};

  /** For each position of the basis, a column, or the complement of a row. */
  int[] basis = {};

  double[] values = {};
  double objective;

  private double[][] inverse = {};
  private double[] reducedCosts = {};
  private boolean[] isBasic = {};

  /** For each row, +1 if its activity rests at the lower bound, -1 at the upper, 0 if basic. */
  private int[] resting = {};

  private double[] alphas = {};
  private double[] scratch = {};
  private int[] positions = {};

  Relaxation(Columns all, double unit) {
    this.all = all;
    this.unit = unit;
  }

  /** Becomes the root, given each row's set and bounds. */
  void start(long[] sets, int[] lower, int[] upper) {
    reserve(sets.length, all.masks.length, 0);
    rowCount = sets.length;
    for (int r = 0; r < rowCount; r++) {
      defineRow(r, sets[r], lower[r], upper[r]);
      Arrays.fill(inverse[r], 0);
      inverse[r][r] = -1;
    }
    SplittableRandom random = new SplittableRandom(0);
    columnCount = all.masks.length;
    for (int c = 0; c < columnCount; c++) {
      ids[c] = c;
      banned[c] = false;
      isBasic[c] = false;
      // Slightly lower costs break the many ties, and leave the multipliers valid for the true
      // ones.
      reducedCosts[c] = (double) all.costs[c] / unit * (1 - 1e-6 * random.nextDouble());
      entries = Ints.ensureCapacity(entries, starts[c] + rowCount, starts[c]);
      int end = starts[c];
      for (int r = 0; r < rowCount; r++) {
        if ((sets[r] & ~all.masks[c]) == 0) {
          entries[end++] = r;
        }
      }
      starts[c + 1] = end;
    }
    objective = 0;
  }

  /**
   * Becomes a copy of the parent, without its banned columns, in which a set's count is narrowed.
   */
  void branchFrom(Relaxation parent, long set, int lower, int upper) {
    int row = parent.rowOf(set);
    boolean fresh = row < 0;
    int old = parent.rowCount;
    reserve(old + 1, parent.columnCount, parent.starts[parent.columnCount] + parent.columnCount);
    rowCount = fresh ? old + 1 : old;
    System.arraycopy(parent.rowSets, 0, rowSets, 0, old);
    System.arraycopy(parent.least, 0, least, 0, old);
    System.arraycopy(parent.most, 0, most, 0, old);
    System.arraycopy(parent.duals, 0, duals, 0, old);
    System.arraycopy(parent.resting, 0, resting, 0, old);
    int[] position = parent.copyColumnsTo(this, fresh ? set : -1);
    for (int r = 0; r < old; r++) {
      basis[r] = parent.basis[r] < 0 ? parent.basis[r] : position[parent.basis[r]];
      System.arraycopy(parent.inverse[r], 0, inverse[r], 0, old);
      inverse[r][old] = 0;
    }
    if (fresh) {
      defineRow(old, set, lower, upper);
      Arrays.fill(inverse[old], 0);
      for (int r = 0; r < old; r++) {
        if (basis[r] >= 0 && (set & ~all.masks[ids[basis[r]]]) == 0) {
          addMultiple(inverse[old], 1, inverse[r], old);
        }
      }
      inverse[old][old] = -1;
    } else {
      least[row] = Math.max(least[row], lower);
      most[row] = Math.min(most[row], upper);
    }
  }

  private int[] copyColumnsTo(Relaxation child, long newSet) {
    positions = Ints.ensureCapacity(positions, columnCount, 0);
    int count = 0;
    int end = 0;
    for (int c = 0; c < columnCount; c++) {
      if (!banned[c] || isBasic[c]) {
        positions[c] = count;
        child.ids[count] = ids[c];
        child.banned[count] = banned[c];
        child.isBasic[count] = isBasic[c];
        child.reducedCosts[count] = reducedCosts[c];
        for (int e = starts[c]; e < starts[c + 1]; e++) {
          child.entries[end++] = entries[e];
        }
        if ((newSet & ~all.masks[ids[c]]) == 0) {
          child.entries[end++] = rowCount;
        }
        child.starts[++count] = end;
      }
    }
    child.columnCount = count;
    return positions;
  }

  int rowOf(long set) {
    int row = rowCount - 1;
    while (row >= 0 && rowSets[row] != set) {
      row--;
    }
    return row;
  }

  /** Pivots until optimal, until the objective passes the cutoff, or for so many pivots. */
  Outcome solve(double cutoff, int pivots) {
    recomputeValues();
    for (int pivot = 0; objective < cutoff; pivot++) {
      int leaving = steepestRow();
      if (leaving < 0 || pivot >= pivots) {
        return leaving < 0 ? Outcome.OPTIMAL : Outcome.UNFINISHED;
      }
      if (!pivot(leaving, cutoff)) {
        break;
      }
    }
    return Outcome.ABOVE_CUTOFF;
  }

  private void recomputeValues() {
    objective = 0;
    for (int r = 0; r < rowCount; r++) {
      scratch[r] = resting[r] > 0 ? least[r] : resting[r] < 0 ? most[r] : 0;
      objective += scratch[r] * duals[r];
    }
    for (int r = 0; r < rowCount; r++) {
      values[r] = dot(inverse[r], scratch, rowCount);
    }
  }

  /** How far the basic variable is below its range, or, if negative, above it. */
  private double shortfall(int position) {
    int variable = basis[position];
    double lower = variable >= 0 ? 0 : least[~variable];
    double upper = variable < 0 ? most[~variable] : banned[variable] ? 0 : UNBOUNDED;
    return Math.max(0, lower - values[position]) + Math.min(0, upper - values[position]);
  }

  private int steepestRow() {
    int best = -1;
    double steepest = 0;
    for (int r = 0; r < rowCount; r++) {
      double shortfall = shortfall(r);
      if (Math.abs(shortfall) > FEASIBLE) {
        double slope = shortfall * shortfall / dot(inverse[r], inverse[r], rowCount);
        if (slope > steepest) {
          steepest = slope;
          best = r;
        }
      }
    }
    return best;
  }

  /** Returns false if the step reached the cutoff, which leaves only the multipliers meaningful. */
  private boolean pivot(int leaving, double cutoff) {
    double shortfall = shortfall(leaving);
    double sign = Math.signum(shortfall);
    double[] row = inverse[leaving];
    double longest = priceColumns(row, -sign);
    for (int r = 0; r < rowCount; r++) {
      double alpha = rowAlpha(r, row, sign);
      if (alpha > PIVOT) {
        longest = Math.min(longest, (resting[r] * duals[r] + HARRIS) / alpha);
      }
    }
    // Of the steps that are nearly the shortest, take the one with the largest pivot.
    int entering = 0;
    double largest = 0;
    double step = Double.POSITIVE_INFINITY;
    for (int c = 0; c < columnCount; c++) {
      if (alphas[c] > largest
          && alphas[c] > PIVOT
          && reducedCosts[c] <= longest * alphas[c] + 1e-15) {
        largest = alphas[c];
        entering = c;
        step = reducedCosts[c] / largest;
      }
    }
    for (int r = 0; r < rowCount; r++) {
      double alpha = rowAlpha(r, row, sign);
      if (alpha > largest && alpha > PIVOT && resting[r] * duals[r] <= longest * alpha + 1e-15) {
        largest = alpha;
        entering = ~r;
        step = resting[r] * duals[r] / largest;
      }
    }
    double enough = (cutoff - objective) / Math.abs(shortfall);
    step = Math.min(Math.max(0, step), enough);
    objective += step * Math.abs(shortfall);
    addMultiple(duals, -sign * step, row, rowCount);
    if (step == enough) {
      return false;
    }
    addMultiple(reducedCosts, -step, alphas, columnCount);
    exchange(leaving, entering, shortfall, step);
    return true;
  }

  /**
   * How fast a resting row's multiplier runs towards the wrong sign. A fixed row may have either.
   */
  private double rowAlpha(int r, double[] row, double sign) {
    return least[r] == most[r] ? 0 : resting[r] * sign * row[r];
  }

  private double priceColumns(double[] row, double sign) {
    double longest = Double.POSITIVE_INFINITY;
    for (int c = 0; c < columnCount; c++) {
      double alpha = 0;
      if (!isBasic[c] && !banned[c]) {
        for (int e = starts[c]; e < starts[c + 1]; e++) {
          alpha += row[entries[e]];
        }
        alpha *= sign;
        if (alpha > PIVOT && reducedCosts[c] + HARRIS < longest * alpha) {
          longest = (reducedCosts[c] + HARRIS) / alpha;
        }
      }
      alphas[c] = alpha;
    }
    return longest;
  }

  private void exchange(int leaving, int entering, double shortfall, double step) {
    for (int r = 0; r < rowCount; r++) {
      double[] row = inverse[r];
      double sum = entering < 0 ? -row[~entering] : 0;
      for (int e = entering < 0 ? 0 : starts[entering],
              end = entering < 0 ? 0 : starts[entering + 1];
          e < end;
          e++) {
        sum += row[entries[e]];
      }
      scratch[r] = sum;
    }
    double move = -shortfall / scratch[leaving];
    addMultiple(values, -move, scratch, rowCount);
    double[] pivotRow = inverse[leaving];
    double reciprocal = 1 / scratch[leaving];
    for (int r = 0; r < rowCount; r++) {
      pivotRow[r] *= reciprocal;
    }
    for (int r = 0; r < rowCount; r++) {
      if (r != leaving && Math.abs(scratch[r]) > 1e-13) {
        addMultiple(inverse[r], -scratch[r], pivotRow, rowCount);
      }
    }
    if (basis[leaving] < 0) {
      resting[~basis[leaving]] = shortfall > 0 ? 1 : -1;
    } else {
      isBasic[basis[leaving]] = false;
      reducedCosts[basis[leaving]] = step;
    }
    if (entering < 0) {
      values[leaving] = move + (resting[~entering] > 0 ? least[~entering] : most[~entering]);
      resting[~entering] = 0;
      duals[~entering] = 0;
    } else {
      values[leaving] = move;
      isBasic[entering] = true;
      reducedCosts[entering] = 0;
    }
    basis[leaving] = entering;
  }

  private void defineRow(int row, long set, int lower, int upper) {
    rowSets[row] = set;
    least[row] = lower;
    most[row] = upper;
    duals[row] = 0;
    resting[row] = 0;
    basis[row] = ~row;
  }

  /** Makes room; the contents are lost. */
  private void reserve(int rows, int columns, int entryCount) {
    if (rows > rowSets.length) {
      int length = rows + 8;
      rowSets = new long[length];
      least = new int[length];
      most = new int[length];
      duals = new double[length];
      basis = new int[length];
      values = new double[length];
      resting = new int[length];
      scratch = new double[length];
      inverse = new double[length][length];
    }
    if (columns > ids.length) {
      ids = new int[columns];
      banned = new boolean[columns];
      isBasic = new boolean[columns];
      reducedCosts = new double[columns];
      alphas = new double[columns];
      starts = new int[columns + 1];
    }
    entries = Ints.ensureCapacity(entries, entryCount, 0);
  }

  private static void addMultiple(double[] target, double factor, double[] source, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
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
