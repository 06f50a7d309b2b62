package org.mapschema.heuristics.paper;

import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.paper.Guarantees;

/** The "simple solution" of Section 9, which that section's theorem is about. */
public final class BigInputSimple extends BigInputAlgorithm {
  public BigInputSimple() {
    super(
        "big-input-simple",
        "the big input with each bin of q - w, then bin pairing on the others",
        Guarantees.describe("big-input-simple"));
  }

  @Override
  void assignAround(
      int big, int[] others, Instance instance, Options options, SchemaBuilder schema) {
    simpleSolution(big, others, instance, options, schema);
  }
}
