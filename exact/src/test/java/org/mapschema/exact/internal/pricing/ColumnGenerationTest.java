package org.mapschema.exact.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.Samples;
import org.mapschema.exact.internal.model.LinearModel;
import org.mapschema.exact.internal.ortools.CpSatProver;
import org.mapschema.exact.internal.ortools.Natives;
import org.mapschema.exact.internal.tree.PackingTable;
import org.mapschema.heuristics.internal.construct.OneSided;

class ColumnGenerationTest {
  @BeforeAll
  static void loadGlop() {
    assertThat(Natives.failure()).isEmpty();
  }

  private static long priced(Instance instance, Objective objective) {
    SearchContext search =
        new SearchContext(
            instance,
            Options.defaults().withObjective(objective).withTimeLimit(Duration.ofMinutes(2)));
    PairPrices.raiseBound(search, BinPackingProver.leastCopies(search, () -> false), () -> false);
    return search.lower();
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void neverExceedsTheOptimumAndOftenBeatsTheTheorems(Objective objective) {
    List<Instance> instances = new ArrayList<>(Samples.of(19, 120, 4, 10));
    Random random = new Random(20);
    IntStream.range(0, 10)
        .forEach(
            i ->
                instances.add(
                    Instance.x2y(
                        1L << 33,
                        random.longs(5, 1L << 28, 1L << 32).toArray(),
                        random.longs(5, 1L << 28, 1L << 32).toArray())));
    int better = 0;
    for (Instance instance :
        instances.stream()
            .filter(Feasibility::needsSearch)
            .map(sample -> new Normalised(sample).instance())
            .toList()) {
      long bound = priced(instance, objective);
      assertThat(bound)
          .as("%s", instance)
          .isLessThanOrEqualTo(
              Algorithm.named("auto")
                  .solve(instance, Options.defaults().withObjective(objective))
                  .value());
      better += bound > LowerBounds.of(instance).best(objective).value() ? 1 : 0;
    }
    assertThat(better).isGreaterThan(5);
  }

  @Test
  void binPackingIsSolvedExactly() {
    Random random = new Random(21);
    for (int round = 0; round < 60; round++) {
      long scale = round % 5 == 0 ? 10_000_019 : 1;
      Instance instance =
          new Normalised(
                  Instance.x2y(
                      100 * scale + 1,
                      random.longs(9 + random.nextInt(8), 15 * scale, 60 * scale).toArray(),
                      new long[] {1}))
              .instance();
      OneSided packing = OneSided.of(instance).orElseThrow();
      SearchContext search =
          new SearchContext(
              instance,
              Options.defaults()
                  .withObjective(Objective.REDUCERS)
                  .withTimeLimit(Duration.ofMinutes(2)));
      BinPackingProver.prove(search, packing, search::isOver);
      long fewest = new PackingTable(instance, () -> false).copiesBeyond(packing.hub(), 0);
      assertThat(List.of(search.lower(), search.cutoff())).as("%s", instance).containsOnly(fewest);
      assertThat(SchemaVerifier.verify(instance, search.best().orElseThrow().schema()).violations())
          .isEmpty();
    }
  }

  @Test
  void theUsableBinsSufficeForABestPacking() {
    Random random = new Random(22);
    for (int round = 0; round < 60; round++) {
      Instance instance =
          new Normalised(Instance.x2y(101, random.longs(14, 15, 60).toArray(), new long[] {1}))
              .instance();
      long fewest = new PackingTable(instance, () -> false).copiesBeyond(14, 0);
      PackingPrices prices = new PackingPrices(Copies.partners(instance, 14), 100);
      assertThat(prices.bound(0, List.of(), () -> false)).isBetween(fewest - 1, fewest);
      LinearModel model =
          LinearModel.ofPatterns(prices.usableBins(fewest, 100_000).orElseThrow(), prices.demands);
      assertThat(
              CpSatProver.minimise(
                  model,
                  new SearchContext(instance, Options.defaults()),
                  1,
                  () -> false,
                  values -> {}))
          .isEqualTo(fewest);
    }
  }
}
