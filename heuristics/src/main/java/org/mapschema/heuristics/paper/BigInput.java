package org.mapschema.heuristics.paper;

import java.util.Arrays;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.internal.schema.SchemaBuilder;

/** The cases of Section 9. Instances that the first two cases miss get the simple solution. */
public final class BigInput extends BigInputAlgorithm {
  public BigInput() {
    super(
        "big-input",
        "the big input with each bin of q/3 or q/4, then an equal-size method on those bins",
        "none is proved; the paper's theorem is about big-input-simple");
  }

  @Override
  void assignAround(
      int big, int[] others, Instance instance, Options options, SchemaBuilder schema) {
    long q = instance.capacity();
    long room = q - instance.size(big);
    int k = 3 * room >= q ? 3 : 4;
    if (k * room < q || Arrays.stream(others).anyMatch(i -> instance.size(i) > q / k)) {
      simpleSolution(big, others, instance, options, schema);
      return;
    }
    int[][] bins = pack(instance, options, others, q / k);
    int[] groups = schema.groups(bins);
    schema.product(new int[] {schema.group(big)}, groups);
    if (k == 3) {
      ThirdBins.cover(bins, groups, instance, options.objective(), schema);
    } else {
      cover(groups, k, schema);
    }
  }
}
