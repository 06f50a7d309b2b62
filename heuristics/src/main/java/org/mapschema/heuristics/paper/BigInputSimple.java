package org.mapschema.heuristics.paper;

import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.internal.SchemaBuilder;

/** The "simple solution" of Section 9, which that section's theorem is about. */
public final class BigInputSimple extends BigInputAlgorithm {
  public BigInputSimple() {
    super(
        "big-input-simple",
        "the big input with each bin of q - w, then bin pairing on the others",
        "cost at most (m - 1) q + 4 s^2/q and at most m - 1 + 8 s^2/q^2 reducers");
  }

  @Override
  void assignAround(
      int big, int[] others, Instance instance, Options options, SchemaBuilder schema) {
    simpleSolution(big, others, instance, options, schema);
  }
}
