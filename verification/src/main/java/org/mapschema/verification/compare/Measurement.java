package org.mapschema.verification.compare;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.heuristics.internal.paper.Guarantees;
import org.mapschema.verification.internal.Attempt;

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
 * @param limits what the printed formula, and any corrected one, allow here
 * @param own what this run found and proved by itself, if it gave a schema
 */
public record Measurement(
    Outcome outcome,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> reducerCount,
    Duration elapsed,
    Optional<Boolean> withinFormula,
    boolean claimedOptimal,
    String note,
    Optional<Instance> smallestFailing,
    List<GuaranteedLimit> limits,
    Optional<Knowledge> own) {
  public Measurement {
    limits = List.copyOf(limits);
  }

  /** A run whose limits and own bound are not known. */
  public Measurement(
      Outcome outcome,
      Optional<BigDecimal> cost,
      Optional<BigDecimal> reducerCount,
      Duration elapsed,
      Optional<Boolean> withinFormula,
      boolean claimedOptimal,
      String note,
      Optional<Instance> smallestFailing) {
    this(
        outcome,
        cost,
        reducerCount,
        elapsed,
        withinFormula,
        claimedOptimal,
        note,
        smallestFailing,
        List.of(),
        Optional.empty());
  }

  /** The limit by the corrected formula, or by the printed one. */
  public Optional<GuaranteedLimit> limit(boolean corrected) {
    return limits.stream().filter(limit -> limit.corrected() == corrected).findFirst();
  }

  static Measurement of(Attempt attempt, Result result, Instance instance, Options options) {
    List<GuaranteedLimit> limits = GuaranteedLimit.of(result.algorithm(), instance, options);
    BigDecimal value = result.objective().inUserUnit(instance, result.value());
    return new Measurement(
        attempt.outcome(),
        Optional.of(instance.inUserUnit(result.cost())),
        Optional.of(BigDecimal.valueOf(result.reducerCount())),
        attempt.elapsed(),
        limits.stream()
            .filter(limit -> !limit.corrected())
            .findFirst()
            .map(limit -> limit.admits(value)),
        Guarantees.claimsOptimal(result.algorithm(), instance),
        attempt.note(),
        Optional.empty(),
        limits,
        Optional.of(Knowledge.of(instance, result)));
  }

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
