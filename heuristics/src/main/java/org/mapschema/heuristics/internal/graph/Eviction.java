package org.mapschema.heuristics.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.schema.Merging;

/** Makes a {@link PairOwners} valid. */
final class Eviction {
  private Eviction() {}

  /**
   * The pairs that overloaded reducers give up are covered anew. A fleet may not hold the outcome.
   */
  static Schema schema(PairOwners state) {
    PairList pairs = state.pairs;
    int[] owners = state.owners();
    int[] loose = state.overloaded == 0 ? new int[0] : loosePairs(state);
    if (loose.length > 0) {
      int[] ends =
          Arrays.stream(loose)
              .flatMap(pair -> IntStream.of(pairs.inputs[2 * pair], pairs.inputs[2 * pair + 1]))
              .toArray();
      long capacity =
          IntStream.range(0, loose.length)
              .mapToLong(i -> state.sizes[ends[2 * i]] + state.sizes[ends[2 * i + 1]])
              .reduce(pairs.instance.room().ordinary(), Math::max);
      int[] fresh =
          new Expansion(
                  new PairList(pairs.instance.withCapacity(capacity), ends),
                  Expansion.STYLES.get(0))
              .cover(() -> 0);
      for (int i = 0; i < loose.length; i++) {
        owners[loose[i]] = state.loads.length + fresh[i];
      }
    }
    return Merging.of(pairs.instance, pairs.schema(owners));
  }

  /** Those of the copies that have the fewest pairs for the room that they free. */
  private static int[] loosePairs(PairOwners state) {
    long[] excess = new long[state.loads.length];
    Arrays.setAll(excess, r -> state.loads[r] - state.capacities[r]);
    List<Integer> copies =
        IntStream.range(0, state.copyLimit)
            .filter(copy -> state.endCounts[copy] > 0 && excess[state.reducerOf[copy]] > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    copy ->
                        state.endCounts[copy]
                            / (double)
                                Math.min(
                                    state.sizes[state.inputOf[copy]],
                                    excess[state.reducerOf[copy]])))
            .toList();
    BitSet loose = new BitSet();
    for (int copy : copies) {
      if (excess[state.reducerOf[copy]] > 0) {
        excess[state.reducerOf[copy]] -= state.sizes[state.inputOf[copy]];
        for (int i = 0, end = state.someEnd[copy];
            i < state.endCounts[copy];
            i++, end = state.next[end]) {
          loose.set(end / 2);
        }
      }
    }
    return loose.stream().toArray();
  }
}
