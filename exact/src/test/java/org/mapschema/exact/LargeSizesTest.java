package org.mapschema.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Formulation;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.testing.Samples;
import org.mapschema.exact.internal.SlotBound;

/** Sizes at which 64 bits, or a double's 53, run out. */
class LargeSizesTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(2));

  @ParameterizedTest
  @CsvSource({"auto,COST", "auto,REDUCERS", "heuristic,COST", "heuristic,REDUCERS", "paper,COST"})
  void aCostBeyondOurArithmeticIsRefusedWithOrWithoutTheTheorems(String name, Objective objective) {
    // C(70,4,2) = 403, so the limit is feasible; but such a schema costs 2.2 * 10^19.
    Instance instance =
        Instance.a2a(
            56_000_000_000_000_004L, Samples.sizes("14000000000000001x35 14000000000000000x35"));
    Options limited = OPTIONS.withObjective(objective).withMaxReducers(403);
    for (Options options : List.of(limited, limited.without(Technique.BOUNDS))) {
      assertThatThrownBy(() -> Algorithm.named(name).solve(instance, options))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("10^18");
    }
  }

  @Test
  void slotsAreExactWhereTwiceTheCostOverflows() {
    Instance instance =
        Instance.a2a(56_000_000_000_000_004L, Samples.repeat(14_000_000_000_000_001L, 70));
    assertThat(SlotBound.of(instance, OPTIONS, 9_000_000_000_000_000_000L)).isEqualTo(321);
    assertThat(SlotBound.of(Samples.unit(100_000, 2), OPTIONS, 9_999_900_000L))
        .isEqualTo(4_999_950_000L);
  }

  @Test
  void aWastefulSchemaIsKnownByItsCost() {
    Instance instance =
        Instance.a2a(
            300_000_000_000_000_000L, 100_000_000_000_000_000L, 100_000_000_000_000_000L, 1);
    int[][] repeated = Stream.generate(() -> new int[] {0, 1}).limit(47).toArray(int[][]::new);
    assertThat(Costs.canState(instance, Schema.of(repeated))).isFalse();
    assertThat(Costs.canState(instance, Schema.of(Arrays.copyOf(repeated, 46)))).isTrue();
  }

  private static Instance sides(String x, String y, long capacity) {
    return Instance.x2y(capacity, Samples.sizes(x), Samples.sizes(y));
  }

  @Test
  void scipKeepsItsBoundBelowASchemaOfFullReducers() {
    Instance instance =
        sides(
            "4479855688 5053588398",
            "2284987220 1084552790 755318503 1409505816 912482075 1275506126 2127066755 695720901"
                + " 898882186 1086164860 1741691873 2106133468 809313219",
            17969248470L);
    assertThat(new Portfolio().solve(instance, OPTIONS).lowerBound()).isEqualTo(45006085522L);
    Result result = new Ilp().solve(instance, OPTIONS.withTimeLimit(Duration.ofSeconds(2)));
    assertThat(result.lowerBound()).isLessThanOrEqualTo(45006085522L);
    assertThat(result.cost()).isGreaterThanOrEqualTo(45006085522L);
  }

  @Test
  void scipFindsTheOptimumOfFullReducersAndSaysThatItRounded() {
    Instance instance =
        sides(
            "2277338583 1125139937",
            "1962505324 420981994 454744542 467439479 388677243",
            5312647147L);
    Result result =
        new Ilp()
            .solve(
                instance,
                OPTIONS.withFormulation(Formulation.ASSIGNMENT).without(Technique.WARM_START));
    assertThat(List.of(result.cost(), result.lowerBound())).containsOnly(12461810946L);
    assertThat(result.notes())
        .singleElement()
        .asString()
        .contains("floating point", "rounded down");
  }

  /** Both kinds of cut are needed here: rounding hides overloads, and ties the costs. */
  @ParameterizedTest
  @CsvSource({
    "SET_COVER,10000",
    "ASSIGNMENT,10000",
    "SET_COVER,10000000000000000",
    "ASSIGNMENT,10000000000000000"
  })
  void scipTellsNearTiesApart(Formulation formulation, long scale) {
    Random random = new Random(scale);
    Options unaided =
        OPTIONS.withFormulation(formulation).without(Technique.WARM_START, Technique.BOUNDS);
    for (Instance small : Samples.of(31, 16, 4, 5)) {
      long factor = scale / small.capacity() + 1;
      long[] sizes =
          Arrays.stream(small.sizes()).map(size -> size * factor + random.nextInt(3)).toArray();
      long capacity = small.capacity() * factor + 4;
      int x = small.xCount();
      Instance instance =
          x == 0
              ? Instance.a2a(capacity, sizes)
              : Instance.x2y(
                  capacity, Arrays.copyOf(sizes, x), Arrays.copyOfRange(sizes, x, sizes.length));
      for (Objective objective : Objective.values()) {
        SolversTest.assertAgrees(new Ilp(), instance, unaided.withObjective(objective));
      }
    }
    Instance justOver = Instance.a2a(3 * scale + 1, scale + 1, scale + 1, scale + 1, scale, scale);
    SolversTest.assertAgrees(new Ilp(), justOver, unaided);
    SolversTest.assertAgrees(new Ilp(), justOver, unaided.withObjective(Objective.REDUCERS));
  }
}
