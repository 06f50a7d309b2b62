package org.mapschema.core;

import java.util.Locale;

/** Which pairs of inputs must meet. */
public enum Problem {
  /** Every two inputs. */
  A2A,
  /** Every input of X with every input of Y. */
  X2Y,
  /** The pairs that are listed, or that earlier jobs have left. */
  PAIRS;

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
