package org.mapschema.instances.internal.read;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unit that a heading or a column names.
 *
 * @param name as it is written
 * @param factor how many bytes, or bases, it is
 * @param ofBytes whether it counts bytes
 */
public record ListUnit(String name, BigDecimal factor, boolean ofBytes) {
  static final ListUnit BYTES = new ListUnit("bytes", BigDecimal.ONE, true);
  static final ListUnit RESIDUES = new ListUnit("residues", BigDecimal.ONE, false);

  private static final Pattern OF_BYTES = Pattern.compile(Amounts.UNIT);
  private static final Pattern OF_BASES = Pattern.compile("(?i)([kmg]?)bp");

  /** Empty for a unit that cannot be converted. */
  public static Optional<ListUnit> parse(String name) {
    Matcher bases = OF_BASES.matcher(name);
    if (bases.matches()) {
      return Optional.of(new ListUnit(name, Amounts.bytesIn(bases.group(1) + "b"), false));
    }
    return OF_BYTES.matcher(name).matches()
        ? Optional.of(new ListUnit(name, Amounts.bytesIn(name), true))
        : Optional.empty();
  }

  /** Whether it is more than one byte or base. */
  public boolean isMultiple() {
    return factor.compareTo(BigDecimal.ONE) > 0;
  }
}
