package org.mapschema.core.internal.schema;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/** Collects groups and reducers. */
public final class SchemaBuilder {
  private static final int REDUCERS_BETWEEN_POLLS = 1 << 12;

  private final List<int[]> groups = new ArrayList<>();
  private final BooleanSupplier calledOff;
  private int[] listed = new int[16];
  private int[] ends = new int[16];
  private int length;
  private int reducerCount;

  public SchemaBuilder() {
    this(() -> false);
  }

  /** One that throws a {@link CancellationException} soon after it is called off. */
  public SchemaBuilder(BooleanSupplier calledOff) {
    this.calledOff = calledOff;
  }

  /** Adds a group of inputs and returns its number. */
  public int group(int... inputs) {
    groups.add(inputs);
    return groups.size() - 1;
  }

  /** Adds each bin as a group and returns their numbers. */
  public int[] groups(int[][] bins) {
    Collections.addAll(groups, bins);
    return Items.range(groups.size() - bins.length, groups.size());
  }

  /** Adds a reducer that holds these groups, unless that makes fewer than two inputs. */
  public void reducer(int... members) {
    int inputs = 0;
    for (int i = 0; i < members.length && inputs < 2; i++) {
      inputs += groups.get(members[i]).length;
    }
    if (inputs < 2) {
      return;
    }
    listed =
        Ints.ensureCapacity(
            listed, Math.addExact(length, members.length), Math.min(length, 1 << 26));
    System.arraycopy(members, 0, listed, length, members.length);
    length += members.length;
    ends = Ints.ensureCapacity(ends, reducerCount + 1, Math.min(reducerCount, 1 << 26));
    ends[reducerCount++] = length;
    if (reducerCount % REDUCERS_BETWEEN_POLLS == 0 && calledOff.getAsBoolean()) {
      throw new CancellationException("stopped while building a schema");
    }
  }

  /** Adds a reducer for each group of {@code left} with each group of {@code right}. */
  public void product(int[] left, int[] right) {
    for (int a : left) {
      for (int b : right) {
        reducer(a, b);
      }
    }
  }

  public Schema build() {
    return Schema.grouped(groups.toArray(int[][]::new), listed, Arrays.copyOf(ends, reducerCount));
  }
}
