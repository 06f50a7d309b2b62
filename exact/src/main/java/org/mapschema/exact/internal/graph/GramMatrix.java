package org.mapschema.exact.internal.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The matrix B of some {@link GramPrices}, over the roots of the sizes. Where t exceeds its largest
 * eigenvalue, the factor of t - B gives vectors that pay each pair its price.
 */
final class GramMatrix {
  private static final int LANCZOS_STEPS = 60;

  private final DenseCore core;
  private final GramPrices prices;
  private final double[] roots;

  /** For each input, the price of its room over the root of its size. */
  private final double[] rooms;

  GramMatrix(DenseCore core, GramPrices prices) {
    this.core = core;
    this.prices = prices;
    roots = Arrays.stream(core.sizes).mapToDouble(size -> Math.sqrt((double) size)).toArray();
    rooms =
        IntStream.range(0, roots.length)
            .mapToDouble(v -> prices.rooms.mean[v] * roots[v] / (double) core.capacity)
            .toArray();
  }

  private double own(int v) {
    return prices.rooms.mean[v] + prices.floors.mean[v];
  }

  private double pair(int v, int i) {
    return prices.pairs[v].mean[i] / 2 / roots[v] / roots[core.earlier[v][i]];
  }

  private double[] times(double[] x) {
    double byRoot = dot(roots, x, x.length);
    double byRoom = dot(rooms, x, x.length);
    double[] product = new double[x.length];
    for (int v = 0; v < x.length; v++) {
      product[v] = own(v) * x[v] - (rooms[v] * byRoot + roots[v] * byRoom) / 2;
      for (int i = 0; i < core.earlier[v].length; i++) {
        product[v] += pair(v, i) * x[core.earlier[v][i]];
        product[core.earlier[v][i]] += pair(v, i) * x[v];
      }
    }
    return product;
  }

  /** From below, by Lanczos's method. */
  double largestEigenvalue() {
    double[] last = new double[roots.length];
    double[] next = new SplittableRandom(0).doubles(roots.length, -1, 1).toArray();
    double[] diagonal = new double[Math.min(LANCZOS_STEPS, roots.length)];
    double[] beside = new double[diagonal.length];
    for (int step = 0; step < diagonal.length; step++) {
      double norm = Math.max(1e-12, Math.sqrt(dot(next, next, next.length)));
      double[] unit = Arrays.stream(next).map(entry -> entry / norm).toArray();
      next = times(unit);
      beside[step] = step == 0 ? 0 : norm;
      diagonal[step] = dot(next, unit, next.length);
      for (int v = 0; v < next.length; v++) {
        next[v] -= diagonal[step] * unit[v] + beside[step] * last[v];
      }
      last = unit;
    }
    double low = 0;
    double high = 16;
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      double pivot = 1;
      for (int step = 0; step < diagonal.length && pivot > 0; step++) {
        pivot = middle - diagonal[step] - beside[step] * beside[step] / pivot;
      }
      low = pivot > 0 ? low : middle;
      high = pivot > 0 ? middle : high;
    }
    return high;
  }

  /** Cholesky's factor of t - B by rows; empty if there is none, or if it was stopped. */
  Optional<double[][]> factor(double t, BooleanSupplier stop) {
    double[][] rows = new double[roots.length][];
    for (int v = 0; v < rows.length; v++) {
      double[] row = new double[v + 1];
      for (int i = 0; i < core.earlier[v].length; i++) {
        row[core.earlier[v][i]] = -pair(v, i);
      }
      for (int u = 0; u < v; u++) {
        row[u] =
            (row[u] + (rooms[v] * roots[u] + rooms[u] * roots[v]) / 2 - dot(row, rows[u], u))
                / rows[u][u];
      }
      double pivot = t - own(v) + rooms[v] * roots[v] - dot(row, row, v);
      if (Double.isNaN(pivot) || pivot <= 0 || stop.getAsBoolean()) {
        return Optional.empty();
      }
      row[v] = Math.sqrt(pivot);
      rows[v] = row;
    }
    return Optional.of(rows);
  }

  /** In four sums, which the processor can work on side by side. */
  private static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k + 3 < length; k += 4) {
      first += a[k] * b[k];
      second += a[k + 1] * b[k + 1];
      third += a[k + 2] * b[k + 2];
      fourth += a[k + 3] * b[k + 3];
    }
    for (; k < length; k++) {
      first += a[k] * b[k];
    }
    return first + second + third + fourth;
  }
}
