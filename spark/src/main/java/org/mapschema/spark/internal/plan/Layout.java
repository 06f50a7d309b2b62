package org.mapschema.spark.internal.plan;

import java.io.Serializable;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/**
 * Where the records go. They are numbered through all instances of a job, X before Y in each. A
 * group is the records of one side that share all their reducers, so it travels as one block.
 */
public final class Layout implements Serializable {
  private static final long serialVersionUID = 1;

  /** Beyond this, counting owned pairs would delay the job more than balancing gains. */
  private static final long MOST_COUNTING_STEPS = 3_000_000;

  private final boolean allToAll;
  private final int[] groupOfRecord;
  private final int[] groupLengths;
  private final BitSet groupsInX;
  private final int[][] reducersOfGroup;
  private final int[][] groupsOfReducer;

  /** Whether no pair meets twice, as in a grid, so that every reducer owns all its pairs. */
  private final boolean meetsOnce;

  private transient long @Nullable [] pairs;

  /** The layout of verified schemas, one for each instance. */
  public Layout(boolean allToAll, List<Instance> instances, List<Schema> schemas) {
    this.allToAll = allToAll;
    groupOfRecord = new int[instances.stream().mapToInt(Instance::inputCount).sum()];
    groupsInX = new BitSet();
    List<int[]> homes = new ArrayList<>();
    int reducers = 0;
    for (int i = 0, first = 0; i < instances.size(); first += instances.get(i++).inputCount()) {
      addGroups(instances.get(i), schemas.get(i), first, reducers, homes);
      reducers = Math.addExact(reducers, schemas.get(i).reducerCount());
    }
    reducersOfGroup = homes.toArray(int[][]::new);
    groupsOfReducer = Items.invert(reducersOfGroup, reducers);
    groupLengths = new int[reducersOfGroup.length];
    Arrays.stream(groupOfRecord).forEach(group -> groupLengths[group]++);
    meetsOnce =
        IntStream.range(0, reducers).mapToLong(this::heldPairs).sum()
            == instances.stream().mapToLong(Instance::pairCount).sum();
  }

  private void addGroups(
      Instance instance, Schema schema, int firstRecord, int firstReducer, List<int[]> homes) {
    Ownership ownership = new Ownership(instance, schema);
    int[][] schemaGroups = Items.invert(schema.groups(instance), instance.inputCount());
    Map<IntBuffer, Integer> bySchemaGroups = new HashMap<>();
    Map<IntBuffer, Integer> byReducers = new HashMap<>();
    for (int i = 0; i < schemaGroups.length; i++) {
      int input = i;
      if (input == instance.xCount()) {
        bySchemaGroups.clear();
        byReducers.clear();
      }
      groupOfRecord[firstRecord + input] =
          bySchemaGroups.computeIfAbsent(
              IntBuffer.wrap(schemaGroups[input]),
              unused ->
                  byReducers.computeIfAbsent(
                      IntBuffer.wrap(ownership.reducersOf(input)),
                      reducers -> {
                        groupsInX.set(homes.size(), input < instance.xCount());
                        homes.add(
                            Arrays.stream(reducers.array())
                                .map(reducer -> firstReducer + reducer)
                                .toArray());
                        return homes.size() - 1;
                      }));
    }
  }

  public boolean allToAll() {
    return allToAll;
  }

  public int reducerCount() {
    return groupsOfReducer.length;
  }

  public int groupOf(int record) {
    return groupOfRecord[record];
  }

  /** In increasing order; not to be changed. */
  public int[] reducersOf(int group) {
    return reducersOfGroup[group];
  }

  /** In increasing order, and so X first; not to be changed. */
  public int[] groupsOf(int reducer) {
    return groupsOfReducer[reducer];
  }

  public int recordsIn(int reducer) {
    return Arrays.stream(groupsOfReducer[reducer]).map(group -> groupLengths[group]).sum();
  }

  public int xRecordsIn(int reducer) {
    return Arrays.stream(groupsOfReducer[reducer])
        .filter(groupsInX::get)
        .map(group -> groupLengths[group])
        .sum();
  }

  /**
   * For each of the reducer's groups, by position, those from itself on whose pairs with it the
   * reducer owns: it is the first to hold both.
   */
  public BitSet[] owned(int reducer) {
    int[] groups = groupsOfReducer[reducer];
    int firstY = (int) Arrays.stream(groups).filter(groupsInX::get).count();
    BitSet[] owned = new BitSet[groups.length];
    for (int g = 0; g < groups.length; g++) {
      owned[g] = new BitSet();
      if (allToAll) {
        owned[g].set(reducersOfGroup[groups[g]][0] == reducer ? g : g + 1, groups.length);
      } else if (g < firstY) {
        owned[g].set(firstY, groups.length);
      }
    }
    if (!meetsOnce) {
      earlierMeetings(reducer).forEach(met -> met.stream().forEach(g -> owned[g].andNot(met)));
    }
    return owned;
  }

  /** The sets of the reducer's groups that lie together in an earlier one. */
  private Collection<BitSet> earlierMeetings(int reducer) {
    int[] groups = groupsOfReducer[reducer];
    // A large record is in very many reducers, so its list is searched instead of walked.
    int widest =
        IntStream.range(0, groups.length)
            .boxed()
            .max(Comparator.comparingInt(g -> reducersOfGroup[groups[g]].length))
            .orElse(0);
    Map<Integer, BitSet> meetings = new HashMap<>();
    for (int g = 0; g < groups.length; g++) {
      int[] homes = reducersOfGroup[groups[g]];
      for (int h = 0; g != widest && homes[h] < reducer; h++) {
        meetings.computeIfAbsent(homes[h], unused -> new BitSet()).set(g);
      }
    }
    meetings.forEach(
        (earlier, met) ->
            met.set(widest, Arrays.binarySearch(reducersOfGroup[groups[widest]], earlier) >= 0));
    return meetings.values();
  }

  /** The pairs that each reducer owns or, where counting those would be slow, that it holds. */
  long[] pairs() {
    long[] counted = pairs;
    if (counted == null) {
      long steps =
          Stream.concat(Arrays.stream(reducersOfGroup), Arrays.stream(groupsOfReducer))
              .mapToLong(list -> (long) list.length * list.length)
              .sum();
      counted =
          IntStream.range(0, reducerCount())
              .mapToLong(
                  meetsOnce || steps > MOST_COUNTING_STEPS ? this::heldPairs : this::ownedPairs)
              .toArray();
      pairs = counted;
    }
    return counted.clone();
  }

  private long heldPairs(int reducer) {
    long records = recordsIn(reducer);
    long x = xRecordsIn(reducer);
    return allToAll ? records * (records - 1) / 2 : x * (records - x);
  }

  private long ownedPairs(int reducer) {
    int[] lengths = Items.pick(groupLengths, groupsOfReducer[reducer]);
    BitSet[] owned = owned(reducer);
    long count = 0;
    for (int g = 0; g < owned.length; g++) {
      for (int h = owned[g].nextSetBit(0); h >= 0; h = owned[g].nextSetBit(h + 1)) {
        count += g == h ? lengths[g] * (lengths[g] - 1L) / 2 : (long) lengths[g] * lengths[h];
      }
    }
    return count;
  }
}
