package org.mapschema.exact.internal.model;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.ConnectedParts;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.exact.internal.FeasibleSets;

/** Rewrites a schema, at no loss, into the form that the models' symmetry rules leave. */
final class Canonical {
  private Canonical() {}

  static List<int[]> reducers(ModelScope scope, Schema schema, boolean setCover) {
    Instance instance = scope.instance();
    int m = instance.inputCount();
    List<int[]> reducers =
        IntStream.range(0, schema.reducerCount())
            .mapToObj(schema::reducer)
            .map(
                set ->
                    setCover && FeasibleSets.maximalSuffice(scope.options())
                        ? filled(instance, set)
                        : set)
            .flatMap(
                set ->
                    setCover && FeasibleSets.connectedSuffice(instance, scope.options())
                        ? connected(instance, set)
                        : Stream.of(set))
            .toList();
    long[] copies = new long[m];
    reducers.stream().flatMapToInt(Arrays::stream).forEach(input -> copies[input]++);
    int[] renamed = new int[m];
    for (int from = 0, to = 1; from < m; from = to++) {
      while (to < m && Copies.isTwinOfPrevious(instance, to)) {
        to++;
      }
      int[] twins = Items.largestFirst(copies, Items.range(from, to));
      for (int rank = 0; rank < twins.length; rank++) {
        renamed[twins[rank]] = from + rank;
      }
    }
    long[] sizes = instance.sizes();
    List<int[]> heaviestFirst =
        reducers.stream()
            .map(set -> Arrays.stream(set).map(input -> renamed[input]).sorted().toArray())
            .sorted(Comparator.comparingLong(set -> -Items.total(sizes, set)))
            .toList();
    return IntStream.range(0, heaviestFirst.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(rank -> -instance.room().capacityAt(rank))
                .thenComparing(
                    rank -> Ints.concat(heaviestFirst.get(rank), new int[] {m}),
                    Ints.lexicographicalComparator()))
        .map(heaviestFirst::get)
        .toList();
  }

  private static Stream<int[]> connected(Instance instance, int[] set) {
    return Arrays.stream(ConnectedParts.of(instance.select(set)))
        .map(part -> Items.pick(set, part));
  }

  private static int[] filled(Instance instance, int[] set) {
    long load = Items.total(instance.sizes(), set);
    long room = FeasibleSets.capacityFor(instance.room(), load) - load;
    IntStream.Builder added = IntStream.builder();
    for (int input = 0; input < instance.inputCount(); input++) {
      if (instance.size(input) <= room && !Ints.contains(set, input)) {
        room -= instance.size(input);
        added.add(input);
      }
    }
    return Ints.concat(set, added.build().toArray());
  }
}
