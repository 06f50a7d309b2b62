package org.mapschema.core.bounds;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.BinBounds;
import org.mapschema.core.internal.Copies;
import org.mapschema.core.internal.Costs;

/** Bounds beyond the paper's, for a normalised instance that does not fit in one reducer. */
final class StructuralBounds {
  /**
   * The largest v/k for which b blocks cover all pairs, for b = 3 to 13: Mills (1979) and Todorov
   * (1985), with the ratios as they appear in the La Jolla Covering Repository.
   */
  private static final int[][] LARGEST_RATIO = {
    {3, 2}, {5, 3}, {9, 5}, {2, 1}, {7, 3}, {12, 5}, {5, 2}, {8, 3}, {14, 5}, {3, 1}, {13, 4}
  };

  private StructuralBounds() {}

  /**
   * Cutting every input into unit inputs turns a schema into a covering design with v = s and k =
   * q. Two reducers are never enough: each would lack an input, and those two inputs would not
   * meet.
   */
  static long fewReducers(Instance instance) {
    int reducers = 3;
    for (int[] ratio : LARGEST_RATIO) {
      if (!exceeds(instance, ratio[0], ratio[1])) {
        break;
      }
      reducers++;
    }
    return reducers;
  }

  /**
   * Every input has at least r = ceil(s/q) copies. The reducer sets of the inputs with exactly r
   * pairwise intersect, and size/q is a fractional matching on them. By Furedi (Combinatorica 1,
   * 1981) its weight is at most r - 1 unless the sets contain a projective plane of order r - 1 (a
   * triangle for r = 2). In that case every input has r of the plane's r^2 - r + 1 reducers, so s/q
   * is at most r - 1 + 1/r. Above that ratio, then, all but (r - 1) q of the size has a further
   * copy.
   */
  static long fewCopies(Instance instance, long[] copies) {
    long cost = Copies.cost(instance, copies);
    long r = LongMath.divide(instance.totalSize(), instance.capacity(), CEILING);
    if (!exceeds(instance, r * r - r + 1, r)) {
      return cost;
    }
    long atMinimum =
        IntStream.range(0, copies.length)
            .filter(i -> copies[i] == r)
            .mapToLong(instance::size)
            .sum();
    return Costs.sum(cost, Math.max(0, atMinimum - (r - 1) * instance.capacity()));
  }

  /** The v largest inputs form a covering design whose blocks hold as many of them as can fit. */
  static long schoenheim(Instance instance) {
    long best = 1;
    long load = instance.size(0);
    int firstThatFits = 0;
    for (int v = 2; v <= instance.inputCount(); v++) {
      load += instance.size(v - 1);
      while (load > instance.capacity()) {
        load -= instance.size(firstThatFits++);
      }
      long k = (long) v - firstThatFits;
      best =
          Math.max(best, LongMath.divide(v * LongMath.divide(v - 1L, k - 1, CEILING), k, CEILING));
    }
    return best;
  }

  /**
   * A reducer with a of X and b of Y covers ab of the area sx sy, and ab is at most (a + b) q / 4.
   * If a side's total t is below q/2, then ab is even at most (a + b) t (q - t) / q.
   */
  static long area(Instance instance) {
    long q = instance.capacity();
    long smaller = Math.min(instance.xSize(), instance.totalSize() - instance.xSize());
    long larger = instance.totalSize() - smaller;
    return 2 * smaller < q
        ? Costs.productOver(larger, q, q - smaller)
        : Costs.productOver(4 * smaller, larger, q);
  }

  /**
   * In X2Y, a useful reducer holds an input of each side, which leaves less than q for the other.
   */
  static long sideVolume(Instance instance, long[] copies) {
    if (instance.problem() == Problem.A2A) {
      return 0;
    }
    int m = instance.inputCount();
    int x = instance.xCount();
    long[] volume = new long[2];
    for (int i = 0; i < m; i++) {
      int side = i < x ? 0 : 1;
      volume[side] = Costs.sum(volume[side], Costs.product(copies[i], instance.size(i)));
    }
    return Math.max(
        BinBounds.byVolume(volume[0], instance.capacity() - instance.size(m - 1)),
        BinBounds.byVolume(volume[1], instance.capacity() - instance.size(x - 1)));
  }

  private static boolean exceeds(Instance instance, long numerator, long denominator) {
    return product(instance.totalSize(), denominator)
            .compareTo(product(instance.capacity(), numerator))
        > 0;
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}
