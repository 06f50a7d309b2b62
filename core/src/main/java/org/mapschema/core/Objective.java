package org.mapschema.core;

import java.math.BigDecimal;
import java.util.Locale;

/** What is minimised. A cheapest schema need not have the fewest reducers. */
public enum Objective {
  /** The sum of the reducers' loads. */
  COST,
  /** The number of reducers. */
  REDUCERS;

  /** A value of this objective as the user reads it: a cost in their unit, a count as it is. */
  public BigDecimal inUserUnit(Instance instance, long value) {
    return this == COST ? instance.inUserUnit(value) : BigDecimal.valueOf(value);
  }

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
