package org.mapschema.core.internal.instance;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.SchemaBuilder;

/**
 * An instance in the form that the optimisers expect: each side by decreasing size, sizes divided
 * by their greatest common divisor, and no input of size zero unless a side has no other.
 *
 * <p>The optima are unchanged. Loads are multiples of the divisor, so the capacity may be rounded
 * down; and inputs of size zero join existing reducers at no cost.
 */
public final class Normalised {
  /** Only solvers leave reducers without a pair, and their schemas are far smaller than this. */
  private static final int MOST_TIDIED = 20_000;

  private final Instance original;
  private final Instance instance;
  private final int[] originalIndex;
  private final int[] weightless;
  private final long unit;

  /** Normalises a feasible instance that does not fit in one reducer. */
  public Normalised(Instance original) {
    this.original = original;
    long[] sizes = original.sizes();
    Map<RequiredPairs.Side, int[]> kept =
        Maps.toMap(original.pairs().sides(), side -> kept(sizes, side.from(), side.to()));
    originalIndex = Ints.concat(kept.values().toArray(int[][]::new));
    weightless =
        originalIndex.length == sizes.length ? new int[0] : others(originalIndex, sizes.length);
    long divisor = divisor(sizes);
    unit = divisor;
    instance =
        original.withSides(
            original.room().common() / divisor,
            side ->
                Arrays.stream(requireNonNull(kept.get(side)))
                    .mapToLong(i -> sizes[i] / divisor)
                    .toArray());
  }

  private static int[] others(int[] inputs, int count) {
    BitSet others = new BitSet();
    others.set(0, count);
    Arrays.stream(inputs).forEach(others::clear);
    return others.stream().toArray();
  }

  private static long divisor(long[] sizes) {
    long divisor = 0;
    for (int i = 0; i < sizes.length && divisor != 1; i++) {
      divisor = LongMath.gcd(divisor, sizes[i]);
    }
    return Math.max(1, divisor);
  }

  private static int[] kept(long[] sizes, int from, int to) {
    int[] order = Items.largestFirst(sizes, Items.range(from, to));
    int count = order.length;
    while (count > 1 && sizes[order[count - 1]] == 0) {
      count--;
    }
    return Arrays.copyOf(order, count);
  }

  public Instance instance() {
    return instance;
  }

  /** What one unit of the normalised objective is worth in the original. */
  public long unit(Objective objective) {
    return objective == Objective.COST ? unit : 1;
  }

  public int originalIndex(int input) {
    return originalIndex[input];
  }

  /** A schema of the normalised instance as one of the original. */
  public Schema restore(Schema schema) {
    if (weightless.length == 0 && schema.reducerCount() > MOST_TIDIED) {
      return schema.withGroups(instance, group -> Items.pick(originalIndex, group));
    }
    int[][] groups = schema.groups(instance);
    SchemaBuilder builder = new SchemaBuilder();
    for (int[] group : groups) {
      builder.group(Items.pick(originalIndex, group));
    }
    int[] extra = weightless.length == 0 ? new int[0] : new int[] {builder.group(weightless)};
    boolean[] met = new boolean[groups.length];
    for (int r = 0; r < schema.reducerCount(); r++) {
      int[] members = schema.groupsOf(r);
      boolean needed = extra.length > 0 && Arrays.stream(members).anyMatch(group -> !met[group]);
      if (needed) {
        Arrays.stream(members).forEach(group -> met[group] = true);
      }
      builder.reducer(needed ? Ints.concat(members, extra) : members);
    }
    return builder.build();
  }

  /** A valid schema of the original instance as one of the normalised. */
  public Schema adopt(Schema schema) {
    int[] index = new int[original.inputCount()];
    Arrays.fill(index, -1);
    for (int i = 0; i < originalIndex.length; i++) {
      index[originalIndex[i]] = i;
    }
    SchemaBuilder builder = new SchemaBuilder();
    for (int[] group : schema.groups(original)) {
      builder.group(Arrays.stream(group).map(i -> index[i]).filter(i -> i >= 0).toArray());
    }
    for (int r = 0; r < schema.reducerCount(); r++) {
      builder.reducer(schema.groupsOf(r));
    }
    return builder.build();
  }
}
