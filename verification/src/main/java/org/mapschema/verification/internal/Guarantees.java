package org.mapschema.verification.internal;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.heuristics.internal.UnitSchemas;

/** The guarantees as the paper prints them, including those that are false. */
public final class Guarantees {
  private Guarantees() {}

  /** The constant that the paper gives as the algorithm's worst ratio in cost, if it gives one. */
  public static OptionalInt ratio(String algorithm) {
    return switch (algorithm) {
      case "bin-pairs", "x2y-bins" -> OptionalInt.of(4);
      case "teams", "triples", "au-plus-one" -> OptionalInt.of(1);
      default -> OptionalInt.empty();
    };
  }

  /** Whether the paper calls the algorithm optimal on this instance. */
  public static boolean claimsOptimal(String algorithm, Instance instance) {
    return ratio(algorithm).equals(OptionalInt.of(1))
        || (algorithm.equals("au")
            && instance.pairCount() > 0
            && instance.size(0) > 0
            && LongMath.saturatedPow(instance.capacity() / instance.size(0), 2)
                == instance.inputCount());
  }

  /** Whether the result keeps to the paper's formula; empty if none covers this case. */
  public static Optional<Boolean> withinFormula(
      String algorithm, Instance instance, Options options, Result result) {
    long largest = instance.pairCount() == 0 ? 0 : Longs.max(instance.sizes());
    if (largest == 0 || instance.totalSize() <= instance.capacity()) {
      return Optional.empty();
    }
    long q = instance.capacity();
    long s = instance.totalSize();
    long k = q / largest;
    boolean cost = result.objective() == Objective.COST;
    // Most formulas are a bound on the reducers times a bound on their loads.
    BiFunction<BigInteger, BigInteger, Optional<Boolean>> atMost =
        (numerator, denominator) ->
            Optional.of(big(result.value()).multiply(denominator).compareTo(numerator) <= 0);
    BigInteger perUnit = cost ? big(q) : big(q, q);
    return switch (algorithm) {
      case "bin-pairs" -> atMost.apply(big(cost ? 4 : 8, s, s), perUnit);
      case "big-input-simple" ->
          atMost.apply(big(instance.inputCount() - 1L, q, q).add(big(cost ? 4 : 8, s, s)), perUnit);
      case "x2y-bins" ->
          k < 2
                  || options.split().isPresent()
                  || 4 * Math.min(instance.xSize(), s - instance.xSize()) < q
              ? Optional.empty()
              : atMost.apply(big(cost ? 8 : 16, instance.xSize(), s - instance.xSize()), perUnit);
      case "two-step" -> {
        int bins = options.k().orElse(Ints.saturatedCast(k));
        yield cost && bins > 3
            ? atMost.apply(twoStepTimesTwoK(instance, bins), big(2, bins))
            : Optional.empty();
      }
      case "au-nearest-prime" ->
          atMost.apply(
              nearestPrimeTimesKSquared(k).multiply(cost ? big(k, largest) : BigInteger.ONE),
              big(k, k));
      case "au-tree" -> {
        int height =
            IntStream.iterate(2, l -> l + 1)
                .filter(l -> LongMath.saturatedPow(k, l) >= instance.inputCount())
                .findFirst()
                .orElseThrow();
        yield atMost.apply(
            big(k, k + 1).pow(height - 1).multiply(cost ? big(k, k, largest) : big(k)),
            BigInteger.ONE);
      }
      default -> Optional.empty();
    };
  }

  /** The cost bound of Algorithm 1, (q/2k) g(g - 1) with g = ceil(sk/(q(k - 1))), times 2k. */
  public static BigInteger twoStepTimesTwoK(Instance instance, int k) {
    BigInteger g =
        BigIntegerMath.divide(
            big(instance.totalSize(), k), big(instance.capacity(), k - 1L), CEILING);
    return big(instance.capacity()).multiply(g).multiply(g.subtract(BigInteger.ONE));
  }

  /** The reducer bound of Algorithm 2, p(p + 1) + 2 l^2 (p + 1)^2/k^2, times k^2. */
  public static BigInteger nearestPrimeTimesKSquared(long k) {
    long p = UnitSchemas.primeAtMost(Math.toIntExact(k));
    return big(p, p + 1, k, k).add(big(2, k - p, k - p, p + 1, p + 1));
  }

  private static BigInteger big(long... factors) {
    return Arrays.stream(factors)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
