package org.mapschema.heuristics.internal.construct;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.SchemaBuilder;

/**
 * An X2Y instance with a single input on one side, which is exactly bin packing: a schema is a
 * cover of the other side by bins of the room that the hub leaves, and dropping repeats makes it a
 * packing.
 *
 * @param instance a normalised instance
 * @param hub the single input
 */
public record OneSided(Instance instance, int hub) {
  public static Optional<OneSided> of(Instance instance) {
    List<RequiredPairs.Link> links = instance.pairs().links();
    return links.size() != 1 || !instance.room().isUniform() || links.get(0).isWithin()
        ? Optional.empty()
        : Stream.of(links.get(0).second(), links.get(0).first())
            .filter(side -> side.count() == 1)
            .findFirst()
            .map(side -> new OneSided(instance, side.from()));
  }

  /** The inputs to pack, largest first. */
  public int[] items() {
    return IntStream.range(0, instance.inputCount()).filter(i -> i != hub).toArray();
  }

  public long binSize() {
    return instance.room().beside(instance.size(hub));
  }

  /** The objective's value for so many bins. */
  public long value(Objective objective, long bins) {
    return objective == Objective.REDUCERS
        ? bins
        : Math.addExact(instance.partnerSize(hub), Math.multiplyExact(bins, instance.size(hub)));
  }

  /** The schema of bins that list positions in {@link #items}. */
  public Schema schema(int[][] bins) {
    int[] items = items();
    SchemaBuilder schema = new SchemaBuilder();
    schema.product(
        new int[] {schema.group(hub)},
        schema.groups(
            Arrays.stream(bins).map(bin -> Items.pick(items, bin)).toArray(int[][]::new)));
    return schema.build();
  }
}
