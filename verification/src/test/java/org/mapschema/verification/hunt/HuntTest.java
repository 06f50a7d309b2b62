package org.mapschema.verification.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.verification.compare.Conjecture;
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

  @Test
  void beyondProofsTheRatioIsToAVerifiedSchema() {
    Catch worst =
        new Hunt(
                Algorithm.named("bin-pairs"),
                OPTIONS.withIterationLimit(60).withTimeLimit(Duration.ofSeconds(20)),
                100,
                30,
                Yardstick.bestKnown())
            .run()
            .orElseThrow();
    Schema best = worst.optimum().schema().orElseThrow();
    assertThat(SchemaVerifier.verify(worst.instance(), best).valid()).isTrue();
    assertThat(worst.ratio().orElseThrow())
        .isEqualByComparingTo(
            Ratio.of(
                Algorithm.named("bin-pairs").solve(worst.instance()).cost(),
                best.cost(worst.instance())))
        .isGreaterThan(Ratio.of(1, 1));
  }

  @Test
  void aFalseConjectureIsBrokenAndThePapersGuaranteeIsNot() {
    Function<Yardstick, Ratio> worst =
        yardstick ->
            new Hunt(
                    Algorithm.named("bin-pairs"), OPTIONS.withIterationLimit(300), 7, 30, yardstick)
                .run()
                .orElseThrow()
                .score()
                .orElseThrow();
    assertThat(worst.apply(Yardstick.of(Conjecture.parse("2 s^2/q"))))
        .isGreaterThan(Ratio.of(1, 1));
    assertThat(worst.apply(Yardstick.guarantee(true))).isBetween(Ratio.of(1, 2), Ratio.of(1, 1));
  }
}
