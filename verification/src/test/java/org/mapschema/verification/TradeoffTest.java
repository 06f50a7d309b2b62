package org.mapschema.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;

class TradeoffTest {
  private static final Algorithm AUTO = Algorithm.named("auto");
  private static final Options OPTIONS = Options.defaults().withTimeLimit(Duration.ofMinutes(5));

  @Test
  void theLeastCapacityIsTheTrueOne() {
    for (Instance instance : Samples.of(27, 60, 3, 6)) {
      int limit = 1 + (int) (instance.totalSize() % 6);
      Tradeoff.LeastCapacity least = Tradeoff.leastCapacity(instance, limit, AUTO, OPTIONS);
      assertThat(least.lowerBound()).isEqualTo(least.capacity());
      assertThat(BruteForce.optimum(instance.withCapacity(least.capacity()), Objective.REDUCERS))
          .isLessThanOrEqualTo(limit);
      assertThat(
              least.capacity() == 1
                  || BruteForce.optimum(
                          instance.withCapacity(least.capacity() - 1), Objective.REDUCERS)
                      > limit)
          .as("%s", instance)
          .isTrue();
    }
  }

  @Test
  void theCurveRunsFromAllPairsToOneReducer() {
    Instance instance = Samples.unit(7, 1);
    assertThat(Tradeoff.curve(instance, Tradeoff.spread(instance, 30), AUTO, OPTIONS))
        .extracting(point -> point.result().cost())
        .containsExactly(42L, 21L, 17L, 14L, 14L, 7L);
  }
}
