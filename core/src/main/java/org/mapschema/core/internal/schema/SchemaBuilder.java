package org.mapschema.core.internal.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/** Collects groups and reducers. */
public final class SchemaBuilder {
  private final List<int[]> groups = new ArrayList<>();
  private final List<int[]> reducers = new ArrayList<>();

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
    if (inputs >= 2) {
      reducers.add(members);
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
    return Schema.grouped(groups.toArray(int[][]::new), reducers.toArray(int[][]::new));
  }
}
