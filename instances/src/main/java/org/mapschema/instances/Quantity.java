package org.mapschema.instances;

import java.math.BigDecimal;
import java.math.MathContext;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.output.Text;

/**
 * An exact amount as a person writes it: {@code 12}, {@code 0.25}, {@code 1e6}, {@code 64 MiB}.
 *
 * <p>{@code kB}, {@code MB} and so on are powers of 1000. {@code KiB}, {@code MiB} and the bare
 * letters that {@code du} prints are powers of 1024.
 *
 * @param value the amount; in bytes if it had a unit
 * @param inBytes whether it had a unit
 */
public record Quantity(BigDecimal value, boolean inBytes) {

  /** Parses an amount whose decimal mark is a point. */
  public static Quantity parse(String text) {
    if (text.strip().matches("\\d+,\\d+\\D*")) {
      throw new InputException(
          Text.quote(text)
              + " is ambiguous; write it with a decimal point and no thousands separator");
    }
    return Amounts.parse(text.strip(), '.');
  }

  /** This amount as an integer in the instance's scale, rounded down as a bin size may be. */
  public long floorIn(Instance instance) {
    return scaledFor(instance).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }

  BigDecimal scaledFor(Instance instance) {
    return (inBytes && instance.unitBytes() > 1
            ? value.divide(BigDecimal.valueOf(instance.unitBytes()), MathContext.DECIMAL128)
            : value)
        .movePointRight(instance.decimals());
  }
}
