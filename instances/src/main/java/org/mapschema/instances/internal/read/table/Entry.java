package org.mapschema.instances.internal.read.table;

import java.math.BigDecimal;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.output.Text;

/**
 * A row's input, before it is known whether it only adds up others.
 *
 * @param line the number of its line
 * @param name its name, or nothing
 * @param size its size
 * @param rounding how far rounding may have moved the size
 */
record Entry(int line, String name, Quantity size, BigDecimal rounding) {
  static final Entry NOTHING =
      new Entry(0, "", new Quantity(BigDecimal.ZERO, false), BigDecimal.ZERO);

  BigDecimal value() {
    return size.value();
  }

  Entry plus(Entry other) {
    return new Entry(
        line,
        name,
        new Quantity(value().add(other.value()), size.inBytes()),
        rounding.add(other.rounding));
  }

  /** Whether the two may be the same amount, rounded. */
  boolean isAbout(Entry other) {
    return value().subtract(other.value()).abs().compareTo(rounding.add(other.rounding)) <= 0;
  }

  String shown() {
    return "line " + line + ": " + Text.quote(name.isEmpty() ? value().toPlainString() : name);
  }
}
