package org.mapschema.cli;

import static java.math.RoundingMode.CEILING;

import java.math.BigDecimal;
import java.time.Duration;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Proof;
import org.mapschema.verification.compare.Ratio;

/** Phrases that several commands print. */
final class Wording {
  private Wording() {}

  static String describe(Instance instance) {
    String inputs =
        instance.problem() == Problem.A2A
            ? "" + instance.inputCount()
            : instance.xCount() + " + " + (instance.inputCount() - instance.xCount());
    return instance.problem().name()
        + ", "
        + inputs
        + " inputs of total size "
        + instance.inUserUnit(instance.totalSize()).toPlainString()
        + ", capacity "
        + instance.inUserUnit(instance.capacity()).toPlainString();
  }

  static String describe(Proof proof) {
    return switch (proof.kind()) {
          case BOUND -> "theorem: ";
          case SOLVER -> "a solver's word: ";
          case CERTIFICATE -> "checked certificate: ";
        }
        + proof.by();
  }

  /** How far a value is above its bound, rounded up so that only a closed gap prints as zero. */
  static String gap(long value, long bound) {
    return bound == 0 && value > 0
        ? "unknown"
        : Ratio.of(value, bound)
                .rounded(4, CEILING)
                .subtract(BigDecimal.ONE)
                .movePointRight(2)
                .toPlainString()
            + "%";
  }

  static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString() + " s";
  }
}
