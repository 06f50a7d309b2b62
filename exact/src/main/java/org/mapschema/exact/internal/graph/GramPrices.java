package org.mapschema.exact.internal.graph;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;

/**
 * Proposes the multipliers of a {@link GramBound}. Each input has a short vector, so that inner
 * products stand for the numbers of shared reducers. The vectors follow the prices, with some noise
 * that keeps them from flattening, and each price follows its broken condition. None of it is
 * trusted.
 */
final class GramPrices {
  private static final int RANK = 32;
  private static final int MOST_ROUNDS = 800;

  /** If there is no gain by then, there will be none. */
  private static final int TRIAL_ROUNDS = 150;

  /** How fast a price follows, and how much of the breach is added to it for one round. */
  private static final double RATE = 0.05;

  private static final double PULL = 0.4;
  private static final double TEMPERATURE = 0.5;

  /** A price with its recent mean. */
  static final class Row {
    final float[] now;
    final float[] mean;

    Row(int length, float start) {
      now = new float[length];
      mean = new float[length];
      Arrays.fill(now, start);
    }

    /** Returns the price to act on in this round. */
    float follow(int at, double breach, float weight) {
      now[at] = (float) Math.max(0, now[at] + RATE * breach);
      float acting = (float) Math.max(0, now[at] + PULL * breach);
      mean[at] += weight * (acting - mean[at]);
      return acting;
    }
  }

  /** For each input, on its pairs with earlier ones. */
  final Row[] pairs;

  /** On an input's room, and on its least copies, as shares of its size. */
  final Row rooms;

  final Row floors;

  private final DenseCore core;
  private final float[][] vectors;
  private final float[][] forces;

  /** The product for two inputs is about the price of their pair. */
  private final double[] scales;

  private final double meanSize;
  private final double step;
  private final SplittableRandom random = new SplittableRandom(0);

  GramPrices(DenseCore core) {
    this.core = core;
    int n = core.count();
    pairs = Arrays.stream(core.earlier).map(row -> new Row(row.length, 0)).toArray(Row[]::new);
    rooms = new Row(n, 0.3f);
    floors = new Row(n, 0);
    vectors = new float[n][RANK];
    forces = new float[n][RANK];
    int[][] later = Items.invert(core.earlier, n);
    scales =
        IntStream.range(0, n)
            .mapToDouble(
                v ->
                    Math.sqrt(
                        (double) core.sizes[v]
                            / Math.sqrt(1 + core.earlier[v].length + later[v].length)))
            .toArray();
    meanSize = (double) core.total() / n;
    // The sum of all vectors is pulled back s/q times as hard as any other.
    step = Math.min(0.25, 1.5 / (1 + (double) core.total() / (double) core.capacity));
    for (int v = 0; v < n; v++) {
      for (int k = 0; k < RANK; k++) {
        vectors[v][k] = k == 0 ? 1 : noise((double) core.copies[v]);
      }
    }
  }

  /** One coordinate of a vector whose square is about this. */
  private float noise(double square) {
    return (float) ((2 * random.nextDouble() - 1) * Math.sqrt(3 * square / RANK));
  }

  /** Returns whether the prices look like adding to the least copies. */
  boolean settle(Budget budget) {
    for (int round = 1;
        round <= MOST_ROUNDS && !budget.isSpent() && (round != TRIAL_ROUNDS || gains());
        round++) {
      move(Math.min(1, 5f / round));
    }
    return gains();
  }

  private boolean gains() {
    double gain = 0;
    for (int v = 0; v < vectors.length; v++) {
      gain += (floors.mean[v] - 1) * (double) core.sizes[v] * (double) core.copies[v];
      for (float price : pairs[v].mean) {
        gain += price;
      }
    }
    return gain > 0;
  }

  private void move(float weight) {
    int n = vectors.length;
    double[] squares = Arrays.stream(vectors).mapToDouble(vector -> dot(vector, vector)).toArray();
    double[] gains =
        IntStream.range(0, n).mapToDouble(v -> scales[v] / Math.sqrt(squares[v])).toArray();
    float[] bySize = new float[RANK];
    IntStream.range(0, n).forEach(v -> add(bySize, (float) core.sizes[v], vectors[v]));
    float[] byPrice = new float[RANK];
    for (int v = 0; v < n; v++) {
      float size = (float) core.sizes[v];
      double fullness = dot(vectors[v], bySize) / (double) core.capacity / squares[v];
      float room = rooms.follow(v, Doubles.constrainToRange(fullness - 1, -1, 1) / 2, weight);
      float floor = floors.follow(v, Math.min(1, (double) core.copies[v] / squares[v] - 1), weight);
      float price = room * size / (float) core.capacity;
      Arrays.fill(forces[v], 0);
      add(forces[v], (room + floor - 1) * size, vectors[v]);
      add(forces[v], -price / 2, bySize);
      add(byPrice, price, vectors[v]);
      for (int i = 0; i < core.earlier[v].length; i++) {
        int u = core.earlier[v][i];
        float pull =
            pairs[v].follow(i, (1 - dot(vectors[u], vectors[v])) * gains[u] * gains[v], weight) / 2;
        if (pull > 0) {
          add(forces[v], pull, vectors[u]);
          add(forces[u], pull, vectors[v]);
        }
      }
    }
    for (int v = 0; v < n; v++) {
      add(vectors[v], (float) (step / (double) core.sizes[v]), forces[v]);
      add(vectors[v], (float) -step / 2, byPrice);
      for (int k = 0; k < RANK; k++) {
        vectors[v][k] += noise(2 * step * TEMPERATURE * meanSize / (double) core.sizes[v]);
      }
    }
  }

  private static float dot(float[] a, float[] b) {
    float even = 0;
    float odd = 0;
    for (int k = 0; k < RANK; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }

  private static void add(float[] target, float factor, float[] source) {
    for (int k = 0; k < RANK; k++) {
      target[k] += factor * source[k];
    }
  }
}
