package org.mapschema.heuristics.internal.construct;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.Samples;

class PlansTest {
  @ParameterizedTest
  @EnumSource(Objective.class)
  void everyCandidateIsValid(Objective objective) {
    for (Instance sample :
        Iterables.concat(Samples.of(9, 150, 3, 40), Samples.of(10, 12, 100, 200))) {
      if (Feasibility.needsSearch(sample)) {
        Instance instance = new Normalised(sample).instance();
        for (boolean hurry : new boolean[] {false, true}) {
          assertThat(Plans.of(instance, instance.capacity(), objective, () -> hurry))
              .as("%s", instance)
              .isNotEmpty()
              .allMatch(
                  plan ->
                      SchemaVerifier.verify(instance, plan.build()).valid()
                          && plan.build().reducerCount() <= plan.reducers());
        }
      }
    }
  }

  @Test
  void theGreedyCoverIsValidAndCloseToTheBoundForLargeInputs() {
    Instance instance =
        new Normalised(Instance.a2a(1000, new Random(1).longs(700, 1, 501).toArray())).instance();
    Verdict verdict =
        SchemaVerifier.verify(instance, new UnmetPairs(instance).cover(() -> false).orElseThrow());
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.cost())
        .isLessThan(LowerBounds.of(instance).best(Objective.COST).value() / 10 * 11);
  }

  @Test
  void repackingBeatsFirstFitOnTriplets() {
    Random random = new Random(3);
    long[] sizes =
        Stream.generate(
                () -> {
                  long first = 380L + random.nextInt(110);
                  long second = 250L + random.nextInt((int) (1000 - first) / 2 - 249);
                  return LongStream.of(first, second, 1000 - first - second);
                })
            .limit(40)
            .flatMapToLong(triplet -> triplet)
            .toArray();
    int[] order = Items.largestFirst(sizes, Items.range(0, sizes.length));
    Repacking repacking = new Repacking(sizes, order, 1000, new SplittableRandom(1));
    assertThat(repacking.best().length).isGreaterThan(43);
    repacking.improve(40, 50_000_000, Long.MAX_VALUE);
    assertThat(repacking.best().length).isLessThanOrEqualTo(41);
    assertThat(Ints.concat(repacking.best()))
        .containsExactlyInAnyOrder(Items.range(0, sizes.length));
    assertThat(Arrays.asList(repacking.best()))
        .allMatch(bin -> Items.total(sizes, Items.pick(order, bin)) <= 1000);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aPlanWithAHubCoversAllButTheHubsOwnPairs(Objective objective) {
    Random random = new Random(11);
    for (Instance sample :
        Iterables.concat(
            Samples.of(11, 120, 4, 60),
            List.of(
                Samples.unit(80, 30), Instance.a2a(9000, random.longs(2000, 1, 20).toArray())))) {
      if (sample.problem() == Problem.A2A && Feasibility.needsSearch(sample)) {
        Instance instance = new Normalised(sample).instance();
        PlanContext context =
            new PlanContext(instance, instance.capacity(), objective, () -> false);
        int[] hub =
            IntStream.range(1, instance.inputCount())
                .filter(unused -> random.nextInt(5) < 2)
                .toArray();
        int[][] cells =
            IntStream.range(0, instance.inputCount())
                .filter(i -> !Ints.contains(hub, i))
                .mapToObj(i -> new int[] {i})
                .toArray(int[][]::new);
        Plan both =
            Plan.of(
                "both",
                List.of(
                    HubPlans.of(context, new Part(context, cells, hub), 1),
                    new AllPairsPlans(context).best(hub, 1)));
        assertThat(SchemaVerifier.verify(instance, both.build()).violations())
            .as("%s", instance)
            .isEmpty();
      }
    }
  }

  /** Four cells of a third and a hub of three make the Fano plane without one line. */
  @Test
  void aHubRidesInTheReducersOfItsGroup() {
    PlanContext context = new PlanContext(Samples.unit(700, 300), 300, Objective.COST, () -> false);
    assertThat(new HubPlans(context).best(Items.range(0, 400), Items.range(400, 700), 1).reducers())
        .isEqualTo(6);
  }

  @Test
  void aHubAsLightAsOneGrainStillMeetsItself() {
    Instance hub = Samples.unit(1600, 40_000);
    PlanContext context = new PlanContext(hub, hub.capacity(), Objective.COST, () -> false);
    assertThat(
            SchemaVerifier.verify(
                    hub, HubPlans.of(context, Part.ofHub(context, Items.range(0, 1600)), 1).build())
                .violations())
        .isEmpty();
  }
}
