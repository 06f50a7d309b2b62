package org.mapschema.exact.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Ownership;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;
import org.mapschema.exact.internal.schedule.ProverTable;

class TreePackingTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(1));

  private static long bound(Instance instance, Objective objective) {
    SearchContext search = new SearchContext(instance, OPTIONS.withObjective(objective));
    if (new TreePacking().suits(search)) {
      new TreePacking().run(search, search.budget(), ProverTable.AUTO);
    }
    return search.lower();
  }

  @Test
  void neverPassesTheOptimumAndOftenAddsToReplication() {
    Random random = new Random(1);
    int added = 0;
    for (int round = 0; round < 300; round++) {
      int m = random.nextInt(4, 9);
      long unit = round % 3 == 0 ? 1L << 40 : 1;
      long[] sizes = random.longs(m, round % 7 == 0 ? 0 : unit, 4 * unit).toArray();
      Instance listed =
          Instance.a2a(random.nextLong(8 * unit, 12 * unit), sizes)
              .withPairs(random.ints(2L * random.nextInt(m, 11), 0, m).toArray());
      if (Feasibility.needsSearch(listed)) {
        Instance instance = new Normalised(listed).instance();
        for (Objective objective : Objective.values()) {
          assertThat(bound(instance, objective))
              .as("%s", instance)
              .isLessThanOrEqualTo(BruteForce.optimum(instance, objective));
        }
        added +=
            bound(instance, Objective.COST) > Copies.cost(instance, Copies.byPacking(instance))
                ? 1
                : 0;
      }
    }
    assertThat(added).isGreaterThan(30);
  }

  @Test
  void comesNearTheOptimumOfARing() {
    Instance ring =
        Samples.unit(400, 11)
            .withPairs(IntStream.range(0, 800).map(end -> (end + 1) / 2 % 400).toArray());

    // Forty arcs of eleven, which share their ends.
    assertThat(bound(ring, Objective.COST)).isBetween(430L, 440L);
  }

  @Test
  void neverPassesAPlantedSchema() {
    Random random = new Random(2);
    for (int round = 0; round < 10; round++) {
      long[] sizes = random.longs(300, 1, 20).toArray();
      int[][] reducers =
          IntStream.range(0, 15)
              .mapToObj(
                  r ->
                      Items.sortedSet(
                          Ints.concat(
                              Items.range(20 * r, 20 * r + 20), random.ints(2, 0, 300).toArray())))
              .toArray(int[][]::new);
      Schema planted = Schema.of(reducers);
      Instance all = Instance.a2a(Longs.max(planted.loads(Instance.a2a(1, sizes))), sizes);
      Ownership owners = new Ownership(all, planted);
      Instance instance =
          new Normalised(
                  Samples.where(
                      all, (a, b) -> owners.owner(a, b).isPresent() && random.nextInt(3) == 0))
              .instance();

      assertThat(bound(instance, Objective.COST))
          .isBetween(instance.totalSize() + 1, planted.cost(all));
    }
  }
}
