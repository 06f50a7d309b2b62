package org.mapschema.heuristics.paper;

import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/** The AU method with one more input for each team: the projective plane (Section 5.3). */
public final class AuPlusOne extends EqualSizeAlgorithm {
  public AuPlusOne() {
    super(
        "au-plus-one",
        "the AU method with one more input for each team",
        "p + 1 inputs fit, p prime, m = p^2 + p + 1",
        "optimal");
  }

  @Override
  Optional<String> unitObstacle(int m, long k) {
    return unless(LongMath.isPrime(k - 1), holds(k) + ", which is not a prime plus one")
        .or(
            () ->
                unless(
                    k < m && m - 1 == k * (k - 1),
                    "the number of inputs is not p^2 + p + 1 for p = " + (k - 1)));
  }

  @Override
  void assignUnits(int[] items, int k, Consumer<int[]> sink) {
    UnitSchemas.auPlusOne(items, k - 1, sink);
  }
}
