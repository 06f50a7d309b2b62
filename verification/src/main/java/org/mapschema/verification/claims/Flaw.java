package org.mapschema.verification.claims;

import java.util.Locale;

/**
 * What is amiss with one or more statements of the paper. Statements that share a cause share one
 * flaw.
 *
 * @param id a name for the cause
 * @param kind how serious it is
 * @param explanation the cause, in a sentence or two
 */
public record Flaw(String id, Kind kind, String explanation) {
  /** The kinds of flaw, the most serious first. */
  public enum Kind {
    /** A bound or a theorem that does not hold. */
    FALSE_BOUND,
    /** It holds under a condition that the text does not give. */
    MISSING_CONDITION,
    /** A slip of the pen. */
    MISPRINT,
    /** The algorithm does better than the paper says. */
    ESTIMATE_BEATEN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
