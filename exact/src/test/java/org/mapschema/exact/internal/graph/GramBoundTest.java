package org.mapschema.exact.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;
import org.mapschema.exact.internal.schedule.ProverTable;

class GramBoundTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(1));

  private static long bound(Instance instance) {
    SearchContext search = new SearchContext(instance, OPTIONS);
    new GramBound().run(search, search.budget(), ProverTable.AUTO);
    return search.lower();
  }

  private static List<Instance> small(long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, 60)
        .mapToObj(
            round -> {
              long unit = round % 3 == 0 ? 1L << 40 : 1;
              long[] sizes = random.longs(random.nextInt(5, 8), 2 * unit, 4 * unit).toArray();
              return Samples.where(
                  Instance.a2a(random.nextLong(8 * unit, 14 * unit), sizes),
                  (a, b) -> random.nextInt(3) > 0);
            })
        .filter(Feasibility::needsSearch)
        .map(instance -> new Normalised(instance).instance())
        .toList();
  }

  /** The least copies are left out, as they would hide it on so few inputs. */
  @Test
  void itsOwnVectorsNeverPassTheOptimum() {
    int near = 0;
    for (Instance instance : small(1)) {
      long optimum = BruteForce.optimum(instance, Objective.COST);
      long[] none = new long[instance.inputCount()];
      long bound = further(instance, new DenseCore(instance, none, 7, false));

      assertThat(bound).as("%s", instance).isLessThanOrEqualTo(optimum);
      assertThat(further(instance, new DenseCore(instance, none, 6, true)))
          .as("%s", instance)
          .isLessThanOrEqualTo(optimum);
      near += bound > optimum / 2 ? 1 : 0;
    }
    assertThat(near).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1L << 40})
  void comesNearAPlantedGridAndStaysBelowIt(long unit) {
    Random random = new Random(4);
    long[] sizes = IntStream.range(0, 120).mapToLong(i -> (1 + i % 2) * unit + i % 2).toArray();
    Instance all = Instance.a2a(20 * (sizes[0] + sizes[1]), sizes);
    Instance across =
        new Normalised(Samples.where(all, (a, b) -> a < 60 && b >= 60 && random.nextInt(100) > 0))
            .instance();

    // Three bins on each side, which give every input three copies.
    assertThat(bound(across)).isBetween(across.totalSize() * 5 / 2, across.totalSize() * 3);
  }

  @Test
  void anyVectorsAndPricesGiveATrueBound() {
    Random random = new Random(2);
    int positive = 0;
    for (Instance instance : small(2)) {
      long optimum = BruteForce.optimum(instance, Objective.COST);
      DenseCore core =
          new DenseCore(instance, new long[instance.inputCount()], random.nextInt(3, 8), false);
      for (int round = 0; round < 300; round++) {
        int most = round % 50 == 0 ? Integer.MAX_VALUE : 3;
        int[][] vectors =
            IntStream.range(0, core.count())
                .mapToObj(v -> random.ints(2, -most, most).toArray())
                .toArray(int[][]::new);
        long bound =
            new GramVectors(core, vectors, random.longs(core.count(), 0, 4).toArray())
                .furtherCost(instance, () -> false);

        assertThat(bound).as("%s", instance).isLessThanOrEqualTo(optimum);
        positive += bound > optimum / 2 ? 1 : 0;
      }
    }
    assertThat(positive).isGreaterThan(20);
  }

  @Test
  void pricesOnUnlistedPairsRaiseItWhereReducersAreMany() {
    Instance instance = randomList(5, Samples.unit(120, 10), 1);
    long[] copies = Copies.byVolume(instance);

    assertThat(further(instance, new DenseCore(instance, copies, 120, true)))
        .isGreaterThan(further(instance, new DenseCore(instance, copies, 120, false)) + 10);
  }

  private static Instance randomList(long seed, Instance all, int tenths) {
    Random random = new Random(seed);
    return new Normalised(Samples.where(all, (a, b) -> random.nextInt(10) < tenths)).instance();
  }

  private static long further(Instance instance, DenseCore core) {
    GramPrices prices = new GramPrices(core);
    prices.settle(new Budget(OPTIONS));
    return GramVectors.of(core, prices, () -> false)
        .orElseThrow()
        .furtherCost(instance, () -> false);
  }

  @Test
  void addsToReplicationOnADenseRandomList() {
    Instance instance = randomList(3, Samples.unit(180, 60), 3);

    // An affine plane gives each input four copies, and its partners alone show two at most.
    assertThat(bound(instance)).isBetween(180 * 2L + 1, 180 * 4L);
  }
}
