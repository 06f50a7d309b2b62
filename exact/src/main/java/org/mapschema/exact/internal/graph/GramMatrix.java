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
    return prices.pairs[v].mean[i] / 2 / roots[v] / roots[core.priced[v][i]];
  }

  private double[] times(double[] x) {
    double byRoot = dot(roots, x);
    double byRoom = dot(rooms, x);
    double[] product = new double[x.length];
    for (int v = 0; v < x.length; v++) {
      product[v] = own(v) * x[v] - (rooms[v] * byRoot + roots[v] * byRoom) / 2;
      for (int i = 0; i < core.priced[v].length; i++) {
        product[v] += pair(v, i) * x[core.priced[v][i]];
        product[core.priced[v][i]] += pair(v, i) * x[v];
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
      double norm = Math.max(1e-12, Math.sqrt(dot(next, next)));
      double[] unit = Arrays.stream(next).map(entry -> entry / norm).toArray();
      next = times(unit);
      beside[step] = step == 0 ? 0 : norm;
      diagonal[step] = dot(next, unit);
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

  /** Cholesky's factor of t - B by columns; empty if there is none, or if it was stopped. */
  Optional<float[][]> factor(double t, BooleanSupplier stop) {
    int n = roots.length;
    float[][] columns = new float[n][n];
    for (int v = 0; v < n; v++) {
      for (int u = 0; u <= v; u++) {
        columns[u][v] = (float) ((rooms[v] * roots[u] + rooms[u] * roots[v]) / 2);
      }
      for (int i = 0; i < core.priced[v].length; i++) {
        columns[core.priced[v][i]][v] -= (float) pair(v, i);
      }
      columns[v][v] += (float) (t - own(v));
    }
    for (int u = 0; u < n; u++) {
      float[] column = columns[u];
      for (int k = 0; k < u; k++) {
        subtract(column, columns[k], u);
      }
      if (Float.isNaN(column[u]) || column[u] <= 0 || stop.getAsBoolean()) {
        return Optional.empty();
      }
      float root = (float) Math.sqrt(column[u]);
      for (int v = u; v < n; v++) {
        column[v] /= root;
      }
    }
    return Optional.of(columns);
  }

  private static void subtract(float[] column, float[] earlier, int from) {
    float factor = earlier[from];
    for (int v = from; v < column.length; v++) {
      column[v] -= factor * earlier[v];
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }
}
