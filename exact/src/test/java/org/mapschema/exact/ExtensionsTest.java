package org.mapschema.exact;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Formulation;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.core.Technique;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;

/** Listed pairs and fleets, against brute force. */
class ExtensionsTest {
  private static final Options UNAIDED =
      Options.defaults()
          .withThreads(1)
          .withTimeLimit(Duration.ofMinutes(2))
          .without(Technique.WARM_START, Technique.BOUNDS);

  private static void assertAgreesOnAll(Algorithm solver, Instance instance, Options options) {
    long fewest = BruteForce.optimum(instance, Objective.REDUCERS);
    SolversTest.assertAgrees(solver, instance, options);
    SolversTest.assertAgrees(solver, instance, options.withObjective(Objective.REDUCERS));
    if (fewest != BruteForce.NONE && fewest > 0) {
      SolversTest.assertAgrees(solver, instance, options.withMaxReducers((int) fewest));
      SolversTest.assertAgrees(solver, instance, options.withMaxReducers((int) fewest - 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cp-sat,SET_COVER,6",
    "cp-sat,ASSIGNMENT,5",
    "ilp,SET_COVER,6",
    "ilp,ASSIGNMENT,5",
    "choco,SET_COVER,6",
    "choco,ASSIGNMENT,5",
    "auto,AUTO,6"
  })
  void everySolverAgrees(String name, Formulation formulation, int mostInputs) {
    for (Instance instance :
        Iterables.concat(
            Samples.listed(21, 24, 4, mostInputs + 1), Samples.onFleets(22, 30, 4, mostInputs))) {
      assertAgreesOnAll(Algorithm.named(name), instance, UNAIDED.withFormulation(formulation));
    }
  }

  @ParameterizedTest
  @EnumSource(Technique.class)
  void noTechniqueMovesAnOptimum(Technique technique) {
    for (Instance instance :
        Iterables.concat(
            Samples.listed(23 + technique.name().length(), 12, 5, 8),
            Samples.onFleets(24, 6, 4, 5))) {
      assertAgreesOnAll(Algorithm.named("auto"), instance, UNAIDED.without(technique));
    }
  }

  @Test
  void scipStaysExactOnAFleetInBytes() {
    Random random = new Random(25);
    for (int round = 0; round < 12; round++) {
      long[] sizes = random.longs(5, 1L << 30, 1L << 32).toArray();
      Instance instance =
          Samples.onFleet(
              Instance.a2a(1, sizes),
              (Arrays.stream(sizes).skip(1).sum() - round % 2)
                  + "x1 "
                  + (sizes[0] + sizes[1] + sizes[2] - 1));
      SolversTest.assertAgrees(
          Algorithm.named("ilp"), instance, UNAIDED.withFormulation(Formulation.ASSIGNMENT));
    }
  }

  @Test
  void theOptimaOfConnectedPartsAddUp() {
    long[] part = {6, 6, 4, 4, 3, 3, 2};
    Instance instance =
        Samples.where(
            Instance.a2a(13, IntStream.range(0, 70).mapToLong(i -> part[i / 10]).toArray()),
            (a, b) -> a % 10 == b % 10);
    Result result =
        Algorithm.named("auto")
            .solve(instance, Options.defaults().withTimeLimit(Duration.ofMinutes(2)));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualTo(980);
    assertThat(result.proof().kind()).isEqualTo(Proof.Kind.SOLVER);
  }

  @Test
  void aSparseGraphBeyondThePatternSearchIsProved() {
    Instance ladder =
        Samples.where(Samples.unit(36, 5), (a, b) -> b == a + 2 || (a % 2 == 0 && b == a + 1));
    Options options = Options.defaults().withTimeLimit(Duration.ofMinutes(2));
    Result result = Algorithm.named("auto").solve(ladder, options);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Algorithm.named("ilp").solve(ladder, options).lowerBound()).isEqualTo(result.cost());
  }
}
