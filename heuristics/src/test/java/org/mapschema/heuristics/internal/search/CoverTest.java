package org.mapschema.heuristics.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.Samples;

class CoverTest {
  /** Recomputes everything that the cover keeps incrementally, from its member lists alone. */
  private static void assertConsistent(Cover cover) {
    int[][] meetings = new int[cover.n][cover.n];
    int[][] reducers =
        IntStream.range(0, cover.reducerLimit)
            .mapToObj(r -> Arrays.copyOf(cover.members[r], cover.lengths[r]))
            .toArray(int[][]::new);
    Arrays.stream(reducers)
        .forEach(
            members ->
                Arrays.stream(members)
                    .forEach(a -> Arrays.stream(members).forEach(b -> meetings[a][b]++)));
    for (int r = 0; r < reducers.length; r++) {
      assertThat(cover.loads[r])
          .isEqualTo(Items.total(cover.sizes, reducers[r]))
          .isLessThanOrEqualTo(cover.capacity);
      for (int slot = 0; slot < reducers[r].length; slot++) {
        int a = reducers[r][slot];
        int copy = cover.copiesIn[r][slot];
        int loss =
            Arrays.stream(reducers[r])
                .filter(b -> cover.instance.mustMeet(a, b) && meetings[a][b] == 1)
                .map(b -> cover.weight(a, b))
                .sum();
        assertThat(new int[] {cover.losses[copy], cover.inputOf[copy], cover.reducerOf[copy]})
            .isEqualTo(new int[] {loss, a, r});
      }
    }
    int[][] homes = Items.invert(reducers, cover.n);
    for (int input = 0; input < cover.n; input++) {
      int a = input;
      assertThat(Arrays.stream(cover.homes[a], 0, cover.homeCounts[a]).sorted().toArray())
          .isEqualTo(homes[a]);
      assertThat(cover.missing[a])
          .isEqualTo(
              IntStream.range(0, cover.n)
                  .map(
                      b ->
                          cover.instance.mustMeet(a, b) && meetings[a][b] == 0
                              ? cover.weight(a, b)
                              : 0)
                  .toArray());
    }
    assertThat(Arrays.stream(cover.uncovered, 0, cover.uncoveredCount).sorted().toArray())
        .isEqualTo(
            IntStream.range(0, cover.n * cover.n)
                .filter(
                    p -> p / cover.n < p % cover.n && cover.missing[p / cover.n][p % cover.n] > 0)
                .toArray());
    assertThat(cover.cost).isEqualTo(Schema.of(reducers).cost(cover.instance));
    assertThat(cover.reducerCount)
        .isEqualTo(Arrays.stream(reducers).filter(members -> members.length > 0).count());
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theIncrementalStateIsRightAfterEveryMove(Objective objective) {
    for (Instance sample : Samples.of(11, 24, 5, 14)) {
      if (!Feasibility.needsSearch(sample)) {
        continue;
      }
      Instance instance = new Normalised(sample).instance();
      Budget budget = new Budget(Options.defaults());
      PairWeights weights = new PairWeights(instance, objective, budget);
      Cover cover = new Cover(instance, weights::initial);
      Greedy.complete(cover, Schema.of(), budget.random(), () -> false);
      WeightedRepair repair =
          new WeightedRepair(cover, weights, objective, Integer.MAX_VALUE, budget.random());
      for (int step = 0; step < 300; step++) {
        repair.step();
        assertConsistent(cover);
      }
      assertThat(SchemaVerifier.verify(instance, cover.saved()).violations()).isEmpty();
      Annealing annealing = new Annealing(cover, budget);
      for (int move = 0; move < 300; move++) {
        annealing.run(1, 0.5);
        assertConsistent(cover);
      }
    }
  }
}
