package org.mapschema.core;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An assignment of inputs to reducers. Immutable, and not necessarily valid: the verifier says.
 *
 * <p>A reducer is a list of groups and a group a list of inputs, so that memory follows the number
 * of groups. Groups may overlap, but not inside one reducer. A flat schema lists inputs directly.
 */
public final class Schema {
  private final int @Nullable [][] groups;
  private final int[][] reducers;

  private Schema(int @Nullable [][] groups, int[][] reducers) {
    this.groups = groups == null ? null : copy(groups);
    this.reducers = copy(reducers);
  }

  /** A flat schema: each reducer lists its inputs. */
  public static Schema of(int[]... reducers) {
    return new Schema(null, reducers);
  }

  /** A flat schema: each reducer lists its inputs. */
  public static Schema of(List<int[]> reducers) {
    return of(reducers.toArray(int[][]::new));
  }

  /** A schema whose reducers list indices into {@code groups}. */
  public static Schema grouped(int[][] groups, int[][] reducers) {
    for (int[] reducer : reducers) {
      for (int group : reducer) {
        if (group < 0 || group >= groups.length) {
          throw new InputException(
              "a reducer names group " + group + ", but there are " + groups.length + " groups");
        }
      }
    }
    return new Schema(groups, reducers);
  }

  public int reducerCount() {
    return reducers.length;
  }

  /** The inputs of a reducer, in increasing order. */
  public int[] reducer(int index) {
    int[][] groups = this.groups;
    int[] inputs =
        groups == null
            ? reducers[index].clone()
            : Ints.concat(
                Arrays.stream(reducers[index]).mapToObj(g -> groups[g]).toArray(int[][]::new));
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
    return reducers[reducer].clone();
  }

  /** The load of each reducer. */
  public long[] loads(Instance instance) {
    long[] weights =
        groups == null
            ? instance.sizes()
            : Arrays.stream(groups).mapToLong(group -> sum(group, instance::size)).toArray();
    return Arrays.stream(reducers).mapToLong(reducer -> sum(reducer, g -> weights[g])).toArray();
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

  private static long sum(int[] indices, IntToLongFunction weight) {
    long sum = 0;
    for (int index : indices) {
      sum = Math.addExact(sum, weight.applyAsLong(index));
    }
    return sum;
  }

  private static int[][] copy(int[][] lists) {
    return Arrays.stream(lists).map(int[]::clone).toArray(int[][]::new);
  }

  @Override
  public String toString() {
    return IntStream.range(0, reducers.length)
        .mapToObj(r -> Arrays.toString(reducer(r)))
        .toList()
        .toString();
  }
}
