package org.mapschema.core.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    // Each X meets one Y at a time, which volume alone does not show.

    Instance sides = Instance.x2y(10, Samples.repeat(3, 4), Samples.repeat(4, 3));
    assertThat(value(sides, "replication-packing", Objective.COST)).isEqualTo(60);
    assertThat(value(sides, "replication-packing", Objective.REDUCERS)).isEqualTo(6);
  }

  /** Mills's and Todorov's thresholds: so many blocks cover v/k, and nothing above it. */
  @ParameterizedTest
  @CsvSource({
    "3,3,2", "4,5,3", "5,9,5", "6,2,1", "7,7,3", "8,12,5", "9,5,2", "10,8,3", "11,14,5", "12,3,1",
    "13,13,4"
  })
  void fewReducersStepUpJustBeyondEachThreshold(long blocks, int v, int k) {
    assertThat(value(Samples.unit(1000 * v, 1000L * k), "few-reducers", Objective.REDUCERS))
        .isEqualTo(blocks);
    assertThat(value(Samples.unit(1000 * v + 1, 1000L * k), "few-reducers", Objective.REDUCERS))
        .isEqualTo(blocks + 1);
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

  @Test
  void theTraceBoundIsTightOnPlanesAndBitesJustBeyondThem() {
    for (int n : new int[] {2, 3, 4, 5, 7}) {
      int points = n * n + n + 1;
      long cost = 1000L * points * (n + 1);
      assertThat(value(Samples.unit(1000 * points, 1000L * (n + 1)), "trace", Objective.COST))
          .isEqualTo(cost);
      Instance beyond = Samples.unit(1000 * points + 100, 1000L * (n + 1));
      assertThat(value(beyond, "trace", Objective.COST))
          .isGreaterThan(value(beyond, "replication", Objective.COST));
    }
    // At s/q = 3.6 the first inequality gives 16,634, and the second a little more.
    assertThat(value(Samples.unit(3600, 1000), "trace", Objective.COST))
        .isBetween(16_680L, 16_750L);
  }

  @Test
  void wholeCopiesAddToTheArea() {
    Instance sides = Instance.x2y(100, Samples.repeat(1, 125), Samples.repeat(1, 125));
    assertThat(value(sides, "x2y-area", Objective.COST)).isEqualTo(625);
    assertThat(value(sides, "x2y-convex", Objective.COST)).isEqualTo(643);
  }

  /** Inputs sit on the points of a plane or a grid, and the capacity is the heaviest line. */
  @Test
  void noBoundExceedsAPlantedSchema() {
    Random random = new Random(4);
    int[][] differenceSets = {
      {0, 1}, {0, 1, 3}, {0, 1, 3, 9}, {0, 1, 4, 14, 16}, {0, 1, 3, 8, 12, 18}
    };
    for (int round = 0; round < 3000; round++) {
      int[] line = differenceSets[random.nextInt(differenceSets.length)];
      int points = line.length * (line.length - 1) + 1;
      long scale = random.nextBoolean() ? 1 : 1_000_000_007L;
      int noise = 1 + random.nextInt(1 + random.nextInt(40));
      int each = 1 + random.nextInt(12);
      int absent = random.nextInt(3) == 0 ? 0 : random.nextInt(line.length + 1);
      long[] weights = new long[points];
      LongStream.Builder sizes = LongStream.builder();
      for (int input = 0; input < points * each; input++) {
        if (!Ints.contains(Arrays.copyOf(line, Math.min(absent, points - 2)), input % points)) {
          long size = scale * 20 + random.nextLong(scale * noise);
          weights[input % points] += size;
          sizes.add(size);
        }
      }
      long[] loads =
          IntStream.range(0, points)
              .mapToLong(
                  shift -> Arrays.stream(line).mapToLong(p -> weights[(p + shift) % points]).sum())
              .toArray();
      assertAdmits(
          Instance.a2a(Longs.max(loads), sizes.build().toArray()),
          Arrays.stream(loads).sum(),
          points);

      int rows = 1 + random.nextInt(5);
      int columns = 1 + random.nextInt(5);
      long[] x = random.longs((long) rows * each, 1 + random.nextInt(20), 21L + noise).toArray();
      long[] y = random.longs((long) columns * each, 20, 20L + noise).toArray();
      assertAdmits(
          Instance.x2y(heaviestBin(x, rows) + heaviestBin(y, columns), x, y),
          Arrays.stream(x).sum() * columns + Arrays.stream(y).sum() * rows,
          rows * columns);
    }
  }

  private static long heaviestBin(long[] sizes, int bins) {
    long[] loads = new long[bins];
    IntStream.range(0, sizes.length).forEach(i -> loads[i % bins] += sizes[i]);
    return Longs.max(loads);
  }

  private static void assertAdmits(Instance instance, long cost, int reducers) {
    LowerBounds bounds = LowerBounds.of(instance);
    assertThat(bounds.best(Objective.COST).value()).as("%s", instance).isLessThanOrEqualTo(cost);
    assertThat(bounds.best(Objective.REDUCERS).value())
        .as("%s", instance)
        .isLessThanOrEqualTo(reducers);
  }

  @Test
  void noBoundOnListedPairsOrFleetsExceedsTheOptimum() {
    Multiset<String> decisive = HashMultiset.create();
    for (Instance instance :
        Iterables.concat(
            Samples.listed(11, 600, 3, 7),
            Samples.onFleets(12, 600, 3, 5),
            Samples.onFleets(13, 20, 6, 6))) {
      for (Objective objective : Objective.values()) {
        long optimum = BruteForce.optimum(instance, objective);
        Bound bound = LowerBounds.of(instance).best(objective);
        assertThat(bound.value()).as("%s", instance).isLessThanOrEqualTo(optimum);
        decisive.add(bound.name());
        if (LowerBounds.obstacle(instance).isPresent()) {
          assertThat(optimum).as("%s", instance).isEqualTo(BruteForce.NONE);
          decisive.add("obstacle");
        }
      }
    }
    assertThat(decisive)
        .contains("cut", "connected-parts", "fleet-replication", "fleet-area", "obstacle");
  }

  @Test
  void theBoundsOnListedPairsAndFleetsAreAsStrongAsTheirStatements() {
    Instance path = Samples.where(Samples.unit(22, 4), (a, b) -> b == a + 1);
    assertThat(value(path, "connected-parts", Objective.COST)).isEqualTo(28);
    Instance cliques = Samples.where(Samples.unit(28, 4), (a, b) -> a / 14 == b / 14);
    assertThat(value(cliques, "connected-parts", Objective.COST)).isEqualTo(140);
    Instance nearlyBipartite =
        Samples.where(Samples.unit(50, 10), (a, b) -> (a < 20 && b >= 20) || b == 1);
    assertThat(value(nearlyBipartite, "cut", Objective.COST)).isEqualTo(240);
    Instance fleet = Samples.onFleet(Samples.unit(20, 1), "10x2 4");
    assertThat(value(fleet, "fleet-replication", Objective.COST)).isEqualTo(60);
    assertThat(value(fleet, "fleet-area", Objective.COST)).isEqualTo(80);
    assertThat(LowerBounds.obstacle(Samples.onFleet(Instance.a2a(1, 5, 5, 5, 1), "10x2 6")))
        .hasValueSatisfying(
            reason -> assertThat(reason).contains("exceed 6", "at least 3", "has 2"));
  }

  @Test
  void eachConnectedPartGetsEveryTheorem() {
    long[] part = Samples.sizes("19 18x2 17 15x2 12x3 11 10");
    Instance twice =
        Samples.where(Instance.a2a(100, Longs.concat(part, part)), (a, b) -> a / 11 == b / 11);
    assertThat(value(twice, "connected-parts", Objective.COST)).isEqualTo(2 * 377);

    // These have many pairs, but only one kind of input each.
    Instance large = Samples.unit(1440, 200);
    assertThat(
            value(
                Samples.where(large, (a, b) -> a / 720 == b / 720),
                "connected-parts",
                Objective.COST))
        .isEqualTo(2 * value(Samples.unit(720, 200), "trace", Objective.COST));

    Instance onePart = Samples.where(Samples.unit(14, 4), (a, b) -> b > 1);
    assertThat(value(onePart, "connected-parts", Objective.COST))
        .isEqualTo(value(onePart, "replication", Objective.COST));
  }

  @Test
  void theFleetsBoundsFillOneReducerAfterAnother() {
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      Instance fleet =
          Samples.onFleet(
              Instance.a2a(1, random.longs(8 + random.nextInt(20), 2, 7).toArray()),
              "30x" + (1 + random.nextInt(3)) + " 20x" + (1 + random.nextInt(9)) + " 12");
      long cost = 0;
      long squares = 0;
      for (int i = 0; i < fleet.inputCount(); i++) {
        int copies = 0;
        for (long unmet = fleet.partnerSize(i); unmet > 0; copies++) {
          unmet -= fleet.room().capacityAt(copies) - fleet.size(i);
        }
        cost += copies * fleet.size(i);
        squares += fleet.size(i) * (fleet.partnerSize(i) + copies * fleet.size(i));
      }
      long area = 0;
      for (int rank = 0; squares > 0; rank++) {
        for (long load = 0; load < fleet.room().capacityAt(rank) && squares > 0; load++, area++) {
          squares -= fleet.room().capacityAt(rank);
        }
      }
      assertThat(
              List.of(
                  value(fleet, "fleet-replication", Objective.COST),
                  value(fleet, "fleet-area", Objective.COST)))
          .as("%s", fleet)
          .containsExactly(cost, area);
    }
  }

  @Test
  void aFleetCanHaveTooFewReducers() {
    assertThat(LowerBounds.obstacle(Samples.onFleet(Samples.unit(7, 3), "3x6")))
        .hasValueSatisfying(reason -> assertThat(reason).contains("at least 7", "has 6"));
    assertThat(LowerBounds.obstacle(Samples.onFleet(Samples.unit(7, 3), "3x7"))).isEmpty();
  }

  @Test
  void leastCopiesComeFromPackingAndKeepTheOrderOfTheInputs() {
    // By volume, two copies of the 4 would do; but no two of the 4s fit beside it.
    assertThat(LowerBounds.leastCopies(Instance.a2a(11, 1, 4, 4, 4, 4)))
        .containsExactly(2, 3, 3, 3, 3);
  }
}
