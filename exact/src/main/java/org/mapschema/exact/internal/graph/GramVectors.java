package org.mapschema.exact.internal.graph;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;

/** The whole vectors and prices of a {@link GramBound}, and the bound that any such give. */
final class GramVectors {
  /** No square and no price of a whole reducer is above this, so no G leaves a long. */
  private static final long MOST = 1L << 58;

  private final DenseCore core;

  /** Each is as long as the earlier ones, or longer. */
  private final int[][] vectors;

  private final long[] prices;

  GramVectors(DenseCore core, int[][] vectors, long[] prices) {
    this.core = core;
    this.vectors = vectors;
    this.prices = prices;
  }

  static Optional<GramVectors> of(DenseCore core, GramPrices proposed, BooleanSupplier stop) {
    GramMatrix matrix = new GramMatrix(core, proposed);
    double largest = matrix.largestEigenvalue();
    double scale = (double) MOST / 8 / largest / (double) Longs.max(core.sizes);
    return matrix
        .factor(1.002 * largest, stop)
        .or(() -> matrix.factor(1.02 * largest, stop))
        .map(
            columns ->
                new GramVectors(
                    core,
                    IntStream.range(0, columns.length)
                        .mapToObj(
                            v -> rounded(columns, v, Math.sqrt(scale * (double) core.sizes[v])))
                        .toArray(int[][]::new),
                    IntStream.range(0, columns.length)
                        .mapToLong(
                            v ->
                                (long)
                                    (scale
                                        * proposed.rooms.mean[v]
                                        * (double) core.sizes[v]
                                        / (double) core.capacity))
                        .toArray()));
  }

  private static int[] rounded(float[][] columns, int row, double factor) {
    return IntStream.rangeClosed(0, row)
        .map(k -> (int) Math.rint(columns[k][row] * factor))
        .toArray();
  }

  /**
   * What every schema pays beyond the least copies; 0 if the figures are too large, or if it was
   * stopped.
   */
  long furtherCost(Instance instance, BooleanSupplier stop) {
    try {
      return exactly(instance, stop);
    } catch (ArithmeticException tooLarge) {
      return 0;
    }
  }

  private long exactly(Instance instance, BooleanSupplier stop) {
    long[] allowances = new long[vectors.length];
    BigInteger owed = BigInteger.ZERO;
    for (int v = 0; v < vectors.length; v++) {
      long square =
          Arrays.stream(vectors[v])
              .mapToLong(entry -> (long) entry * entry)
              .reduce(0, Math::addExact);
      if (square > MOST
          || prices[v] < 0
          || Math.multiplyExact(prices[v], core.capacity) > MOST
          || stop.getAsBoolean()) {
        return 0;
      }
      allowances[v] = square + prices[v] * (core.capacity - core.sizes[v]);
      for (int u = 0; u < v; u++) {
        long paid =
            prices[u] * core.sizes[v] + prices[v] * core.sizes[u] - 2 * dot(vectors[u], vectors[v]);
        if (paid < 0) {
          allowances[u] = Math.addExact(allowances[u], (1 - paid) / 2);
          allowances[v] = Math.addExact(allowances[v], (1 - paid) / 2);
        } else if (Arrays.binarySearch(core.earlier[v], u) >= 0) {
          owed = owed.add(BigInteger.valueOf(paid));
        }
      }
    }
    for (int v = 0; v < vectors.length; v++) {
      owed =
          owed.add(BigInteger.valueOf(prices[v]).multiply(BigInteger.valueOf(core.outside[v])))
              .subtract(
                  BigInteger.valueOf(allowances[v]).multiply(BigInteger.valueOf(core.copies[v])));
    }
    BigInteger left = owed.max(BigInteger.ZERO);
    return IntStream.range(0, vectors.length)
        .filter(v -> allowances[v] > 0)
        .mapToObj(
            v ->
                BigIntegerMath.divide(
                    left.multiply(BigInteger.valueOf(instance.size(core.inputs[v]))),
                    BigInteger.valueOf(allowances[v]),
                    RoundingMode.CEILING))
        .min(Comparator.naturalOrder())
        .orElse(BigInteger.ZERO)
        .longValueExact();
  }

  /** By Cauchy and Schwarz, no partial sum is above {@link #MOST}. */
  private static long dot(int[] shorter, int[] longer) {
    long sum = 0;
    for (int k = 0; k < shorter.length; k++) {
      sum += (long) shorter[k] * longer[k];
    }
    return sum;
  }
}
