package org.mapschema.heuristics.paper;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.core.internal.text.Plural;

/** An algorithm for inputs of one common size w. The paper's capacity is then k = floor(q/w). */
abstract class EqualSizeAlgorithm extends PaperAlgorithm {
  EqualSizeAlgorithm(String name, String summary, String precondition, String guarantee) {
    super(name, Problem.A2A, summary, "equal sizes; " + precondition, guarantee);
  }

  /** Why m items at capacity k are refused. */
  abstract Optional<String> unitObstacle(int m, long k);

  /** Covers more than k items. */
  abstract void assignUnits(int[] items, int k, Consumer<int[]> sink);

  @Override
  final Optional<String> obstacle(Instance instance, Options options) {
    long[] sizes = instance.sizes();
    return unless(Longs.min(sizes) == Longs.max(sizes), "the sizes are not all equal")
        .or(() -> unitObstacle(sizes.length, perReducer(instance, instance.capacity())));
  }

  @Override
  final void assign(Instance instance, Options options, SchemaBuilder schema) {
    int[] items = Arrays.stream(inputs(instance)).map(schema::group).toArray();
    long k = perReducer(instance, instance.capacity());
    // Each of these algorithms yields just this reducer when all items fit.
    if (items.length <= k) {
      schema.reducer(items);
    } else {
      assignUnits(items, (int) k, schema::reducer);
    }
  }

  @Override
  long bytes(Instance instance, long capacity) {
    long m = instance.inputCount();
    long k = Math.min(m, perReducer(instance, capacity));
    return Footprint.bytes(Math.max(m * m / (k * (k - 1)), k < m ? k * k : 1), k);
  }

  static long perReducer(Instance instance, long capacity) {
    return instance.size(0) == 0 ? instance.inputCount() : capacity / instance.size(0);
  }

  static String holds(long k) {
    return "a reducer holds " + Plural.of(k, "input");
  }
}
