package org.mapschema.instances;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.Text;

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
  /** The largest power of ten that a number may carry, up or down. */
  static final int MAX_EXPONENT = 30;

  static final String UNIT = "(?i:[kmgtp](?:i?b|i)?|b|bytes?)";
  private static final String SPACES = " '_\u00a0\u202f\u2009\u2019";
  private static final Pattern SHAPE =
      Pattern.compile(
          "([-+\u2212]?)([.,]?\\d[\\d.,"
              + SPACES
              + "]{0,98}?)([eE][-+]?\\d{1,20})?[ \u00a0]?("
              + UNIT
              + ")?");
  private static final Pattern WITH_POINT = digits('.', ',');
  private static final Pattern WITH_COMMA = digits(',', '.');

  private static Pattern digits(char mark, char other) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}(["
            + other
            + SPACES
            + "])\\d{3}(?:\\2\\d{3})*)(?:["
            + mark
            + "](\\d*))?");
  }

  /** Parses an amount whose decimal mark is a point. */
  public static Quantity parse(String text) {
    if (text.strip().matches("\\d+,\\d+\\D*")) {
      throw new InputException(
          Text.quote(text)
              + " is ambiguous; write it with a decimal point and no thousands separator");
    }
    return parse(text.strip(), '.');
  }

  static Quantity parse(String text, char decimalMark) {
    if (isPlain(text)) {
      return new Quantity(BigDecimal.valueOf(Long.parseLong(text)), false);
    }
    Matcher shape = SHAPE.matcher(text);
    Matcher digits = shape.matches() ? pattern(decimalMark).matcher(shape.group(2)) : null;
    if (digits == null || !digits.matches()) {
      throw new InputException(
          text.isEmpty()
              ? "the size is missing"
              : Text.quote(text)
                  + " is not a number"
                  + (isNumber(text) ? " with '" + decimalMark + "' as the decimal mark" : ""));
    }
    BigInteger exponent =
        shape.group(3) == null ? BigInteger.ZERO : new BigInteger(shape.group(3).substring(1));
    if (exponent.abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
      throw new InputException(
          "the exponent of " + Text.quote(text) + " is beyond the limit of " + MAX_EXPONENT);
    }
    BigDecimal value =
        new BigDecimal(
                "0"
                    + digits.group(1).replaceAll("\\D", "")
                    + "."
                    + Objects.toString(digits.group(3), ""))
            .scaleByPowerOfTen(exponent.intValue());
    if (value.signum() > 0 && !shape.group(1).isEmpty() && !shape.group(1).equals("+")) {
      throw new InputException(Text.quote(text) + " is negative");
    }
    return shape.group(4) == null
        ? new Quantity(value, false)
        : new Quantity(value.multiply(bytesIn(shape.group(4))), true);
  }

  /** Whether the text is a number under either decimal mark. */
  static boolean isNumber(String text) {
    return readsWith(text, '.') || readsWith(text, ',');
  }

  static boolean readsWith(String text, char decimalMark) {
    if (isPlain(text)) {
      return true;
    }
    Matcher shape = SHAPE.matcher(text);
    return shape.matches() && pattern(decimalMark).matcher(shape.group(2)).matches();
  }

  static BigDecimal bytesIn(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT);
    int power = "kmgtp".indexOf(lower.charAt(0)) + 1;
    return BigDecimal.valueOf(lower.length() == 2 && lower.endsWith("b") ? 1000 : 1024).pow(power);
  }

  /** This amount as an integer in the instance's scale, rounded down as a bin size may be. */
  public long floorIn(Instance instance) {
    return value
        .movePointRight(instance.decimals())
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  private static Pattern pattern(char decimalMark) {
    return decimalMark == '.' ? WITH_POINT : WITH_COMMA;
  }

  static boolean isPlain(String text) {
    boolean plain = !text.isEmpty() && text.length() <= 18;
    for (int i = 0; plain && i < text.length(); i++) {
      plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return plain;
  }
}
