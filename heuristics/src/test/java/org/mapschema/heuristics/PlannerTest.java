package org.mapschema.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.testing.Samples;
import org.mapschema.heuristics.internal.Planning;

class PlannerTest {
  private static final Algorithm PLANNER = new Planner();
  private static final Options BRIEF =
      Options.defaults()
          .withThreads(1)
          .withIterationLimit(3000)
          .withTimeLimit(Duration.ofMinutes(5));

  private static Instance random(int inputs, long capacity, long least, long most) {
    return Instance.a2a(capacity, new Random(inputs).longs(inputs, least, most).toArray());
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void isValidAndNeverWorseThanThePaper(Objective objective) {
    Options options = BRIEF.withObjective(objective);
    for (Instance instance : Samples.of(12, 120, 2, 40)) {
      Result result = PLANNER.solve(instance, options);
      assertThat(SchemaVerifier.verify(instance, result.schema().orElseThrow()).violations())
          .isEmpty();
      assertThat(result.value())
          .as("%s", instance)
          .isLessThanOrEqualTo(Algorithm.named("paper").solve(instance, options).value());
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void repeatsExactlyWithOneThreadAndAnIterationLimit(Objective objective) {
    Options options = BRIEF.withObjective(objective).withIterationLimit(100_000);
    Function<Long, String> run =
        seed -> PLANNER.solve(random(30, 100, 10, 35), options.withSeed(seed)).schema().toString();
    assertThat(run.apply(5L)).isEqualTo(run.apply(5L)).isNotEqualTo(run.apply(6L));
  }

  @Test
  void stopsAtTheLowerBound() {
    Result result =
        PLANNER.solve(
            Samples.unit(26, 4),
            Options.defaults().withObjective(Objective.REDUCERS).withTimeLimit(Duration.ofDays(1)));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.reducerCount()).isEqualTo(59);
  }

  @Test
  void keepsToAReducerLimit() {
    Result result =
        PLANNER.solve(
            Instance.a2a(13, 6, 6, 4, 4, 3, 3, 2),
            BRIEF.withIterationLimit(100_000).withMaxReducers(8));
    assertThat(List.of(result.cost(), (long) result.reducerCount())).containsExactly(99L, 8L);
  }

  @Test
  void startsFromAGivenSchema() {
    Instance instance =
        Instance.a2a(1000, Longs.concat(random(40, 1000, 50, 150).sizes(), new long[] {0}));
    Result good = PLANNER.solve(instance, BRIEF.withIterationLimit(300_000));
    assertThat(PLANNER.solve(instance, BRIEF.withIterationLimit(0)).cost())
        .isGreaterThan(good.cost());
    assertThat(
            PLANNER
                .solve(instance, BRIEF.withIterationLimit(0).withStart(good.schema().orElseThrow()))
                .cost())
        .isEqualTo(good.cost());
    assertThatThrownBy(() -> PLANNER.solve(instance, BRIEF.withStart(Schema.of(new int[] {0, 1}))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("never meet");
  }

  @Test
  void largeInstancesComeCloseToTheBound() {
    long[] sizes = new Random(1).longs(30_000, 1, 1000).toArray();
    for (Instance instance :
        List.of(
            Instance.a2a(500_000, sizes),
            Instance.x2y(500_000, Arrays.copyOf(sizes, 9000), sizes),
            Instance.a2a(4_000_000, sizes))) {
      Result result = PLANNER.solve(instance, BRIEF);
      assertThat(result.cost()).isLessThan(result.lowerBound() / 100 * 126);
    }
  }

  @Test
  void aCancelledRunStillHasASchema() {
    assertThat(
            PLANNER
                .solve(
                    random(300, 100, 1, 50),
                    Options.defaults()
                        .withTimeLimit(Duration.ofDays(1))
                        .withCancellation(() -> true))
                .schema())
        .isPresent();
  }

  @Test
  void refusesASchemaTooLargeToHold() {
    assertThatThrownBy(() -> PLANNER.solve(Instance.a2a(60, Samples.repeat(30, 500_000))))
        .isInstanceOf(InputException.class)
        .message()
        .matches(".*MiB.*capacity \\d+ would work.*")
        .satisfies(
            message -> {
              long capacity = Long.parseLong(message.replaceAll(".*capacity (\\d+).*", "$1"));
              assertThat(PLANNER.whyNot(Instance.a2a(capacity, Samples.repeat(30, 500_000)), BRIEF))
                  .isEmpty();
            });
  }

  @Test
  void onlyASchemaOfOneReducerIsSaidToBeOne() {
    List<Instance> instances = new ArrayList<>(Samples.of(41, 300, 3, 9));
    instances.add(Samples.unit(4, 3));
    for (Instance instance : instances) {
      Result result =
          new Planner().solve(instance, Options.defaults().withThreads(1).withIterationLimit(50));
      assertThat(result.foundBy().matches(".*(one reducer|one block|nothing).*"))
          .as("%s: %s", instance, result.foundBy())
          .isEqualTo(result.reducerCount() == 1);
    }
  }

  @Test
  void theQuickestConstructionIsNearTheBound() {
    long[] sizes = new Random(42).longs(4000, 10, 50).toArray();
    for (Instance instance :
        List.of(
            Instance.a2a(12_000, sizes),
            Instance.x2y(12_000, sizes, sizes),
            Instance.x2y(12_000, sizes, new long[] {9}),
            Instance.x2y(12_000, new long[] {9}, sizes))) {
      Schema schema = Planning.constructed(instance, Duration.ZERO);
      assertThat(SchemaVerifier.verify(instance, schema).valid()).isTrue();
      assertThat(schema.cost(instance))
          .isLessThan(LowerBounds.of(instance).best(Objective.COST).value() * 5 / 4);
    }
  }
}
