package org.mapschema.heuristics.paper;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.paper.Guarantees;

/** Algorithms 1A and 1B (Section 6). Unless k is given, it is the largest that the sizes allow. */
public final class TwoStep extends PaperAlgorithm {
  public TwoStep() {
    super(
        "two-step",
        Problem.A2A,
        "Algorithms 1A and 1B: bins of size q/k, k bins to a reducer",
        "every size at most q/k; k is --k, or else the largest possible and at least 3",
        Guarantees.describe("two-step"));
  }

  @Override
  Optional<String> obstacle(Instance instance, Options options) {
    return unlessAllFit(instance, options.k().orElse(3));
  }

  @Override
  void assign(Instance instance, Options options, SchemaBuilder schema) {
    int k = options.k().orElseGet(() -> largestK(instance));
    cover(bins(instance, options, inputs(instance), instance.capacity() / k, schema), k, schema);
  }

  @Override
  long bytes(Instance instance, long capacity) {
    long k = Math.min(largestK(instance), instance.inputCount());
    return LongMath.saturatedMultiply(super.bytes(instance, capacity), 1 + k / 8);
  }

  private static int largestK(Instance instance) {
    long largest = Longs.max(instance.sizes());
    return largest == 0 ? 3 : Ints.saturatedCast(instance.capacity() / largest);
  }
}
