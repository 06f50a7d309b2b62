package org.mapschema.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.FaultException;
import org.mapschema.core.Formulation;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.core.Technique;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;
import org.mapschema.exact.internal.tree.ProofLog;
import org.mapschema.exact.internal.tree.Refuter;
import org.mapschema.exact.internal.tree.TreeProver;

class TreeSearchTest {
  private static final Options UNAIDED =
      Options.defaults()
          .withThreads(1)
          .withTimeLimit(Duration.ofMinutes(2))
          .without(Technique.WARM_START, Technique.BOUNDS);

  /** One of the tree searches with nothing else to help it. */
  private static Algorithm alone(String name) {
    return new Optimiser() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Description description() {
        return new Portfolio().description();
      }

      @Override
      protected void optimise(SearchContext search) {
        Refuter refuter =
            TreeProver.refuters(search).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        if (refuter.attempt(Long.MAX_VALUE, ProofLog.off()).join(() -> false)) {
          search.raise(search.cutoff(), Proof.solver(name));
        }
      }
    };
  }

  private static void assertAgreesOnEveryQuestion(
      Algorithm solver, Instance instance, Options options) {
    int fewest = (int) BruteForce.optimum(instance, Objective.REDUCERS);
    for (Options question :
        List.of(
            options,
            options.withObjective(Objective.REDUCERS),
            options.withMaxReducers(fewest),
            options.withMaxReducers(fewest - 1))) {
      SolversTest.assertAgrees(solver, instance, question);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pattern-search", "branch-and-bound"})
  void agreesWithBruteForce(String name) {
    Iterables.concat(Samples.of(13, 400, 3, 6), Samples.of(14, 30, 7, 7))
        .forEach(instance -> assertAgreesOnEveryQuestion(alone(name), instance, UNAIDED));
  }

  @ParameterizedTest
  @EnumSource(Technique.class)
  void turningATechniqueOffChangesNoOptimum(Technique technique) {
    Options options = UNAIDED.without(technique);
    for (Instance instance : Samples.of(technique.name().hashCode(), 30, 4, 6)) {
      Stream.of(alone("pattern-search"), alone("branch-and-bound"))
          .forEach(solver -> assertAgreesOnEveryQuestion(solver, instance, options));
    }
    for (Instance instance : Samples.of(technique.name().hashCode(), 4, 4, 5)) {
      for (Formulation formulation : List.of(Formulation.SET_COVER, Formulation.ASSIGNMENT)) {
        Stream.of(new CpSat(), new Ilp(), new Choco())
            .forEach(
                solver ->
                    assertAgreesOnEveryQuestion(
                        solver, instance, options.withFormulation(formulation)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void agreesWithScipBeyondBruteForce(Objective objective) {
    Options options =
        Options.defaults().withObjective(objective).withTimeLimit(Duration.ofMinutes(2));
    for (Instance instance : Samples.of(17, 26, 7, 8)) {
      Result ours =
          new Portfolio().solve(instance, options.without(Technique.BOUNDS, Technique.WARM_START));
      Result scip = new Ilp().solve(instance, options);
      assertThat(List.of(ours.status(), scip.status())).containsOnly(Status.OPTIMAL);
      assertThat(ours.value())
          .as("%s", instance)
          .isEqualTo(scip.value())
          .isGreaterThanOrEqualTo(LowerBounds.of(instance).best(objective).value());
    }
  }

  @Test
  void theTheoremsHoldWhereTheyBite() {
    Random random = new Random(18);
    for (int round = 0; round < 100; round++) {
      long[] sizes = random.longs(7 + random.nextInt(3), 8, 25).toArray();
      Instance instance =
          Instance.a2a(
              Math.max(50, Arrays.stream(sizes).sum() * 100 / (145 + random.nextInt(150))), sizes);
      for (Objective objective : Objective.values()) {
        assertThat(new Portfolio().solve(instance, UNAIDED.withObjective(objective)).value())
            .as("%s", instance)
            .isGreaterThanOrEqualTo(LowerBounds.of(instance).best(objective).value());
      }
    }
  }

  @Test
  void crossCheckNamesTwoSolversAndCatchesAFalseOptimum() {
    Instance instance = Instance.a2a(13, 6, 6, 4, 4, 3, 3, 2);
    assertThat(CrossCheck.confirm(instance, UNAIDED, new Choco().solve(instance, UNAIDED), 2))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .contains("choco");
    Result paper = Algorithm.named("paper").solve(instance);
    Result lie =
        new Result(
            Objective.COST,
            Status.OPTIMAL,
            paper.schema(),
            paper.cost(),
            paper.cost(),
            Proof.solver("liar"),
            "liar",
            "",
            List.of(),
            Duration.ZERO);
    assertThatThrownBy(() -> CrossCheck.confirm(instance, UNAIDED, lie, 2))
        .isInstanceOf(FaultException.class)
        .hasMessageContaining("contradict");
  }

  /**
   * Twins with several copies, on few reducers, are where a wrong order between them would lose a
   * schema.
   */
  @Test
  void orderingTwinsLosesNoSchema() {
    Random random = new Random(19);
    for (int round = 0; round < 130; round++) {
      long[] kinds = random.longs(1 + random.nextInt(3), 12, 41).toArray();
      long[] sizes =
          random.ints(round < 120 ? 6 : 7, 0, kinds.length).mapToLong(k -> kinds[k]).toArray();
      Instance instance =
          round % 3 > 0
              ? Instance.a2a(100, sizes)
              : Instance.x2y(
                  80, Arrays.copyOf(sizes, 3), Arrays.copyOfRange(sizes, 3, sizes.length));
      if (Feasibility.needsSearch(instance)) {
        assertAgreesOnEveryQuestion(alone("pattern-search"), instance, UNAIDED);
      }
    }
  }

  @Test
  void aTreeThatNeedsMoreThan63ReducersStaysOpen() {
    SearchContext search = new SearchContext(Samples.unit(12, 2), UNAIDED);
    Refuter patterns = TreeProver.refuters(search).get(0);
    assertThat(patterns.name()).isEqualTo("pattern-search");
    assertThat(patterns.attempt(Long.MAX_VALUE, ProofLog.off()).join(() -> false)).isFalse();
  }
}
