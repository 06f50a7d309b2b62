package org.mapschema.verification.compare;

import java.util.Locale;

/** How one algorithm's run on one instance ended. */
public enum Outcome {
  /** Its schema has the proved optimum. */
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  UNKNOWN,
  NOT_APPLICABLE,
  /** Its schema failed the verifier. */
  INVALID,
  CRASHED,
  TIMEOUT;

  /** Whether the algorithm itself is at fault. */
  public boolean isFailure() {
    return this == INVALID || this == CRASHED || this == TIMEOUT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
