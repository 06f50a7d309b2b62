package org.mapschema.heuristics.internal.fleet;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.Merging;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.search.CandidateHeap;

/**
 * Gives each large reducer the work of several. It starts from one reducer of a schema, and takes
 * in the one that adds the least to it, for as long as that fits.
 */
final class Upgrading {
  /**
   * Starts that are tried for one large reducer: at most so many, and within so many steps for all.
   */
  private static final int MOST_TRIALS = 64;

  private static final long WORK = 40_000_000;

  /** Up to so many copies, overlaps are counted by the input and not by the group. */
  private static final long MOST_COPIES = 3_000_000;

  private final Instance instance;
  private final Objective objective;
  private final Schema schema;
  private final long[] loads;
  private final long[] weights;
  private final int[][] groupsOf;
  private final int[][] homes;

  /** The reducers by falling load; those before {@link #heavy} are above the ordinary capacity. */
  private final int[] order;

  private final int heavy;
  private final BitSet taken = new BitSet();
  private final long[] overlaps;

  /** The reducers that overlap the union, by how little they would add. */
  private final CandidateHeap near;

  private final SplittableRandom random = new SplittableRandom(0);
  private int lightest;
  private long work;

  private record Union(List<Integer> reducers, long saved) {}

  private Upgrading(Instance instance, Objective objective, Schema schema) {
    this.instance = instance;
    this.objective = objective;
    this.schema = schema;
    loads = schema.loads(instance);
    long[] sizes = instance.sizes();
    int[][] groups = schema.groups(instance);
    boolean flat =
        Arrays.stream(schema.members()).mapToLong(group -> groups[group].length).sum()
            <= MOST_COPIES;
    weights =
        flat
            ? sizes
            : Arrays.stream(groups).mapToLong(group -> Items.total(sizes, group)).toArray();
    groupsOf =
        IntStream.range(0, loads.length)
            .mapToObj(r -> flat ? schema.reducer(r) : schema.groupsOf(r))
            .toArray(int[][]::new);
    homes = Items.invert(groupsOf, weights.length);
    order = Items.largestFirst(loads, Items.range(0, loads.length));
    heavy = (int) Arrays.stream(loads).filter(load -> load > instance.room().ordinary()).count();
    overlaps = new long[loads.length];
    near = new CandidateHeap(loads.length);
    lightest = loads.length - 1;
  }

  /**
   * The schema must keep to the fleet's tiers. After {@code stop}, no more reducers are enlarged.
   */
  static Schema of(Instance instance, Objective objective, Schema schema, BooleanSupplier stop) {
    return new Upgrading(instance, objective, schema).run(stop);
  }

  private Schema run(BooleanSupplier stop) {
    List<ReducerRoom.Tier> tiers = instance.room().tiers();
    int large = Math.min(loads.length, tiers.get(tiers.size() - 1).count());
    SchemaBuilder upgraded = new SchemaBuilder();
    upgraded.groups(schema.groups(instance));
    for (int rank = 0; rank < large && lightest >= 0 && !stop.getAsBoolean(); rank++) {
      long capacity = instance.room().capacityAt(rank);
      Union best =
          absorb(rank < heavy && !taken.get(order[rank]) ? order[rank] : order[lightest], capacity);
      for (int trial = 0;
          rank >= heavy && trial < MOST_TRIALS && work < WORK / large * (rank + 1);
          trial++) {
        int seed = taken.nextClearBit(random.nextInt(loads.length));
        Union other = seed < loads.length ? absorb(seed, capacity) : best;
        best = other.saved > best.saved ? other : best;
      }
      best.reducers.forEach(taken::set);
      upgraded.reducer(upgraded.group(Merging.union(schema, Ints.toArray(best.reducers))));
      while (lightest >= 0 && taken.get(order[lightest])) {
        lightest--;
      }
    }
    IntStream.range(0, loads.length)
        .filter(r -> !taken.get(r))
        .forEach(r -> upgraded.reducer(schema.groupsOf(r)));
    return upgraded.build();
  }

  private Union absorb(int seed, long capacity) {
    Set<Integer> reducers = new LinkedHashSet<>();
    BitSet groups = new BitSet();
    List<Integer> touched = new ArrayList<>();
    long load = 0;
    long shared = 0;
    for (int next = seed; next >= 0; next = cheapest(reducers, capacity - load)) {
      reducers.add(next);
      shared += overlaps[next];
      load += loads[next] - overlaps[next];
      for (int group : groupsOf[next]) {
        if (!groups.get(group) && weights[group] > 0) {
          groups.set(group);
          work += homes[group].length;
          for (int other : homes[group]) {
            if (!taken.get(other)) {
              near.raise(
                  other, (float) (weights[group] - (overlaps[other] == 0 ? loads[other] : 0)));
              if (overlaps[other] == 0) {
                touched.add(other);
              }
              overlaps[other] += weights[group];
            }
          }
        }
      }
    }
    touched.forEach(other -> overlaps[other] = 0);
    near.clear();
    return new Union(List.copyOf(reducers), objective == Objective.COST ? shared : reducers.size());
  }

  /**
   * The overlapping reducer that adds the least, or else the lightest of all; -1 if neither fits.
   */
  private int cheapest(Set<Integer> inside, long room) {
    while (!near.isEmpty()) {
      int other = near.pop();
      if (!inside.contains(other)) {
        if (loads[other] - overlaps[other] <= room) {
          return other;
        }
        break;
      }
    }
    int light = lightest;
    while (light >= 0 && (taken.get(order[light]) || inside.contains(order[light]))) {
      light--;
    }
    return light >= 0 && loads[order[light]] - overlaps[order[light]] <= room ? order[light] : -1;
  }
}
