package org.mapschema.heuristics.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.SearchContext;

/**
 * Some pairs of an instance, numbered. Pair p has the <em>ends</em> 2p and 2p + 1, so the other end
 * of e is {@code e ^ 1}. A cover of them is given by the reducer that <em>owns</em> each pair.
 */
final class PairList {
  /** For the list, a cover under way, and the verifier. */
  private static final int BYTES_PER_PAIR = 150;

  private static final int MOST_PAIRS = 30_000_000;

  final Instance instance;

  /** The input at each end. */
  final int[] inputs;

  PairList(Instance instance, int[] inputs) {
    this.instance = instance;
    this.inputs = inputs;
  }

  static boolean fits(long pairs) {
    return pairs <= Math.min(MOST_PAIRS, Runtime.getRuntime().maxMemory() / BYTES_PER_PAIR);
  }

  /** All the pairs, which are listed once in a run. */
  static PairList of(SearchContext search) {
    return search.once(PairList.class, () -> of(search.instance()));
  }

  static PairList of(Instance instance) {
    int[] inputs = new int[Math.toIntExact(2 * instance.pairCount())];
    int[] end = {0};
    instance
        .pairs()
        .forEach(
            (a, b) -> {
              inputs[end[0]++] = a;
              inputs[end[0]++] = b;
            });
    return new PairList(instance, inputs);
  }

  int count() {
    return inputs.length / 2;
  }

  /** For each reducer, the pairs that it owns. */
  int[][] byOwner(int[] owners) {
    return Items.byBin(Items.range(0, count()), owners, Arrays.stream(owners).max().orElse(-1) + 1);
  }

  /** Each reducer holds just the inputs of the pairs that it owns. */
  Schema schema(int[] owners) {
    int[] lastHome = new int[instance.inputCount()];
    List<int[]> reducers = new ArrayList<>();
    for (int[] owned : byOwner(owners)) {
      IntStream.Builder members = IntStream.builder();
      for (int i = 0; i < 2 * owned.length; i++) {
        int input = inputs[2 * owned[i / 2] + i % 2];
        if (lastHome[input] <= reducers.size()) {
          lastHome[input] = reducers.size() + 1;
          members.add(input);
        }
      }
      if (owned.length > 0) {
        reducers.add(members.build().toArray());
      }
    }
    return Schema.of(reducers);
  }

  /** The first reducer of a valid schema in which each pair meets. */
  int[] owners(Schema schema) {
    int[][] homes =
        Items.invert(
            IntStream.range(0, schema.reducerCount())
                .mapToObj(schema::reducer)
                .toArray(int[][]::new),
            instance.inputCount());
    return Items.indices(count())
        .map(pair -> firstCommon(homes[inputs[2 * pair]], homes[inputs[2 * pair + 1]]))
        .toArray();
  }

  private static int firstCommon(int[] a, int[] b) {
    int[] few = a.length < b.length ? a : b;
    int[] many = a.length < b.length ? b : a;
    for (int i = 0; i < few.length && many.length / Integer.SIZE > few.length; i++) {
      if (Arrays.binarySearch(many, few[i]) >= 0) {
        return few[i];
      }
    }
    return Ownership.firstCommon(few, many);
  }
}
