package org.mapschema.verification.check;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.mapschema.core.Objective;

/**
 * What a certificate has been checked to prove.
 *
 * @param objective the objective that is bounded
 * @param maxReducers the claim covers the schemas with at most so many reducers; all if empty
 * @param lowerBound none of them has a smaller value; empty if there is no such schema at all
 */
public record CertifiedClaim(
    Objective objective, OptionalInt maxReducers, OptionalLong lowerBound) {
  /**
   * Whether a valid schema with these measures is proved the best of those that the claim covers.
   */
  public boolean provesOptimal(long cost, int reducerCount) {
    return reducerCount <= maxReducers.orElse(Integer.MAX_VALUE)
        && lowerBound.equals(OptionalLong.of(objective == Objective.COST ? cost : reducerCount));
  }

  /**
   * Whether such a schema is proved the best of all. A cheaper one may lie beyond a reducer limit,
   * but one with fewer reducers cannot.
   */
  public boolean provesOptimalWithoutLimit(long cost, int reducerCount) {
    return provesOptimal(cost, reducerCount)
        && (maxReducers.isEmpty() || objective == Objective.REDUCERS);
  }
}
