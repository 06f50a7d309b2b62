package org.mapschema.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Technique;
import org.mapschema.core.testing.Samples;
import org.mapschema.exact.internal.Scope;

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
    assertThat(new Scope(instance, OPTIONS, 9_000_000_000_000_000_000L).slots()).isEqualTo(321);
    assertThat(new Scope(Samples.unit(100_000, 2), OPTIONS, 9_999_900_000L).slots())
        .isEqualTo(4_999_950_000L);
  }

  @Test
  void oneWastefulSchemaDoesNotSpoilTheBestOfThePaper() {
    // Algorithm 3 costs 1.2 * 10^19 here.
    Result result =
        Algorithm.named("paper")
            .solve(Instance.a2a(7_000_000_000_000L, Samples.repeat(3_500_000_000_000L, 512)));
    assertThat(result.cost()).isEqualTo(512 * 511 * 3_500_000_000_000L);
  }
}
