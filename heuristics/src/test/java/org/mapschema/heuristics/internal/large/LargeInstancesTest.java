package org.mapschema.heuristics.internal.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mapschema.core.testing.Samples.atSpread;
import static org.mapschema.core.testing.Samples.logNormal;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;
import org.mapschema.heuristics.Planner;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Spread;

class LargeInstancesTest {
  private static final Options BRIEF =
      Options.defaults()
          .withThreads(1)
          .withIterationLimit(20_000)
          .withTimeLimit(Duration.ofMinutes(5));

  private static long cost(Instance instance) {
    return new Planner().solve(instance, BRIEF.withIterationLimit(300)).cost();
  }

  @ParameterizedTest
  @CsvSource({"49000,7000,56", "100000,20000,30", "26000,4000,59", "27380,740,1406"})
  void aBlowUpIsNoWorseThanTheSmallInstance(int inputs, long capacity, int reducers) {
    assertThat(
            new Planner()
                .solve(Samples.unit(inputs, capacity), BRIEF.withObjective(Objective.REDUCERS))
                .reducerCount())
        .isLessThanOrEqualTo(reducers);
  }

  @Test
  void soIsTheBlowUpOfUnequalSizes() {
    long[] small = {6, 6, 4, 4, 3, 3, 2};
    Instance blownUp =
        Instance.a2a(
            13 * 400,
            Arrays.stream(small)
                .flatMap(size -> Arrays.stream(Samples.repeat(size, 400)))
                .toArray());
    assertThat(new Planner().solve(blownUp, BRIEF.withIterationLimit(100_000)).cost())
        .isLessThanOrEqualTo(400 * BruteForce.optimum(Instance.a2a(13, small), Objective.COST));
  }

  /** One more input, at each count where the planner changes its ways, costs about its share. */
  @ParameterizedTest
  @ValueSource(ints = {249, 2000, 20_000})
  void anInputMoreIsNoCliff(int count) {
    long[] sizes = logNormal(count + 1, count);
    for (double spread : new double[] {6.4, 21}) {
      Instance more = atSpread(sizes, spread);
      long fewer = cost(Instance.a2a(more.capacity(), Arrays.copyOf(sizes, count)));
      assertThat(cost(more)).as("s/q = %s", spread).isBetween(fewer * 98 / 100, fewer * 103 / 100);
    }
  }

  @Test
  void moreCapacityCostsNoMore() {
    long[] sizes = logNormal(2500, 1);
    long best = Long.MAX_VALUE;
    for (double spread = 24; spread > 12; spread -= 0.9) {
      long cost = cost(atSpread(sizes, spread));
      assertThat(cost - cost / 200).as("s/q = %s", spread).isLessThanOrEqualTo(best);
      best = Math.min(best, cost);
    }
  }

