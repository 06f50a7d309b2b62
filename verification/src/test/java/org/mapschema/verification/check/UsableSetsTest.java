package org.mapschema.verification.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.Samples;

/**
 * An honest proof passes with too few sets as well, so the sets are held against their definition.
 */
class UsableSetsTest {
  @Test
  void areJustThoseThatThePageDefines() throws InvalidCertificateException {
    for (Instance sample :
        Iterables.filter(
            Iterables.concat(Samples.of(1, 100, 3, 8), Samples.listed(2, 300, 3, 8)),
            Feasibility::needsSearch)) {
      Instance instance = new Normalised(sample).instance();
      Goal unlimited = goal(instance, true, Integer.MAX_VALUE);
      long[] fitting =
          LongStream.range(0, 1L << unlimited.n)
              .filter(
                  set ->
                      unlimited.sizeOf(set) <= unlimited.capacity
                          && members(set).anyMatch(i -> (unlimited.partners[i] & set) != 0))
              .toArray();

      assertThat(UsableSets.of(goal(instance, true, 9)))
          .as("%s", instance)
          .containsExactlyInAnyOrder(fitting);
      assertThat(UsableSets.of(unlimited))
          .as("%s", instance)
          .containsExactlyInAnyOrder(
              Arrays.stream(fitting)
                  .filter(set -> !instance.pairs().isListed() || isConnected(unlimited, set))
                  .toArray());
      assertThat(UsableSets.of(goal(instance, false, Integer.MAX_VALUE)))
          .as("%s", instance)
          .containsExactlyInAnyOrder(
              Arrays.stream(fitting)
                  .filter(
                      set ->
                          Arrays.stream(fitting)
                              .noneMatch(other -> other != set && (set & ~other) == 0))
                  .toArray());
    }
  }

  private static Goal goal(Instance instance, boolean cost, long limit)
      throws InvalidCertificateException {
    return new Goal(
        instance,
        LongStream.range(0, instance.inputCount()).toArray(),
        cost,
        limit,
        1,
        2,
        () -> false);
  }

  private static IntStream members(long set) {
    return IntStream.range(0, Long.SIZE).filter(i -> (set >> i & 1) == 1);
  }

  private static boolean isConnected(Goal goal, long set) {
    long reached = Long.lowestOneBit(set);
    for (int round = 0; round < goal.n; round++) {
      reached =
          members(reached).mapToLong(i -> goal.partners[i] & set).reduce(reached, (a, b) -> a | b);
    }
    return reached == set;
  }
}
