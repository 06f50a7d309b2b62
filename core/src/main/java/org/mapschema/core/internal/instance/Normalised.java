package org.mapschema.core.internal.instance;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.SchemaBuilder;

/**
 * An instance in the form that the optimisers expect: each side by decreasing size, sizes divided
 * by their greatest common divisor, and no input without a partner. Listed pairs that are just
 * those of A2A or X2Y become that, and there an input of size zero stays only if its side has no
 * other.
 *
 * <p>The optima are unchanged. Loads are multiples of the divisor, so capacities may be rounded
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

  /** Normalises an instance in which each pair fits, and whose pairs are stored. */
  public Normalised(Instance original) {
    this.original = original;
    long[] sizes = original.sizes();
    int[] partnered = Feasibility.partnered(original);
    List<int[]> sides = sides(original.pairs(), partnered);
    List<int[]> kept = sides.stream().map(side -> kept(sizes, side)).toList();
    originalIndex =
        sides.isEmpty()
            ? Items.largestFirst(sizes, Ints.concat(byKind(original.pairs(), partnered)))
            : Ints.concat(kept.toArray(int[][]::new));
    weightless =
        originalIndex.length == partnered.length
            ? new int[0]
            : others(partnered, originalIndex, sizes.length);
    long divisor = divisor(sizes, originalIndex);
    unit = divisor;
    Function<int[], long[]> divided =
        inputs -> Arrays.stream(inputs).mapToLong(i -> sizes[i] / divisor).toArray();
    Instance normal =
        switch (kept.size()) {
          case 1 -> Instance.a2a(1, divided.apply(kept.get(0)));
          case 2 -> Instance.x2y(1, divided.apply(kept.get(0)), divided.apply(kept.get(1)));
          default ->
              divisor == 1
                      && !original.isResumed()
                      && Arrays.equals(originalIndex, Items.range(0, sizes.length))
                  ? original
                  : original.select(originalIndex, divided.apply(originalIndex));
        };
    instance = normal.withDecimals(0).withRoom(divided(original.room(), divisor));
  }

  /** The one side of A2A or the two of X2Y; none for any other pairs. */
  private static List<int[]> sides(RequiredPairs pairs, int[] partnered) {
    if (!pairs.isListed()) {
      return pairs.sides().stream().map(side -> Items.range(side.from(), side.to())).toList();
    }
    if (pairs.kindCount() > 3) {
      return List.of();
    }
    List<int[]> kinds =
        Arrays.stream(byKind(pairs, partnered)).filter(kind -> kind.length > 0).toList();
    boolean across =
        kinds.size() == 2
            && pairs.count() == (long) kinds.get(0).length * kinds.get(1).length
            && pairs.mustMeet(kinds.get(0)[0], kinds.get(1)[0]);
    return kinds.size() == 1 || across ? kinds : List.of();
  }

  private static int[][] byKind(RequiredPairs pairs, int[] inputs) {
    return Items.byBin(
        inputs, Arrays.stream(inputs).map(pairs::kindOf).toArray(), pairs.kindCount());
  }

  /** A reducer that holds less than the divisor is of no use. */
  private static ReducerRoom divided(ReducerRoom room, long divisor) {
    return room.isPlain()
        ? ReducerRoom.of(room.largest() / divisor)
        : ReducerRoom.of(
            room.fleet().stream()
                .filter(machines -> machines.capacity() >= divisor)
                .map(
                    machines ->
                        new ReducerRoom.Machines(machines.capacity() / divisor, machines.count()))
                .toList());
  }

  private static int[] others(int[] all, int[] inputs, int count) {
    IntUnaryOperator position = Items.positionsIn(inputs, count);
    return Arrays.stream(all).filter(input -> position.applyAsInt(input) < 0).toArray();
  }

  private static long divisor(long[] sizes, int[] inputs) {
    long divisor = 0;
    for (int i = 0; i < inputs.length && divisor != 1; i++) {
      divisor = LongMath.gcd(divisor, sizes[inputs[i]]);
    }
    return Math.max(1, divisor);
  }

  private static int[] kept(long[] sizes, int[] side) {
    int[] order = Items.largestFirst(sizes, side);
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
