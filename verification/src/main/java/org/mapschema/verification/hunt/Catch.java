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
 * @param optimum the best result known, whose status says whether it is proved
 * @param tried how many instances the algorithm ran on
 * @param score the value over the {@link Yardstick}, unless the algorithm failed
 */
public record Catch(
    Instance instance,
    Outcome outcome,
    String note,
    Optional<Result> result,
    Result optimum,
    long tried,
    Optional<Ratio> score) {
  /** A catch that is measured against its optimum. */
  public Catch(
      Instance instance,
      Outcome outcome,
      String note,
      Optional<Result> result,
      Result optimum,
      long tried) {
    this(
        instance,
        outcome,
        note,
        result,
        optimum,
        tried,
        result.map(found -> Ratio.of(found.value(), optimum.value())));
  }

  /** The algorithm's value over the best one known. */
  public Optional<Ratio> ratio() {
    return result.map(found -> Ratio.of(found.value(), optimum.value()));
  }
}
