package org.mapschema.verification.hunt;

import java.math.BigDecimal;
import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.verification.compare.Conjecture;
import org.mapschema.verification.compare.GuaranteedLimit;
import org.mapschema.verification.compare.Ratio;

/** What a hunt divides an algorithm's value by. */
public final class Yardstick {
  private final boolean needsOptimum;
  private final boolean needsProof;
  private final Measure measure;

  private interface Measure {
    Optional<Ratio> of(Algorithm algorithm, Instance instance, Options options, BigDecimal optimum);
  }

  private Yardstick(boolean needsOptimum, boolean needsProof, Measure measure) {
    this.needsOptimum = needsOptimum;
    this.needsProof = needsProof;
    this.measure = measure;
  }

  /** The optimum, on instances where it is proved. */
  public static Yardstick provedOptimum() {
    return new Yardstick(
        true,
        true,
        (algorithm, instance, options, optimum) -> Optional.of(new Ratio(optimum, BigDecimal.ONE)));
  }

  /** The best schema known. The ratio to it is a lower bound on the true one. */
  public static Yardstick bestKnown() {
    return new Yardstick(true, false, provedOptimum().measure);
  }

  /** The paper's formula: as printed, or with our correction where there is one. */
  public static Yardstick guarantee(boolean corrected) {
    return new Yardstick(
        false,
        false,
        (algorithm, instance, options, optimum) ->
            GuaranteedLimit.of(algorithm.name(), instance, options).stream()
                .filter(limit -> (corrected || !limit.corrected()) && limit.limit().signum() > 0)
                .reduce((printed, later) -> later)
                .map(limit -> new Ratio(limit.limit(), BigDecimal.ONE)));
  }

  /** A user's formula, with the best value known for the optimum. */
  public static Yardstick of(Conjecture conjecture) {
    return new Yardstick(
        conjecture.needsOptimum(),
        false,
        (algorithm, instance, options, optimum) -> conjecture.limit(instance, optimum));
  }

  boolean needsOptimum() {
    return needsOptimum;
  }

  boolean needsProof() {
    return needsProof;
  }

  /** The value over this yardstick; empty where that is not defined. */
  Optional<Ratio> score(
      Algorithm algorithm, Instance instance, Options options, long value, long optimum) {
    return measure
        .of(algorithm, instance, options, BigDecimal.valueOf(optimum))
        .map(
            limit ->
                new Ratio(BigDecimal.valueOf(value).multiply(limit.reference()), limit.value()));
  }
}
