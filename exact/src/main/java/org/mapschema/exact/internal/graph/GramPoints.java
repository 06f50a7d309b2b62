package org.mapschema.exact.internal.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * A short vector for each input of a {@link DenseCore}, whose inner products stand for the numbers
 * of shared reducers. They follow forces with Nesterov's momentum, and with some noise that keeps
 * them from flattening.
 */
final class GramPoints {
  private static final float MOMENTUM = 0.75f;

  /** An input's step shrinks when its force turns round, and otherwise grows back. */
  private static final float LONGEST_STEP = 0.8f;

  private static final float SHRINKING = 0.8f;
  private static final float GROWTH = 1.03f;

  /** No force moves a vector by more than this part of its length. */
  private static final double LONGEST_MOVE = 0.3;

  final float[][] vectors;

  /** Over the input's size. */
  final float[][] forces;

  private final DenseCore core;
  private final int rank;
  private final float[][] lastForces;
  private final float[][] speeds;
  private final float[][] columns;
  private final float[] steps;
  private final SplittableRandom random = new SplittableRandom(0);

  GramPoints(DenseCore core) {
    this.core = core;
    int n = core.count();
    // Prices on all pairs make the best matrix one of high rank.
    rank = core.pricesAllPairs ? Math.max(32, Math.min(256, n / 12 * 4)) : 48;
    vectors = new float[n][rank];
    forces = new float[n][rank];
    lastForces = new float[n][rank];
    speeds = new float[n][rank];
    columns = new float[rank][n];
    steps = new float[n];
    Arrays.fill(steps, LONGEST_STEP);
    for (int v = 0; v < n; v++) {
      shake(v, (double) core.copies[v]);
      vectors[v][0] = 0.5f;
    }
    transpose();
  }

  /** The sum of these, each times its input's factor. */
  float[] sum(float[][] terms, IntToDoubleFunction factors) {
    float[] sum = new float[rank];
    for (int v = 0; v < terms.length; v++) {
      add(sum, (float) factors.applyAsDouble(v), terms[v]);
    }
    return sum;
  }

  /** The products of an input with those in its row of {@link DenseCore#priced}. */
  void products(int v, float[] products) {
    float[] own = vectors[v];
    if (!core.pricesAllPairs) {
      for (int i = 0; i < core.priced[v].length; i++) {
        products[i] = dot(own, vectors[core.priced[v][i]]);
      }
      return;
    }
    // The compiler has vector instructions for this form, and none for a sum of floats.
    Arrays.fill(products, 0, v, 0);
    for (int k = 0; k < rank; k += 2) {
      float a = own[k];
      float b = own[k + 1];
      float[] first = columns[k];
      float[] second = columns[k + 1];
      for (int u = 0; u < v; u++) {
        products[u] += a * first[u] + b * second[u];
      }
    }
  }

  void move(double temperature) {
    double total = (double) core.total();
    // All vectors together are pulled back many times as hard as one.
    double damping = 1 - 2 / (12 + total / (double) core.capacity);
    float[] common = sum(forces, v -> damping * (double) core.sizes[v] / total);
    for (int v = 0; v < vectors.length; v++) {
      float[] force = forces[v];
      add(force, -1, common);
      steps[v] =
          Math.min(LONGEST_STEP, steps[v] * (dot(force, lastForces[v]) < 0 ? SHRINKING : GROWTH));
      float step =
          (float)
              Math.min(
                  steps[v],
                  LONGEST_MOVE
                      * Math.sqrt(dot(vectors[v], vectors[v]) / (dot(force, force) + 1e-12)));
      float[] speed = speeds[v];
      for (int k = 0; k < rank; k++) {
        speed[k] = MOMENTUM * speed[k] + step * force[k];
      }
      add(vectors[v], MOMENTUM, speed);
      add(vectors[v], step, force);
      shake(v, temperature * total / vectors.length / (double) core.sizes[v]);
      forces[v] = lastForces[v];
      lastForces[v] = force;
      Arrays.fill(forces[v], 0);
    }
    transpose();
  }

  private void transpose() {
    for (int v = 0; v < vectors.length && core.pricesAllPairs; v++) {
      for (int k = 0; k < rank; k++) {
        columns[k][v] = vectors[v][k];
      }
    }
  }

  /** Adds a random vector whose square is about this. */
  private void shake(int v, double square) {
    float factor = (float) Math.sqrt(3 * square / rank) / Integer.MAX_VALUE;
    for (int k = 0; k < rank; k++) {
      vectors[v][k] += factor * (float) random.nextInt();
    }
  }

  static float dot(float[] a, float[] b) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int k = 0; k < a.length; k += 4) {
      first += a[k] * b[k];
      second += a[k + 1] * b[k + 1];
      third += a[k + 2] * b[k + 2];
      fourth += a[k + 3] * b[k + 3];
    }
    return first + second + third + fourth;
  }

  static void add(float[] target, float factor, float[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }
}
