package org.mapschema.core.internal.instance;

import java.util.Arrays;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.arrays.Items;

/** The sets of inputs that chains of required pairs hold together. */
public final class ConnectedParts {
  private ConnectedParts() {}

  /** Each part's inputs, ascending. An input without a partner is in none. */
  public static int[][] of(Instance instance) {
    RequiredPairs pairs = instance.pairs();
    int[] inputs = Feasibility.partnered(instance);
    int[] partOfKind = new int[pairs.kindCount()];
    int[] queue = new int[partOfKind.length];
    int parts = 0;
    for (int input : inputs) {
      if (partOfKind[pairs.kindOf(input)] == 0) {
        queue[0] = pairs.kindOf(input);
        partOfKind[queue[0]] = ++parts;
        for (int next = 0, end = 1; next < end; next++) {
          for (int kind : pairs.partnerKinds(queue[next])) {
            if (partOfKind[kind] == 0) {
              partOfKind[kind] = parts;
              queue[end++] = kind;
            }
          }
        }
      }
    }
    return Items.byBin(
        inputs,
        Arrays.stream(inputs).map(input -> partOfKind[pairs.kindOf(input)] - 1).toArray(),
        parts);
  }
}
