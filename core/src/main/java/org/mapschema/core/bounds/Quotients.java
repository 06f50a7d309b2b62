package org.mapschema.core.bounds;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import org.mapschema.core.internal.schema.Costs;

/** Quotients as integer multiples of 2^-192, rounded the safe way, so that many can be summed. */
final class Quotients {

  /** Three times a long, so that the rounding of a sum cannot move a whole unit. */
  private static final int BITS = 192;

  static final BigInteger ONE = BigInteger.ONE.shiftLeft(BITS);

  private Quotients() {}

  static BigInteger below(BigInteger dividend, BigInteger divisor) {
    return BigIntegerMath.divide(dividend.shiftLeft(BITS), divisor, FLOOR);
  }

  static BigInteger above(BigInteger dividend, BigInteger divisor) {
    return BigIntegerMath.divide(dividend.shiftLeft(BITS), divisor, CEILING);
  }

  /** The least integer cost that is not below the value. */
  static long toCost(BigInteger value) {
    BigInteger cost = BigIntegerMath.divide(value, ONE, CEILING);
    if (cost.bitLength() >= Long.SIZE) {
      throw Costs.beyondLimit();
    }
    return cost.longValueExact();
  }
}
