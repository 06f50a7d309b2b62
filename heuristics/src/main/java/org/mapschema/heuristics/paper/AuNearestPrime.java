package org.mapschema.heuristics.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.heuristics.internal.paper.Guarantees;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/** Algorithm 2 (Section 7.1): the AU method for the largest prime p that is at most k. */
public final class AuNearestPrime extends EqualSizeAlgorithm {
  public AuNearestPrime() {
    super(
        "au-nearest-prime",
        "Algorithm 2: the AU method for a smaller prime, its spare room filled",
        "k = p + l inputs fit, p the largest prime up to k, m at most p^2 + l(p + 1)",
        Guarantees.describe("au-nearest-prime"));
  }

  @Override
  Optional<String> unitObstacle(int m, long k) {
    if (m <= k) {
      return Optional.empty();
    }
    long p = UnitSchemas.primeAtMost((int) k);
    long most = p * p + (k - p) * (p + 1);
    return unless(m <= most, "its teams have room for " + most + " inputs, not " + m);
  }

  @Override
  void assignUnits(int[] items, int k, Consumer<int[]> sink) {
    int p = UnitSchemas.primeAtMost(k);
    int square = (int) Math.min(items.length, (long) p * p);
    int[] extras = Arrays.copyOfRange(items, square, items.length);
    UnitSchemas.au(Arrays.copyOf(items, square), p, extras, k - p, sink);
    UnitSchemas.twoStep(extras, k, sink);
  }
}
