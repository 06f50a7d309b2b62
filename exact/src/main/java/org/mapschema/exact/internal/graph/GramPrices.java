package org.mapschema.exact.internal.graph;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;

/**
 * Proposes the multipliers of a {@link GramBound}, by an augmented Lagrangian: {@link GramPoints}
 * follow the prices, and each price follows its broken condition. None of it is trusted.
 */
final class GramPrices {
  private static final int MOST_ROUNDS = 350;

  /** If there is no gain by then, there will be none. */
  private static final int TRIAL_ROUNDS = 120;

  private static final double TEMPERATURE = 0.05;

  /** Prices with their recent means. */
  static final class Row {
    final float[] mean;
    private final float[] now;
    private final float rate;
    private final float pull;

    /** A price follows its breach at this rate, and for one round has so much more of it. */
    Row(int length, float start, float rate, float pull) {
      now = new float[length];
      mean = new float[length];
      Arrays.fill(now, start);
      this.rate = rate;
      this.pull = pull;
    }

    /** Returns the price to act on in this round. */
    float follow(int at, float breach, float weight) {
      now[at] = Math.max(0, now[at] + rate * breach);
      float acting = Math.max(0, now[at] + pull * breach);
      mean[at] += weight * (acting - mean[at]);
      return acting;
    }
  }

  /** For each input, on its row of {@link DenseCore#priced}. */
  final Row[] pairs;

  /** On an input's room, and on its least copies, as shares of its size. */
  final Row rooms;

  final Row floors;

  private final DenseCore core;
  private final GramPoints points;

  /** The product for two inputs is about the price of their pair. */
  private final double[] scales;

  GramPrices(DenseCore core) {
    this.core = core;
    int n = core.count();
    points = new GramPoints(core);
    pairs =
        Arrays.stream(core.priced)
            .map(row -> new Row(row.length, 0, 0.09f, 0.2f))
            .toArray(Row[]::new);
    rooms = new Row(n, 0.5f, 0.08f, 0.08f);
    floors = new Row(n, 0, 0.005f, 0.13f);
    int[][] later = Items.invert(core.earlier, n);
    double meanSize = (double) core.total() / n;
    scales =
        IntStream.range(0, n)
            .mapToDouble(
                v ->
                    Math.pow(
                        Math.pow((double) core.sizes[v], 3)
                            / meanSize
                            / (1 + core.earlier[v].length + later[v].length),
                        0.25))
            .toArray();
  }

  /** Returns whether the prices look like adding to the least copies. */
  boolean settle(Budget budget) {
    for (int round = 1;
        round <= MOST_ROUNDS && !budget.isSpent() && (round != TRIAL_ROUNDS || gains());
        round++) {
      follow(Math.min(1, 2f / round));
      double progress = Math.max((double) round / MOST_ROUNDS, budget.timeUsed());
      points.move(TEMPERATURE * (1.05 - Math.min(1, progress)));
    }
    return gains();
  }

  private boolean gains() {
    double gain = 0;
    for (int v = 0; v < core.count(); v++) {
      gain +=
          (double) core.sizes[v]
              * ((floors.mean[v] - 1) * (double) core.copies[v]
                  + rooms.mean[v] * (double) core.outside[v] / (double) core.capacity);
      for (int i = 0; i < core.earlier[v].length; i++) {
        gain += pairs[v].mean[core.placeOfPartner(v, i)];
      }
    }
    return gain > 0;
  }

  /** Moves the prices, and sets the forces that they exert. */
  private void follow(float weight) {
    float[][] vectors = points.vectors;
    float[][] forces = points.forces;
    int n = vectors.length;
    float[] bySize = points.sum(vectors, v -> (double) core.sizes[v] / (double) core.capacity);
    float[] byPrice = new float[bySize.length];
    float[] gains = new float[n];
    float[] halves = new float[n];
    float[] breaches = new float[n];
    for (int v = 0; v < n; v++) {
      float square = GramPoints.dot(vectors[v], vectors[v]);
      gains[v] = (float) (scales[v] / Math.sqrt(Math.sqrt(square)));
      halves[v] = 0.5f / (float) core.sizes[v];
      float needed =
          GramPoints.dot(vectors[v], bySize) + (float) core.outside[v] / (float) core.capacity;
      float room = rooms.follow(v, Floats.constrainToRange(needed / square - 1, -1, 1), weight);
      float floor = floors.follow(v, Math.min(1, (float) core.copies[v] / square - 1), weight);
      GramPoints.add(forces[v], room + floor - 1, vectors[v]);
      GramPoints.add(forces[v], -room / 2, bySize);
      GramPoints.add(byPrice, room * (float) core.sizes[v] / (float) core.capacity, vectors[v]);
      points.products(v, breaches);
      for (int i = 0; i < core.earlier[v].length; i++) {
        breaches[core.placeOfPartner(v, i)] -= 1;
      }
      for (int i = 0; i < core.priced[v].length; i++) {
        int u = core.priced[v][i];
        float price = pairs[v].follow(i, -breaches[i] * gains[u] * gains[v], weight);
        if (price > 0) {
          GramPoints.add(forces[v], price * halves[v], vectors[u]);
          GramPoints.add(forces[u], price * halves[u], vectors[v]);
        }
      }
    }
    Arrays.stream(forces).forEach(force -> GramPoints.add(force, -0.5f, byPrice));
  }
}
