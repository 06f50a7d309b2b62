package org.mapschema.core.check;

import java.util.List;

/**
 * The verifier's answer.
 *
 * @param cost the sum of the loads
 * @param reducerCount the number of reducers
 * @param violations the first {@value #LISTED} violations of each kind
 * @param overloadedReducers how many reducers exceed the capacity
 * @param uncoveredPairs how many required pairs never meet; counting stops at {@value #COUNTED}
 */
public record Verdict(
    long cost,
    int reducerCount,
    List<Violation> violations,
    int overloadedReducers,
    long uncoveredPairs) {
  /** How many violations of each kind are listed. */
  public static final int LISTED = 100;

  /** How many uncovered pairs are counted. */
  public static final int COUNTED = 1_000_000;

  public Verdict {
    violations = List.copyOf(violations);
  }

  public boolean valid() {
    return violations.isEmpty();
  }
}
