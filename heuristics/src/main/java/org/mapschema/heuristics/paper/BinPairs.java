package org.mapschema.heuristics.paper;

import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.paper.Guarantees;

/** Bins of size q/2 and a reducer for each pair of bins (Section 4.1). */
public final class BinPairs extends PaperAlgorithm {
  public BinPairs() {
    super(
        "bin-pairs",
        Problem.A2A,
        "bins of size q/2, one reducer for each pair of bins",
        "every size at most q/2",
        Guarantees.describe("bin-pairs") + "; both need s > q/2; ratio at most 4");
  }

  @Override
  Optional<String> obstacle(Instance instance, Options options) {
    return unlessAllFit(instance, 2);
  }

  @Override
  void assign(Instance instance, Options options, SchemaBuilder schema) {
    cover(bins(instance, options, inputs(instance), instance.capacity() / 2, schema), 2, schema);
  }
}
