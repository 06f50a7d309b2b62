package org.mapschema.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Formulation;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.core.Technique;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;

class SolversTest {
  /**
   * Without these, the bounds and the planner would answer most instances before the solver ran.
   */
  private static final Options UNAIDED =
      Options.defaults()
          .withThreads(1)
          .withTimeLimit(Duration.ofMinutes(2))
          .without(Technique.WARM_START, Technique.BOUNDS);

  static void assertAgrees(Algorithm solver, Instance instance, Options options) {
    long optimum =
        BruteForce.optimum(
            instance, options.objective(), options.maxReducers().orElse(Integer.MAX_VALUE));
    Result result = solver.solve(instance, options);
    String run =
        solver.name()
            + " "
            + instance
            + " "
            + options.objective()
            + " "
            + options.maxReducers()
            + " "
            + options.formulation();
    assertThat(result.status())
        .as(run)
        .isEqualTo(optimum == BruteForce.NONE ? Status.INFEASIBLE : Status.OPTIMAL);
    assertThat(result.value()).as(run).isEqualTo(optimum == BruteForce.NONE ? 0 : optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "cp-sat,SET_COVER,6",
    "cp-sat,ASSIGNMENT,5",
    "ilp,SET_COVER,6",
    "ilp,ASSIGNMENT,5",
    "choco,SET_COVER,6",
    "choco,ASSIGNMENT,5"
  })
  void agreesWithBruteForce(String name, Formulation formulation, int mostInputs) {
    Algorithm solver = Algorithm.named(name);
    Options options = UNAIDED.withFormulation(formulation);
    for (Instance instance :
        Samples.of(6, formulation == Formulation.SET_COVER ? 120 : 50, 3, mostInputs)) {
      int fewest = (int) BruteForce.optimum(instance, Objective.REDUCERS);
      assertAgrees(solver, instance, options);
      assertAgrees(solver, instance, options.withObjective(Objective.REDUCERS));
      assertAgrees(solver, instance, options.withMaxReducers(fewest));
      assertAgrees(solver, instance, options.withMaxReducers(fewest - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "ilp", "choco", "auto"})
  void provesTheKnownExamples(String name) {
    Algorithm solver = Algorithm.named(name);
    Instance tradeoff = Instance.a2a(13, 6, 6, 4, 4, 3, 3, 2);
    List<Result> results =
        List.of(
            solver.solve(Instance.a2a(100, 20, 20, 20, 19, 19, 18, 18), UNAIDED),
            solver.solve(tradeoff, UNAIDED),
            solver.solve(tradeoff, UNAIDED.withObjective(Objective.REDUCERS)),
            solver.solve(tradeoff, UNAIDED.withMaxReducers(8)));
    assertThat(results).extracting(Result::value).containsExactly(268L, 98L, 8L, 99L);
    assertThat(results).extracting(Result::status).containsOnly(Status.OPTIMAL);
    assertThat(results.get(1).reducerCount()).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "ilp", "auto"})
  void sizesPast32BitsStayExact(String name) {
    Random random = new Random(7);
    for (int round = 0; round < 25; round++) {
      assertAgrees(
          Algorithm.named(name),
          Instance.a2a(1L << 33, random.longs(6, 1L << 30, 1L << 32).toArray()),
          UNAIDED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "ilp", "choco"})
  void aTimeOutStillGivesASchemaAndATrueBound(String name) {
    Result result =
        Algorithm.named(name)
            .solve(
                Instance.a2a(100, 16, 20, 13, 18, 13, 9, 14, 13, 10, 19, 22, 18),
                Options.defaults().withTimeLimit(Duration.ofMillis(300)));
    assertThat(result.schema()).isPresent();
    assertThat(result.lowerBound()).isBetween(370L, result.cost());
  }

  @Test
  void refusesWhatItCannotModel() {
    Instance large = Instance.a2a(1000, new Random(8).longs(200, 50, 200).toArray());
    for (String name : List.of("cp-sat", "ilp", "choco")) {
      assertThatThrownBy(() -> Algorithm.named(name).solve(large))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("too large");
    }
    assertThat(
            new Choco()
                .whyNot(Instance.a2a(1L << 33, (1L << 32) - 1, 1L << 32, 5), UNAIDED)
                .orElseThrow())
        .contains("32-bit");
    assertThat(
            new Portfolio()
                .solve(large, Options.defaults().withTimeLimit(Duration.ofMillis(200)))
                .status())
        .isEqualTo(Status.FEASIBLE);
  }
}