  @Test
  void aWeightedPlaneLeavesLinesOut() {
    Result result =
        new Planner()
            .solve(
                atSpread(logNormal(2500, 2), 4.4),
                BRIEF.withObjective(Objective.REDUCERS).withIterationLimit(150_000));
    assertThat(result.reducerCount()).isLessThanOrEqualTo(27);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void everyShapeOfAPlaneFillsToAValidSchema(Objective objective) {
    SplittableRandom random = new SplittableRandom(3);
    for (int round = 0; round < 60; round++) {
      Instance instance =
          new Normalised(atSpread(logNormal(200, round), 1.6 + random.nextDouble(4))).instance();
      PlaneShape shape = new PlaneShape(2 + random.nextInt(4));
      for (int move = 0; move < round % 12 + 1; move++) {
        shape.weigh(Spread.of(instance), 0.01);
        shape.mutate(random, round % 2 == 0);
      }
      shape.weigh(Spread.of(instance), 0.01);
      if (shape.weight > 0) {
        assertThat(
                SchemaVerifier.verify(
                        instance, PlaneFilling.plan(instance, objective, shape).build())
                    .violations())
            .isEmpty();
      }
    }
  }

  @Test
  void theWeightsOfTheFanoPlaneAreThirds() {
    PlaneShape fano = new PlaneShape(2);
    fano.weigh(9, 0);
    assertThat(fano.weight).isCloseTo(7.0 / 3, Offset.offset(1e-5));
    assertThat(fano.cost).isCloseTo(7, Offset.offset(1e-5));
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void searchingThePartsImprovesOnTheConstructions(Objective objective) {
    Instance instance = atSpread(logNormal(2100, 4), 70);
    Options options = BRIEF.withObjective(objective);
    Result searched = new Planner().solve(instance, options.withIterationLimit(50_000));
    assertThat(searched.foundBy()).contains("its groups searched");
    assertThat(searched.value())
        .isLessThan(new Planner().solve(instance, options.withIterationLimit(0)).value());
  }

  /**
   * With a large input, heavy tails, or a few sizes, the planner's own verification is the check.
   */
  @Test
  void oddLargeInstancesGetValidSchemas() {
    Random random = new Random(5);
    for (int round = 0; round < 12; round++) {
      long[] sizes =
          round % 3 == 0
              ? random.longs(2200, 7, 10).toArray()
              : logNormal(round % 2 == 0 ? 300 : 2200, round);
      long q = Math.max(6000, Arrays.stream(sizes).sum() / (2 + random.nextInt(20)));
      sizes[0] = round % 4 == 0 ? q - Longs.max(sizes) : round % 4 == 1 ? q / 2 : 0;
      Instance instance = round == 7 ? Instance.x2y(q, sizes, sizes) : Instance.a2a(q, sizes);
      Options options =
          BRIEF
              .withIterationLimit(500)
              .withObjective(round / 2 % 2 == 0 ? Objective.COST : Objective.REDUCERS);
      assertThat(new Planner().solve(instance, options).value())
          .isLessThanOrEqualTo(Algorithm.named("paper").solve(instance, options).value());
    }
  }

  /** The planner leaves these out where it has a schema below 1.45 s^2/q. */
  @ParameterizedTest
  @ValueSource(longs = {2, 3, 5, 7, 40})
  void thePapersHalvingAlgorithmsStayAboveWhatThePlannerAssumes(long k) {
    for (Instance instance :
        List.of(
            Samples.unit((int) (100 * k), k),
            Instance.a2a(60 * k, new Random(k).longs(160 * k, 20, 61).toArray()))) {
      for (String name : List.of("bin-pairs", "teams", "triples", "two-step", "hybrid")) {
        if (Algorithm.named(name).whyNot(instance, BRIEF).isEmpty()) {
          assertThat(
                  100 * Algorithm.named(name).solve(instance, BRIEF).cost() * instance.capacity())
              .as(name)
              .isGreaterThanOrEqualTo(145 * instance.totalSize() * instance.totalSize());
        }
      }
    }
  }

  @Test
  void aTileRepeatsToAValidSchemaWithinItsPrice() {
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      Instance instance =
          new Normalised(
                  Instance.x2y(
                      100,
                      random.longs(4 + random.nextInt(40), 20, 60).toArray(),
                      random.longs(4 + random.nextInt(40), 15, 41).toArray()))
              .instance();
      Tiling tiling = new Tiling(instance, 3 + random.nextInt(9));
      Schema ofTile =
          new Planner().solve(tiling.tile, BRIEF.withIterationLimit(50)).schema().orElseThrow();
      Plan plan = tiling.repeating(ofTile);
      Schema schema = plan.build();
      assertThat(SchemaVerifier.verify(instance, schema).violations()).as("%s", instance).isEmpty();
      assertThat(schema.cost(instance)).isLessThanOrEqualTo(plan.cost());
      assertThat((long) schema.reducerCount()).isLessThanOrEqualTo(plan.reducers());
    }
  }

  @Test
  void aSearchedTileImprovesOnTheSplitsOfALargeX2y() {
    Random random = new Random(8);
    Instance instance =
        Instance.x2y(
            1000, random.longs(2200, 260, 401).toArray(), random.longs(40, 260, 401).toArray());
    Result searched = new Planner().solve(instance, BRIEF.withIterationLimit(2_000_000));
    assertThat(searched.foundBy()).contains("tile");
    assertThat(searched.cost())
        .isLessThan(new Planner().solve(instance, BRIEF.withIterationLimit(0)).cost());
  }
}
