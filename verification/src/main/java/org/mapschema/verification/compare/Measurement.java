package org.mapschema.verification.compare;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.mapschema.core.Instance;

/**
 * One run by itself.
 *
 * @param outcome how it ended; never optimal, which only the {@link Row} can tell
 * @param cost the schema's cost in the user's unit
 * @param reducerCount the schema's reducers
 * @param elapsed the wall-clock time
 * @param withinFormula whether it kept to the paper's formula, if one applies
 * @param claimedOptimal whether the paper calls it optimal here
 * @param note the reason for a refusal or a failure, or empty
 * @param smallestFailing for a failure, the smallest instance found that fails in the same way
 */
public record Measurement(
    Outcome outcome,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> reducerCount,
    Duration elapsed,
    Optional<Boolean> withinFormula,
    boolean claimedOptimal,
    String note,
    Optional<Instance> smallestFailing) {
  static Measurement withoutSchema(
      Outcome outcome, Duration elapsed, String note, Optional<Instance> smallestFailing) {
    return new Measurement(
        outcome,
        Optional.empty(),
        Optional.empty(),
        elapsed,
        Optional.empty(),
        false,
        note,
        smallestFailing);
  }
}
