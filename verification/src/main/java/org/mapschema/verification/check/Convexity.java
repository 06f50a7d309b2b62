package org.mapschema.verification.check;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.math.RoundingMode.CEILING;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.RequiredPairs;

/**
 * The method {@code convexity}: the trace bound for A2A, convex shares for X2Y, and nothing for
 * listed pairs. Sizes are divided by their greatest common divisor, and each quotient is rounded to
 * a multiple of 2^-192 in the direction that proves less.
 */
final class Convexity {

  /** The format fixes it. */
  private static final int BITS = 192;

  private final Instance instance;
  private final long divisor;
  private final BigInteger q;

  /** For a feasible instance. */
  Convexity(Instance instance) {
    this.instance = instance;
    divisor = Math.max(1, Arrays.stream(instance.sizes()).reduce(0, LongMath::gcd));
    q = BigInteger.valueOf(instance.capacity() / divisor);
  }

  /** What it proves on the cost, or on the reducers. */
  long bound(boolean cost) {
    if (instance.pairs().isListed()
        || instance.pairCount() == 0
        || instance.totalSize() <= instance.capacity()) {
      return 0;
    }
    BigInteger least =
        instance.problem() == Problem.A2A
            ? trace()
            : instance.pairs().sides().stream().map(this::shares).reduce(ZERO, BigInteger::max);
    return (cost
            ? least.multiply(BigInteger.valueOf(divisor))
            : BigIntegerMath.divide(least, q, CEILING))
        .longValueExact();
  }

  /** For each least number of copies, the size of the inputs that have it. */
  private SortedMap<Long, BigInteger> weights(IntStream inputs) {
    SortedMap<Long, BigInteger> weights = new TreeMap<>();
    inputs
        .filter(i -> instance.size(i) > 0)
        .forEach(
            i -> {
              long size = instance.size(i) / divisor;
              long partners = instance.partnerSize(i) / divisor;
              weights.merge(
                  partners == 0 ? 1 : LongMath.divide(partners, q.longValueExact() - size, CEILING),
                  BigInteger.valueOf(size),
                  BigInteger::add);
            });
    return weights;
  }

  private BigInteger shares(RequiredPairs.Side side) {
    BigInteger partners = BigInteger.valueOf(instance.partnerSize(side.from()) / divisor);
    BigInteger sum = ZERO;
    for (Map.Entry<Long, BigInteger> weight : weights(side.inputs()).entrySet()) {
      BigInteger copies = BigInteger.valueOf(weight.getKey()).max(partners.shiftLeft(1).divide(q));
      sum =
          sum.add(
              Stream.of(copies, copies.add(ONE))
                  .map(
                      r ->
                          weight
                              .getValue()
                              .multiply(r.pow(2))
                              .multiply(q)
                              .shiftLeft(BITS)
                              .divide(r.multiply(q).subtract(partners)))
                  .reduce(BigInteger::min)
                  .orElseThrow());
    }
    return BigIntegerMath.divide(sum, ONE.shiftLeft(BITS), CEILING);
  }

  private BigInteger trace() {
    BigInteger s = BigInteger.valueOf(instance.totalSize() / divisor);
    SortedMap<Long, BigInteger> weights = weights(IntStream.range(0, instance.inputCount()));
    BigInteger base = ZERO;
    BigInteger v = ONE.shiftLeft(BITS);
    for (Map.Entry<Long, BigInteger> weight : weights.entrySet()) {
      BigInteger copies = BigInteger.valueOf(weight.getKey());
      base = base.add(copies.multiply(weight.getValue()));
      v = v.add(weight.getValue().shiftLeft(BITS).divide(copies.multiply(q).subtract(s)));
    }
    BigInteger excess = BigInteger.valueOf(weights.firstKey()).multiply(q).subtract(s);
    // The least cost that is not ruled out, one binary digit at a time.
    BigInteger cost = base;
    for (int bit = s.bitLength(); bit >= 0; bit--) {
      BigInteger tried = cost.add(ONE.shiftLeft(bit)).subtract(ONE);
      BigInteger drop =
          BigIntegerMath.divide(
              tried.subtract(base).multiply(q).shiftLeft(BITS),
              excess.multiply(excess.add(q)),
              CEILING);
      cost = rulesOut(tried, v.subtract(drop), s) ? tried.add(ONE) : cost;
    }
    return cost;
  }

  private boolean rulesOut(BigInteger cost, BigInteger v, BigInteger s) {
    boolean secondApplies =
        s.subtract(q)
                .pow(2)
                .multiply(cost.subtract(s))
                .compareTo(cost.multiply(q).multiply(s).subtract(s.pow(3)))
            >= 0;
    return s.subtract(q).multiply(v).compareTo(cost.subtract(q).shiftLeft(BITS)) > 0
        || (secondApplies
            && cost.subtract(s).multiply(s).multiply(v).compareTo(cost.pow(2).shiftLeft(BITS)) > 0);
  }
}
