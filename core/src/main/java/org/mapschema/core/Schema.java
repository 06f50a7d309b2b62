package org.mapschema.core;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An assignment of inputs to reducers. Immutable, and not necessarily valid: the verifier says.
 *
 * <p>A reducer is a list of groups and a group a list of inputs, so that memory follows the number
 * of groups. Groups may overlap, but not inside one reducer. A flat schema lists inputs directly.
 */
public final class Schema {
  private static final int MOST_MEMBERS = 2_000_000_000;

  private final int @Nullable [][] groups;

  /** The reducers' lists, end to end: millions of small arrays would keep the collector busy. */
  private final int[] members;

  private final int[] ends;

  private Schema(int @Nullable [][] groups, int[] members, int[] ends) {
    this.groups = groups == null ? null : copy(groups);
    this.members = members;
    this.ends = ends;
  }

  private Schema withKnownGroups() {
    int count = groups == null ? 0 : groups.length;
    for (int i = 0; groups != null && i < members.length; i++) {
      if (members[i] < 0 || members[i] >= count) {
        throw new InputException(
            "a reducer names group " + members[i] + ", but there are " + count + " groups");
      }
    }
    return this;
  }

  private static Schema joined(int @Nullable [][] groups, int[][] reducers) {
    int[] ends = new int[reducers.length];
    long end = 0;
    for (int r = 0; r < ends.length; r++) {
      end += reducers[r].length;
      if (end > MOST_MEMBERS) {
        throw new InputException(
            "the reducers list more than 2 billion entries; put inputs into groups");
      }
      ends[r] = (int) end;
    }
    return new Schema(groups, Ints.concat(reducers), ends).withKnownGroups();
  }

  /** A flat schema: each reducer lists its inputs. */
  public static Schema of(int[]... reducers) {
    return joined(null, reducers);
  }

  /** A flat schema: each reducer lists its inputs. */
  public static Schema of(List<int[]> reducers) {
    return of(reducers.toArray(int[][]::new));
  }

  /** A schema whose reducers list indices into {@code groups}. */
  public static Schema grouped(int[][] groups, int[][] reducers) {
    return joined(groups, reducers);
  }

  /**
   * The same with the reducers' lists end to end: reducer r ends before {@code members[ends[r]]}.
   */
  public static Schema grouped(int[][] groups, int[] members, int[] ends) {
    int end = 0;
    for (int next : ends) {
      if (next < end || next > members.length) {
        throw new InputException("the reducers' ends must ascend within the list of members");
      }
      end = next;
    }
    return new Schema(groups, Arrays.copyOf(members, end), ends.clone()).withKnownGroups();
  }

  private int start(int reducer) {
    return reducer == 0 ? 0 : ends[reducer - 1];
  }

  public int reducerCount() {
    return ends.length;
  }

  /** The inputs of a reducer, in increasing order. */
  public int[] reducer(int index) {
    int[][] groups = this.groups;
    int[] inputs =
        groups == null
            ? groupsOf(index)
            : Ints.concat(
                Arrays.stream(groupsOf(index)).mapToObj(g -> groups[g]).toArray(int[][]::new));
    Arrays.sort(inputs);
    return inputs;
  }

  /** A copy of the groups. In a flat schema, input i of the instance is group i. */
  public int[][] groups(Instance instance) {
    return groups != null
        ? copy(groups)
        : IntStream.range(0, instance.inputCount())
            .mapToObj(i -> new int[] {i})
            .toArray(int[][]::new);
  }

  /** The groups of a reducer, as indices into {@link #groups}. */
  public int[] groupsOf(int reducer) {
    return Arrays.copyOfRange(members, start(reducer), ends[reducer]);
  }

  /** The groups of all reducers, end to end. */
  public int[] members() {
    return members.clone();
  }

  /** For each reducer, where its part of {@link #members} ends. */
  public int[] ends() {
    return ends.clone();
  }

  /**
   * The same reducers, where each group of {@link #groups} is replaced by what the function makes
   * of it.
   */
  public Schema withGroups(Instance instance, UnaryOperator<int[]> replacement) {
    Schema replaced =
        new Schema(
            Arrays.stream(groups(instance)).map(replacement).toArray(int[][]::new), members, ends);
    return groups == null ? replaced.withKnownGroups() : replaced;
  }

  /** The load of each reducer. */
  public long[] loads(Instance instance) {
    long[] weights =
        groups == null
            ? instance.sizes()
            : Arrays.stream(groups).mapToLong(group -> sum(group, instance)).toArray();
    long[] loads = new long[ends.length];
    for (int r = 0, i = 0; r < loads.length; r++) {
      long load = 0;
      for (; i < ends[r]; i++) {
        load = Math.addExact(load, weights[members[i]]);
      }
      loads[r] = load;
    }
    return loads;
  }

  /**
   * The sum of the loads.
   *
   * @throws InputException if it does not fit in 63 bits
   */
  public long cost(Instance instance) {
    long cost = 0;
    for (long load : loads(instance)) {
      cost += load;
      if (cost < 0) {
        throw new InputException("the schema's cost exceeds 2^63; use a coarser unit");
      }
    }
    return cost;
  }

  private static long sum(int[] indices, Instance instance) {
    long sum = 0;
    for (int index : indices) {
      sum = Math.addExact(sum, instance.size(index));
    }
    return sum;
  }

  private static int[][] copy(int[][] lists) {
    return Arrays.stream(lists).map(int[]::clone).toArray(int[][]::new);
  }

  @Override
  public String toString() {
    return IntStream.range(0, ends.length)
        .mapToObj(r -> Arrays.toString(reducer(r)))
        .toList()
        .toString();
  }
}
