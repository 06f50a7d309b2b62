package org.mapschema.heuristics.paper;

import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/** The AU method: the lines of the affine plane of prime order (Section 5.3). */
public final class Au extends EqualSizeAlgorithm {
  public Au() {
    super(
        "au",
        "the lines of a p by p square",
        "p inputs fit, p prime, m at most p^2",
        "optimal when m = p^2");
  }

  @Override
  Optional<String> unitObstacle(int m, long k) {
    return unless(LongMath.isPrime(k), holds(k) + ", which is not prime")
        .or(() -> unless(k >= m || m <= k * k, "there are more than " + k + "^2 inputs"));
  }

  @Override
  void assignUnits(int[] items, int k, Consumer<int[]> sink) {
    UnitSchemas.au(items, k, sink);
  }
}
