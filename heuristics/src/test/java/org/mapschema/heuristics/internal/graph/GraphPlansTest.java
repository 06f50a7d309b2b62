package org.mapschema.heuristics.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.testing.Samples;
import org.mapschema.heuristics.Planner;

class GraphPlansTest {
  private static final Options CONSTRUCTING =
      Options.defaults().withThreads(1).withIterationLimit(0).withTimeLimit(Duration.ofMinutes(5));

  private static Result plan(Instance instance, Options options) {
    return new Planner().solve(instance, options);
  }

  private static Instance sized(int inputs, long capacity) {
    return Instance.a2a(capacity, new Random(inputs).longs(inputs, 1, 60).toArray());
  }

  private static Instance sparse(int inputs, int pairs, long capacity) {
    return sized(inputs, capacity)
        .withPairs(new Random(pairs).ints(2L * pairs, 0, inputs).toArray());
  }

  @Test
  void expansionIsValidInEveryStyleAndInAHurry() {
    for (Instance instance :
        Iterables.concat(Samples.listed(1, 200, 2, 40), List.of(sparse(500, 100_000, 400)))) {
      PairList pairs = PairList.of(instance);
      for (Expansion.Style style : Expansion.STYLES) {
        Schema schema =
            pairs.schema(new Expansion(pairs, style).cover(() -> style.local() ? 0 : 1e9));
        assertThat(SchemaVerifier.verify(instance, schema).violations())
            .as("%s", instance)
            .isEmpty();
      }
    }
  }

  @Test
  void movesKeepTheLoadsTrueAndEvictionMakesThemValid() {
    for (Instance given :
        Iterables.filter(Samples.listed(2, 60, 5, 40), Feasibility::needsSearch)) {
      PairList pairs = PairList.of(given);
      PairOwners state =
          new PairOwners(pairs, new Expansion(pairs, Expansion.STYLES.get(0)).cover(() -> 0));
      OwnerMoves moves = new OwnerMoves(state, new SplittableRandom(0));
      moves.run(3000, 1, 0.1, 0.05, Integer.MAX_VALUE);
      if (state.reducerCount > 1) {
        BitSet closed = new BitSet();
        closed.set(state.reducerOf[state.copyOf[0]]);
        moves.dissolve(closed);
        assertThat(closed.stream().map(reducer -> state.lengths[reducer])).containsExactly(0);
      }
      long[] loads = pairs.schema(state.owners()).loads(given);
      assertThat(
              IntStream.range(0, state.loads.length)
                  .filter(r -> state.lengths[r] > 0)
                  .mapToLong(r -> state.loads[r])
                  .toArray())
          .containsExactly(loads);
      assertThat(state.reducerCount).isEqualTo(loads.length);
      assertThat(state.overloaded).isEqualTo(given.room().overloaded(loads).length);
      assertThat(SchemaVerifier.verify(given, Eviction.schema(state)).violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theSearchImprovesOnExpansionAndRepeats(Objective objective) {
    Instance instance = sparse(2500, 7000, 1200);
    Options options = CONSTRUCTING.withObjective(objective);
    Result searched = plan(instance, options.withIterationLimit(200_000));
    assertThat(searched.value()).isLessThan(plan(instance, options).value());
    assertThat(plan(instance, options.withIterationLimit(200_000)).schema().toString())
        .isEqualTo(searched.schema().toString());
  }

  @Test
  void completeListsAreTheProblemsOfThePaper() {
    Instance clique = Samples.where(Samples.unit(50, 7), (a, b) -> a > 0);
    assertThat(plan(clique, CONSTRUCTING.withObjective(Objective.REDUCERS)))
        .extracting(Result::status, Result::reducerCount)
        .containsExactly(Status.OPTIMAL, 56);
    Instance grid = Samples.where(Samples.unit(50, 10), (a, b) -> (a % 5 < 2) != (b % 5 < 2));
    assertThat(plan(grid, CONSTRUCTING))
        .extracting(Result::status, Result::cost)
        .containsExactly(Status.OPTIMAL, 240L);
  }

  @Test
  void nearlyCompleteGraphsGetTheDesigns() {
    Random random = new Random(3);
    Instance all = Samples.unit(529, 23);
    assertThat(plan(Samples.where(all, (a, b) -> random.nextInt(10) > 0), CONSTRUCTING).cost())
        .isLessThanOrEqualTo(529 * 24);
    Instance halves =
        Samples.where(
            Samples.unit(400, 20),
            (a, b) -> a % 2 != b % 2 ? random.nextInt(10) > 0 : random.nextInt(2000) == 0);
    assertThat(plan(halves, CONSTRUCTING).cost()).isLessThan(8100);
    Instance bridged =
        Samples.where(Samples.unit(338, 13), (a, b) -> a / 169 == b / 169 || b == a + 169);
    assertThat(plan(bridged, CONSTRUCTING).cost()).isLessThanOrEqualTo(2 * 169 * 14 + 2 * 169);
  }

  @Test
  void inputsTooLargeToMeetStayOutOfADesign() {
    long[] sizes = Samples.sizes("19x3 1x300");
    assertThat(plan(Samples.where(Instance.a2a(20, sizes), (a, b) -> b > 2), CONSTRUCTING).schema())
        .isPresent();
  }

  @Test
  void newInputsMeetEachOtherOnTheWay() {
    Instance all = Samples.unit(30_000, 1000);
    Instance left = all.withDone(Schema.of(Items.range(0, 23_500)));
    long across = 4L * 23_500 * 6500 / 1000;
    long within = 6500L * 6500 / 1000;
    assertThat(plan(left, CONSTRUCTING).cost()).isLessThan(across + within);
  }

  @Test
  void aResumedRunIsNoWorseThanItsUnfinishedJobs() {
    Instance whole = sized(300, 600);
    Schema plan = plan(whole, CONSTRUCTING).schema().orElseThrow();
    List<int[]> jobs = IntStream.range(0, plan.reducerCount()).mapToObj(plan::reducer).toList();
    Instance left = whole.withDone(Schema.of(jobs.subList(0, jobs.size() / 2)));
    Result resumed = plan(left, CONSTRUCTING.withStart(plan).withTimeLimit(Duration.ZERO));
    assertThat(resumed.cost())
        .isLessThanOrEqualTo(Schema.of(jobs.subList(jobs.size() / 2, jobs.size())).cost(whole));
  }

  @Test
  void pairsTooManyToStoreAreLeftToTheEarlierPlan() {
    Instance whole = Samples.unit(9409, 97);
    Schema plan = plan(whole, CONSTRUCTING).schema().orElseThrow();
    Instance left =
        whole.withDone(
            Schema.of(
                IntStream.range(0, plan.reducerCount() / 3)
                    .mapToObj(r -> plan.reducer(3 * r))
                    .toList()));
    assertThat(left.pairs().isStored()).isFalse();
    assertThat(plan(left, CONSTRUCTING.withStart(plan)).reducerCount())
        .isEqualTo(plan.reducerCount() - plan.reducerCount() / 3);
    assertThat(plan(left, CONSTRUCTING).notes()).anyMatch(note -> note.contains("--from"));
  }
}
