package org.mapschema.verification.compare;

import java.math.BigDecimal;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.heuristics.internal.paper.Guarantees;

/**
 * The most that a run's value may be, by a formula for its algorithm.
 *
 * @param corrected false for the formula that the paper prints, true for our correction of it
 * @param formula the formula, as {@code mapschema algorithms} lists it
 * @param limit its value here, in the user's unit, rounded down
 */
public record GuaranteedLimit(boolean corrected, String formula, BigDecimal limit) {
  /** Those for the options' objective that apply to an instance which the algorithm accepts. */
  public static List<GuaranteedLimit> of(String algorithm, Instance instance, Options options) {
    if (instance.pairs().isListed() || !instance.room().isPlain()) {
      return List.of();
    }
    int decimals = options.objective() == Objective.COST ? instance.decimals() : 0;
    return Guarantees.of(algorithm, options.objective()).stream()
        .flatMap(
            guarantee ->
                guarantee.limit().apply(instance, options).stream()
                    .map(
                        limit ->
                            new GuaranteedLimit(
                                guarantee.corrected(),
                                guarantee.formula(),
                                new BigDecimal(limit, decimals))))
        .toList();
  }

  public boolean admits(BigDecimal value) {
    return value.compareTo(limit) <= 0;
  }
}
