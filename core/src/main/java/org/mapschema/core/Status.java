package org.mapschema.core;

import java.util.Locale;

/** How much a run settled. */
public enum Status {
  /** A schema whose value equals a proved lower bound. */
  OPTIMAL,
  /** A schema above the lower bound; a better one may exist. */
  FEASIBLE,
  /** It is proved that no schema exists. */
  INFEASIBLE,
  /** Neither a schema nor a proof that there is none. */
  UNKNOWN;

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
