package org.mapschema.verification.hunt;

import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Result;
import org.mapschema.verification.compare.Outcome;
import org.mapschema.verification.compare.Ratio;

/**
 * The worst instance that a hunt found, after shrinking.
 *
 * @param instance the instance
 * @param outcome feasible, or how the algorithm failed on it
 * @param note the reason for a failure
 * @param result the algorithm's result, unless it failed
 * @param optimum a proved optimum
 * @param tried how many instances the algorithm ran on
 */
public record Catch(
    Instance instance,
    Outcome outcome,
    String note,
    Optional<Result> result,
    Result optimum,
    long tried) {
  /** The algorithm's value over the optimum. */
  public Optional<Ratio> ratio() {
    return result.map(found -> Ratio.of(found.value(), optimum.value()));
  }
}
