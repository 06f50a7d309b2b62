package org.mapschema.exact.internal.model;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Copies;

/** Rewrites a schema, at no loss, into the form that the models' symmetry rules leave. */
final class Canonical {
  private Canonical() {}

  static List<int[]> reducers(ModelScope scope, Schema schema, boolean maximal) {
    Instance instance = scope.instance();
    int m = instance.inputCount();
    List<int[]> reducers =
        IntStream.range(0, schema.reducerCount())
            .mapToObj(schema::reducer)
            .map(set -> maximal ? filled(instance, set) : set)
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
    return reducers.stream()
        .map(set -> Arrays.stream(set).map(input -> renamed[input]).sorted().toArray())
        .sorted(
            Comparator.comparing(
                set -> Ints.concat(set, new int[] {m}), Ints.lexicographicalComparator()))
        .toList();
  }

  private static int[] filled(Instance instance, int[] set) {
    long room = instance.room().common() - Items.total(instance.sizes(), set);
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
