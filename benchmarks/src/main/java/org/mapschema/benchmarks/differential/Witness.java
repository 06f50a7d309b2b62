package org.mapschema.benchmarks.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;

/**
 * The measures of a schema that is known to exist.
 *
 * @param reducers its reducers
 * @param cost its cost, which need not fit a long
 */
record Witness(int reducers, BigInteger cost) {
  /**
   * Measures a schema by a nested loop that shares nothing with the verifier; empty if it is
   * invalid.
   */
  static Optional<Witness> of(Instance instance, Schema schema) {
    int m = instance.inputCount();
    boolean[][] met = new boolean[m][m];
    BigInteger cost = BigInteger.ZERO;
    List<Long> loads = new ArrayList<>();
    for (int r = 0; r < schema.reducerCount(); r++) {
      int[] members = schema.reducer(r);
      long load = 0;
      for (int a : members) {
        load += instance.size(a);
        Arrays.stream(members).forEach(b -> met[a][b] = true);
      }
      loads.add(load);
      cost = cost.add(BigInteger.valueOf(load));
    }
    boolean covers =
        IntStream.range(0, m)
            .allMatch(
                a -> IntStream.range(0, a).allMatch(b -> met[a][b] || !instance.mustMeet(a, b)));
    return covers && fit(instance, loads)
        ? Optional.of(new Witness(schema.reducerCount(), cost))
        : Optional.empty();
  }

  /** The heaviest loads take the largest reducers. */
  private static boolean fit(Instance instance, List<Long> loads) {
    Iterator<Long> capacities =
        (instance.room().fleet().isEmpty()
                ? Collections.nCopies(loads.size(), instance.capacity()).stream()
                : instance.room().fleet().stream()
                    .flatMap(
                        machines ->
                            Collections.nCopies(
                                machines.count().orElse(loads.size()), machines.capacity())
                                .stream()))
            .iterator();
    return loads.stream()
        .sorted(Comparator.reverseOrder())
        .allMatch(load -> capacities.hasNext() && load <= capacities.next());
  }

  BigInteger value(Objective objective) {
    return objective == Objective.COST ? cost : BigInteger.valueOf(reducers);
  }
}
