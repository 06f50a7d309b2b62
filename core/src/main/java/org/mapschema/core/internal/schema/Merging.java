package org.mapschema.core.internal.schema;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Packing;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.packing.Bins;

/** Puts light reducers together, which costs no more. Sparse pairs leave many. */
public final class Merging {
  private Merging() {}

  /** The same schema if no two reducers fit together. Merged ones keep to the ordinary capacity. */
  public static Schema of(Instance instance, Schema schema) {
    long[] loads = schema.loads(instance);
    long capacity = instance.room().ordinary();
    long lightest = Arrays.stream(loads).min().orElse(0);
    int[] light =
        IntStream.range(0, loads.length).filter(r -> loads[r] <= capacity - lightest).toArray();
    int[][] bins = Bins.pack(Packing.FFD, loads, light, capacity);
    if (bins.length == light.length) {
      return schema;
    }
    SchemaBuilder merged = new SchemaBuilder();
    merged.groups(schema.groups(instance));
    IntStream.range(0, loads.length)
        .filter(r -> loads[r] > capacity - lightest)
        .forEach(r -> merged.reducer(schema.groupsOf(r)));
    for (int[] bin : bins) {
      merged.reducer(
          bin.length == 1 ? schema.groupsOf(bin[0]) : new int[] {merged.group(union(schema, bin))});
    }
    return merged.build();
  }

  /** The inputs of these reducers, each once. */
  public static int[] union(Schema schema, int[] reducers) {
    return Items.sortedSet(
        Ints.concat(Arrays.stream(reducers).mapToObj(schema::reducer).toArray(int[][]::new)));
  }
}
