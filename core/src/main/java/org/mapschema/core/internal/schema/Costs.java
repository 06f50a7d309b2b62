package org.mapschema.core.internal.schema;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.Arrays;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;

/**
 * Checked arithmetic on lower bounds for the cost. If such a bound overflows, no schema's cost can
 * be stated, so the instance is refused rather than given a clipped number.
 */
public final class Costs {
  private Costs() {}

  public static long sum(long a, long b) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      throw beyondLimit();
    }
  }

  public static long product(long a, long b) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      throw beyondLimit();
    }
  }

  /** The quotient ab/divisor, rounded up. */
  public static long productOver(long a, long b, long divisor) {
    BigInteger quotient =
        BigIntegerMath.divide(
            BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)),
            BigInteger.valueOf(divisor),
            CEILING);
    if (quotient.bitLength() >= Long.SIZE) {
      throw beyondLimit();
    }
    return quotient.longValueExact();
  }

  /** Whether a schema that keeps to the capacity has a cost that fits a long. */
  public static boolean canState(Instance instance, Schema schema) {
    return schema.reducerCount() <= Long.MAX_VALUE / instance.room().largest()
        || Arrays.stream(schema.loads(instance))
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .bitLength()
            < Long.SIZE;
  }

  public static InputException beyondLimit() {
    return new InputException(
        "every schema costs more than the limit of 10^18; use a coarser unit, fewer decimals"
            + " (--round-up) or a larger capacity");
  }
}
