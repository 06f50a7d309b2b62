package org.mapschema.instances.internal.read;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.output.Text;

/** The ways in which people write a {@link Quantity}. */
public final class Amounts {
  /** The largest power of ten that a number may carry, up or down. */
  static final int MAX_EXPONENT = 30;

  public static final String UNIT = "(?i:[kmgtp](?:i?b|i)?|b|bytes?)";

  private static final String SPACES = " '_\u00a0\u202f\u2009\u2019";

  private static final Pattern WITH_POINT = digits('.', ',');

  private static final Pattern WITH_COMMA = digits(',', '.');

  private static final Pattern SHAPE =
      Pattern.compile(
          "([-+\u2212]?)([.,]?\\d[\\d.,"
              + SPACES
              + "]{0,98}?)([eE][-+]?\\d{1,20})?[ \u00a0]?("
              + UNIT
              + ")?");

  private static final Pattern WHOLE_FLOAT =
      Pattern.compile("\\d{1,9}[.,]0+|\\d\\.\\d{1,20}[eE]\\+?0?\\d");

  private Amounts() {}

  /**
   * An integer, which may be printed as a float. Where 1.000 could be input 1000, it is neither.
   */
  public static @Nullable Integer index(String word, int inputCount) {
    Integer plain = Ints.tryParse(word);
    if (plain != null
        || !WHOLE_FLOAT.matcher(word).matches()
        || (inputCount >= 1000 && word.matches("\\d+[.,]000"))) {
      return plain;
    }
    return Ints.tryParse(
        new BigDecimal(word.replace(',', '.')).stripTrailingZeros().toPlainString());
  }

  public static Quantity parse(String text, char decimalMark) {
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
  public static boolean isNumber(String text) {
    return readsWith(text, '.') || readsWith(text, ',');
  }

  public static boolean readsWith(String text, char decimalMark) {
    if (isPlain(text)) {
      return true;
    }
    Matcher shape = SHAPE.matcher(text);
    return shape.matches() && pattern(decimalMark).matcher(shape.group(2)).matches();
  }

  /** 4.1 for 4.099999999999999645; a number that is no print of a 64-bit float stays as it is. */
  public static BigDecimal shortestOfSameFloat(BigDecimal printed) {
    double value = printed.doubleValue();
    if (!Double.isFinite(value)) {
      return printed;
    }
    BigDecimal exact = new BigDecimal(value);
    if (exact.round(new MathContext(printed.precision(), RoundingMode.HALF_EVEN)).compareTo(printed)
        != 0) {
      return printed;
    }
    return IntStream.rangeClosed(1, 17)
        .mapToObj(digits -> exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)))
        .filter(shorter -> shorter.doubleValue() == value)
        .findFirst()
        .orElse(printed);
  }

  public static BigDecimal bytesIn(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT);
    int power = "kmgtp".indexOf(lower.charAt(0)) + 1;
    return BigDecimal.valueOf(lower.length() == 2 && lower.endsWith("b") ? 1000 : 1024).pow(power);
  }

  public static boolean isPlain(String text) {
    boolean plain = !text.isEmpty() && text.length() <= 18;
    for (int i = 0; plain && i < text.length(); i++) {
      plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return plain;
  }

  private static Pattern pattern(char decimalMark) {
    return decimalMark == '.' ? WITH_POINT : WITH_COMMA;
  }

  private static Pattern digits(char mark, char other) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}(["
            + other
            + SPACES
            + "])\\d{3}(?:\\2\\d{3})*)(?:["
            + mark
            + "](\\d*))?");
  }
}
