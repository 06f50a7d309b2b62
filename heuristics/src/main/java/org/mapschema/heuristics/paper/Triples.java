package org.mapschema.heuristics.paper;

import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/** The recursion for three inputs a reducer (Section 5.2), which is Algorithm 1A with k = 3. */
public final class Triples extends EqualSizeAlgorithm {
  public Triples() {
    super(
        "triples",
        "teams on half the inputs, one more input for each team, then recursion",
        "3 inputs fit",
        "as printed, optimal for m = 2n - 1; corrected, optimal for m = 2^t - 1");
  }

  @Override
  Optional<String> unitObstacle(int m, long k) {
    return unless(k == 3, holds(k) + ", not 3");
  }

  @Override
  void assignUnits(int[] items, int k, Consumer<int[]> sink) {
    UnitSchemas.twoStep(items, 3, sink);
  }
}
