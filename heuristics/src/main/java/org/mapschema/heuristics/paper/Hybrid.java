package org.mapschema.heuristics.paper;

import java.util.Arrays;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/** Algorithm 4 (Section 8). */
public final class Hybrid extends PaperAlgorithm {
  public Hybrid() {
    super(
        "hybrid",
        Problem.A2A,
        "Algorithm 4: inputs above q/3 in pairs, the others in bins of q/2 and then of q/3",
        "every size at most q/2",
        "none is claimed");
  }

  @Override
  Optional<String> obstacle(Instance instance, Options options) {
    return unlessAllFit(instance, 2);
  }

  @Override
  void assign(Instance instance, Options options, SchemaBuilder schema) {
    long q = instance.capacity();
    int[] large =
        Arrays.stream(inputs(instance))
            .filter(i -> instance.size(i) > q / 3)
            .map(schema::group)
            .toArray();
    int[] others = Arrays.stream(inputs(instance)).filter(i -> instance.size(i) <= q / 3).toArray();
    UnitSchemas.twoStep(large, 2, schema::reducer);
    if (large.length > 0) {
      schema.product(large, bins(instance, options, others, q / 2, schema));
    }
    int[][] thirds = pack(instance, options, others, q / 3);
    ThirdBins.cover(thirds, schema.groups(thirds), instance, options.objective(), schema);
  }
}
