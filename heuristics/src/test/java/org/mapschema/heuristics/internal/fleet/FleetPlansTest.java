package org.mapschema.heuristics.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;
import org.mapschema.heuristics.Planner;
import org.mapschema.heuristics.paper.BestOfPaper;
import org.mapschema.heuristics.paper.BinPairs;
import org.mapschema.heuristics.paper.CommonDivisor;

class FleetPlansTest {
  private static final Options OPTIONS =
      Options.defaults()
          .withThreads(1)
          .withIterationLimit(2000)
          .withTimeLimit(Duration.ofMinutes(5));

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aFleetIsNeverWorseThanItsUnlimitedCapacityOrThanThePaper(Objective objective) {
    Options options = OPTIONS.withObjective(objective);
    for (Instance plain :
        Iterables.concat(Samples.of(1, 16, 5, 60), Samples.listed(2, 10, 5, 50))) {
      long q = plain.capacity();
      Instance instance = Samples.onFleet(plain, 3 * q + "x1 " + 2 * q + "x3 " + q);
      long value = new Planner().solve(instance, options).value();
      assertThat(value)
          .as("%s", instance)
          .isLessThanOrEqualTo(new Planner().solve(plain, options).value());
      if (!plain.pairs().isListed()) {
        assertThat(value).isLessThanOrEqualTo(new CommonDivisor().solve(instance, options).value());
      }
    }
  }

  @Test
  void thePlannerFindsASchemaOnMostFleetsThatHaveOne() {
    List<Instance> feasible =
        Samples.onFleets(3, 200, 3, 6).stream()
            .filter(instance -> BruteForce.optimum(instance, Objective.REDUCERS) != BruteForce.NONE)
            .toList();
    assertThat(
            feasible.stream()
                .filter(instance -> new Planner().solve(instance, OPTIONS).schema().isEmpty()))
        .hasSizeLessThan(feasible.size() / 50);
  }

  @Test
  void pairsThatFitNowhereElseGoToTheLargeReducersAndTheirRoomSavesJobs() {
    Instance small = Instance.a2a(100, new Random(4).longs(2100, 1, 4).toArray());
    Instance instance =
        Samples.onFleet(
            Instance.a2a(100, Longs.concat(Samples.sizes("99 70 60"), small.sizes())),
            "300x90 100");
    Options options = OPTIONS.withIterationLimit(0).withObjective(Objective.REDUCERS);
    assertThat(new Planner().solve(instance, options).value())
        .isLessThan(new Planner().solve(small, options).value() + 90);
  }

  @Test
  void theCommonDivisorPutsSeveralReducersOnOneMachine() {
    Instance instance = Samples.onFleet(Samples.unit(7, 3), "9x1 6x1 3");
    assertThat(new CommonDivisor().solve(instance).reducerCount()).isEqualTo(4);
    assertThat(new BestOfPaper().solve(instance).reducerCount()).isEqualTo(4);
    assertThat(
            new CommonDivisor().whyNot(Samples.onFleet(instance, "3x1 2"), OPTIONS).orElseThrow())
        .contains("exceed 1");
    assertThat(
            new CommonDivisor().whyNot(Samples.onFleet(instance, "6x1 3x2"), OPTIONS).orElseThrow())
        .contains("fleet's 3");
    assertThat(new BinPairs().whyNot(instance, OPTIONS).orElseThrow()).contains("not for a fleet");
  }
}
