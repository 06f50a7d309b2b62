package org.mapschema.verification.check;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.math.RoundingMode.CEILING;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Instance;

/** The method {@code convexity} against the formulas of docs/bounds.md, in exact fractions. */
class ConvexityTest {
  private record Fraction(BigInteger above, BigInteger below) implements Comparable<Fraction> {
    static Fraction of(long above, long below) {
      return new Fraction(BigInteger.valueOf(above), BigInteger.valueOf(below));
    }

    Fraction plus(Fraction other) {
      return new Fraction(
          above.multiply(other.below).add(other.above.multiply(below)),
          below.multiply(other.below));
    }

    @Override
    public int compareTo(Fraction other) {
      return above.multiply(other.below).compareTo(other.above.multiply(below));
    }
  }

  private static long copies(long size, long partners, long q) {
    return partners == 0 ? 1 : LongMath.divide(partners, q - size, CEILING);
  }

  private static long trace(long[] sizes, long q) {
    long s = Arrays.stream(sizes).sum();
    long base = 0;
    long least = Long.MAX_VALUE;
    Fraction v = Fraction.of(1, 1);
    for (long size : Arrays.stream(sizes).filter(size -> size > 0).toArray()) {
      long copies = copies(size, s - size, q);
      base += size * copies;
      least = Math.min(least, copies * q - s);
      v = v.plus(Fraction.of(size, copies * q - s));
    }
    for (long cost = base; ; cost++) {
      Fraction left = v.plus(Fraction.of((base - cost) * q, least * (least + q)));
      boolean first = left.compareTo(Fraction.of(cost - q, s - q)) > 0;
      boolean second =
          (s - q) * (s - q) * (cost - s) >= s * (cost * q - s * s)
              && left.compareTo(Fraction.of(cost * cost, s * (cost - s))) > 0;
      if (!first && !second) {
        return cost;
      }
    }
  }

  private static long shares(long[] side, long[] other, long q) {
    long partners = Arrays.stream(other).sum();
    Fraction sum =
        Arrays.stream(side)
            .filter(size -> size > 0)
            .mapToObj(
                size ->
                    LongStream.iterate(copies(size, partners, q), r -> r + 1)
                        .limit(30)
                        .mapToObj(r -> Fraction.of(size * r * r * q, r * q - partners))
                        .min(Fraction::compareTo)
                        .orElseThrow())
            .reduce(new Fraction(ZERO, ONE), Fraction::plus);
    return BigIntegerMath.divide(sum.above, sum.below, CEILING).longValueExact();
  }

  /** With a size of 1, so that their common divisor is 1. */
  private static long[] sizes(Random random) {
    return Longs.concat(
        new long[] {1}, random.longs(1 + random.nextInt(30), 0, 2 + random.nextInt(4)).toArray());
  }

  private static long[] tripled(long[] sizes) {
    return Arrays.stream(sizes).map(size -> 3 * size).toArray();
  }

  private static void assertProves(Instance tripled, long q, long cost) {
    assertThat(CertificateChecker.convexityBound(tripled, true))
        .as("%s", tripled)
        .isEqualTo(3 * cost);
    assertThat(CertificateChecker.convexityBound(tripled, false))
        .as("%s", tripled)
        .isEqualTo(LongMath.divide(cost, q, CEILING));
  }

  @Test
  void a2aGetsTheTraceBound() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      long[] sizes = sizes(random);
      long s = Arrays.stream(sizes).sum();
      for (long q = 2 * Longs.max(sizes); q <= s; q++) {
        assertProves(Instance.a2a(3 * q + q % 3, tripled(sizes)), q, q < s ? trace(sizes, q) : 0);
      }
    }
  }

  @Test
  void x2yGetsTheBetterSidesShares() {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      long[] x = sizes(random);
      long[] y = round % 8 == 0 ? new long[] {0} : sizes(random);
      long s = Arrays.stream(Longs.concat(x, y)).sum();
      for (long q = Longs.max(x) + Longs.max(y); q < s; q++) {
        assertProves(
            Instance.x2y(3 * q, tripled(x), tripled(y)),
            q,
            Math.max(shares(x, y, q), shares(y, x, q)));
      }
    }
  }

  @Test
  void listedPairsAndNoPairsGetNothing() {
    assertProves(Instance.a2a(2, 1, 1, 1).withPairs(0, 1), 2, 0);
    assertProves(Instance.a2a(2, 5), 2, 0);
  }
}
