package org.mapschema.core.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;

class LowerBoundsTest {
  private static long value(Instance instance, String name, Objective objective) {
    return LowerBounds.of(instance).all().stream()
        .filter(b -> b.name().equals(name) && b.objective() == objective)
        .findFirst()
        .orElseThrow()
        .value();
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void noBoundExceedsTheOptimum(Objective objective) {
    for (Instance instance : Iterables.concat(Samples.of(2, 1500, 2, 6), Samples.of(3, 60, 7, 7))) {
      assertThat(LowerBounds.of(instance).best(objective).value())
          .as("%s", instance)
          .isLessThanOrEqualTo(BruteForce.optimum(instance, objective));
    }
  }

  @Test
  void knownValues() {
    assertThat(value(Instance.a2a(100, 20, 20, 20, 19, 19, 18, 18), "replication", Objective.COST))
        .isEqualTo(268);
    assertThat(value(Instance.a2a(100, 20, 20, 20, 19, 19, 18, 18), "paper-a2a", Objective.COST))
        .isEqualTo(180);
    assertThat(
            value(
                Instance.a2a(100, 19, 18, 18, 17, 15, 15, 12, 12, 12, 11, 10),
                "few-copies",
                Objective.COST))
        .isEqualTo(377);
    assertThat(value(Samples.unit(14, 4), "schoenheim", Objective.REDUCERS)).isEqualTo(18);
    assertThat(value(Samples.unit(14, 4), "paper-equal", Objective.REDUCERS)).isEqualTo(12);
    assertThat(value(Samples.unit(28, 11), "few-reducers", Objective.REDUCERS)).isEqualTo(10);
    Instance sides = Instance.x2y(10, Samples.repeat(1, 20), Samples.repeat(1, 30));
    assertThat(value(sides, "paper-x2y", Objective.COST)).isEqualTo(120);
    assertThat(value(sides, "x2y-area", Objective.COST)).isEqualTo(240);
    assertThat(LowerBounds.ofBinSchemas(Instance.a2a(4, 2, 2, 2, 1, 1, 1, 1), 2)).isEqualTo(40);
  }

  @Test
  void eachTheoremIsAsStrongAsItsStatement() {
    long[] few = Samples.repeat(1, 2);
    long[] many = Samples.repeat(1, 30);
    assertThat(value(Instance.x2y(10, few, many), "x2y-area", Objective.COST)).isEqualTo(38);
    assertThat(value(Instance.x2y(10, many, few), "x2y-area", Objective.COST)).isEqualTo(38);
    assertThat(value(Instance.a2a(8, Samples.repeat(2, 14)), "paper-equal", Objective.REDUCERS))
        .isEqualTo(12);
    assertThat(value(Samples.unit(7, 3), "few-copies", Objective.COST)).isEqualTo(21);
    // Each X meets one Y at a time, so its 12 copies of size 3 share rooms of 6.
    Instance sides = Instance.x2y(10, Samples.repeat(3, 4), Samples.repeat(4, 3));
    assertThat(value(sides, "replication-packing", Objective.COST)).isEqualTo(60);
    assertThat(value(sides, "replication-packing", Objective.REDUCERS)).isEqualTo(6);
  }

  @Test
  void namesTheSimplestTheoremThatSuits() {
    assertThat(LowerBounds.of(Samples.unit(7, 3)).best(Objective.COST).name())
        .isEqualTo("replication");
    assertThat(LowerBounds.of(Samples.unit(7, 3)).all())
        .extracting(Bound::name)
        .doesNotContain("x2y-area");
    assertThat(LowerBounds.of(Instance.a2a(9, 1, 2)).all())
        .extracting(Bound::name)
        .containsOnly("replication", "paper-a2a");
  }

  @Test
  void anInstanceWithoutASchemaHasNoBounds() {
    Instance tight = Instance.a2a(4, 3, 2, 1);
    assertThatThrownBy(() -> LowerBounds.of(tight))
        .isInstanceOf(InputException.class)
        .hasMessage(LowerBounds.obstacle(tight).orElseThrow());
  }

  @Test
  void projectivePlanesMeetTheFewCopiesBound() {
    for (int n : new int[] {2, 3, 4, 5, 7}) {
      int points = n * n + n + 1;
      assertThat(LowerBounds.of(Samples.unit(points, n + 1)).best(Objective.COST).value())
          .isEqualTo(points * (n + 1L));
    }
  }

  @Test
  void refusesCostsBeyondItsArithmetic() {
    long half = Instance.MAX_TOTAL_SIZE / 2;
    assertThat(LowerBounds.of(Instance.a2a(2 * half, half, half)).best(Objective.COST).value())
        .isEqualTo(2 * half);
    Instance huge =
        Instance.a2a(200_000_000_000_000_000L, Samples.repeat(100_000_000_000_000_000L, 10));
    assertThatThrownBy(() -> LowerBounds.of(huge))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("10^18");
  }
}
