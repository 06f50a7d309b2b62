package org.mapschema.benchmarks.differential;

import java.math.BigInteger;
import java.util.Arrays;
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
    for (int r = 0; r < schema.reducerCount(); r++) {
      int[] members = schema.reducer(r);
      long load = 0;
      for (int a : members) {
        load += instance.size(a);
        Arrays.stream(members).forEach(b -> met[a][b] = true);
      }
      if (load > instance.capacity()) {
        return Optional.empty();
      }
      cost = cost.add(BigInteger.valueOf(load));
    }
    boolean covers =
        IntStream.range(0, m)
            .allMatch(
                a -> IntStream.range(0, a).allMatch(b -> met[a][b] || !instance.mustMeet(a, b)));
    return covers ? Optional.of(new Witness(schema.reducerCount(), cost)) : Optional.empty();
  }

  BigInteger value(Objective objective) {
    return objective == Objective.COST ? cost : BigInteger.valueOf(reducers);
  }
}
