package org.mapschema.core;

import java.util.Locale;

/** The model that a solver is given. */
public enum Formulation {
  /** Whichever suits the instance. */
  AUTO,
  /** A variable for each set of inputs that fits a reducer. */
  SET_COVER,
  /** A variable for each input and reducer slot. */
  ASSIGNMENT;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
