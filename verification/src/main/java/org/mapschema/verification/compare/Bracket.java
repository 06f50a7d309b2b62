package org.mapschema.verification.compare;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;

/**
 * Exact arithmetic on a number that lies between two fractions. Each operation's result holds every
 * possible value.
 */
final class Bracket {
  final Fraction low;
  final Fraction high;

  /** Its denominator is positive. */
  record Fraction(BigInteger numerator, BigInteger denominator) implements Comparable<Fraction> {
    static Fraction of(BigDecimal value) {
      BigDecimal plain = value.setScale(Math.max(0, value.scale()));
      return new Fraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    Fraction plus(Fraction other) {
      return new Fraction(
          numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
          denominator.multiply(other.denominator));
    }

    Fraction times(Fraction other) {
      return new Fraction(
          numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Fraction inverse() {
      return new Fraction(
          denominator.multiply(BigInteger.valueOf(numerator.signum())), numerator.abs());
    }

    BigDecimal rounded(int decimals, RoundingMode mode) {
      return new BigDecimal(numerator).divide(new BigDecimal(denominator), decimals, mode);
    }

    @Override
    public int compareTo(Fraction other) {
      return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }
  }

  private Bracket(Fraction low, Fraction high) {
    this.low = low;
    this.high = high;
  }

  static Bracket of(BigDecimal low, BigDecimal high) {
    return new Bracket(Fraction.of(low), Fraction.of(high));
  }

  static Bracket of(BigDecimal value) {
    return of(value, value);
  }

  Bracket plus(Bracket other) {
    return new Bracket(low.plus(other.low), high.plus(other.high));
  }

  Bracket negated() {
    return times(of(BigDecimal.ONE.negate()));
  }

  Bracket times(Bracket other) {
    List<Fraction> products =
        List.of(
            low.times(other.low),
            low.times(other.high),
            high.times(other.low),
            high.times(other.high));
    return new Bracket(Collections.min(products), Collections.max(products));
  }

  /** Throws an {@link ArithmeticException} if the divisor may be 0. */
  Bracket over(Bracket other) {
    if (other.low.numerator.signum() * other.high.numerator.signum() <= 0) {
      throw new ArithmeticException("division by zero");
    }
    return times(new Bracket(other.high.inverse(), other.low.inverse()));
  }

  Bracket rounded(RoundingMode mode) {
    return of(low.rounded(0, mode), high.rounded(0, mode));
  }

  Bracket min(Bracket other) {
    return new Bracket(Comparators.min(low, other.low), Comparators.min(high, other.high));
  }

  Bracket max(Bracket other) {
    return negated().min(other.negated()).negated();
  }
}
