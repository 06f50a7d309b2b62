package org.mapschema.verification.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.verification.compare.Outcome;
import org.mapschema.verification.compare.Ratio;

class HuntTest {
  private static final Options OPTIONS =
      Options.defaults().withIterationLimit(1500).withTimeLimit(Duration.ofMinutes(5));

  @Test
  void findsABadInstanceWhoseOptimumIsTrue() {
    Catch worst = new Hunt(Algorithm.named("bin-pairs"), OPTIONS, 6, 30).run().orElseThrow();
    assertThat(worst.optimum().cost())
        .isEqualTo(BruteForce.optimum(worst.instance(), Objective.COST));
    assertThat(worst.result().orElseThrow().cost())
        .isEqualTo(Algorithm.named("bin-pairs").solve(worst.instance()).cost());
    assertThat(worst.ratio().orElseThrow()).isBetween(Ratio.of(3, 2), Ratio.of(4, 1));
  }

  @Test
  void aFailureIsTheWorstCatchAndIsShrunk() {
    Algorithm forgetful =
        new Construction() {
          @Override
          public String name() {
            return "forgetful";
          }

          @Override
          public Schema build(Instance instance, Options options) {
            return instance.inputCount() >= 5
                ? Schema.of()
                : Algorithm.named("paper").solve(instance).schema().orElseThrow();
          }
        };
    Catch worst = new Hunt(forgetful, OPTIONS, 8, 30).run().orElseThrow();
    assertThat(worst.outcome()).isEqualTo(Outcome.INVALID);
    assertThat(worst.instance().sizes()).containsExactly(1, 1, 1, 1, 1);
  }
}
