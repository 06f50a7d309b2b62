package org.mapschema.verification.balance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.core.Tasks;
import org.mapschema.core.testing.Samples;

class BalanceTest {
  private static final Algorithm PLANNER = Algorithm.named("heuristic");
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withIterationLimit(0).withTimeLimit(Duration.ofMinutes(5));
  private static final BalancedPlan.Leeway USUAL = new BalancedPlan.Leeway(true, true);

  private static BalancedPlan balanced(Instance instance, Options options) {
    return BalancedPlan.of(instance, PLANNER.solve(instance, options), options, USUAL);
  }

  private static LongSummaryStatistics work(Tasks tasks) {
    return tasks.byJob().values().stream().mapToLong(tasks::pairCount).summaryStatistics();
  }

  /** Without the verifier. */
  private static void assertEachPairOnce(Instance instance, BalancedPlan plan) {
    List<Set<Integer>> required = new ArrayList<>();
    instance.pairs().forEach((a, b) -> required.add(Set.of(a, b)));
    Multiset<Set<Integer>> computed = HashMultiset.create();
    int xCount = instance.whole().xCount();
    for (Tasks.Task task : plan.tasks().all()) {
      List<Integer> members = Ints.asList(plan.result().schema().orElseThrow().reducer(task.job()));
      plan.tasks()
          .forEachPair(
              task,
              (a, b) -> {
                assertThat(
                        members.contains(a) && members.contains(b) && (xCount == 0 || a < xCount))
                    .as("%s", instance)
                    .isTrue();
                computed.add(Set.of(a, b));
              });
    }
    assertThat(computed).as("%s", instance).isEqualTo(HashMultiset.create(required));
  }

  private static Iterable<Instance> samples(long seed, int count) {
    return Iterables.concat(
        Samples.of(seed, count, 2, 40),
        Samples.listed(seed, count, 3, 30),
        Samples.onFleets(seed, count, 3, 12));
  }

  @Test
  void everyKindGetsEachPairOnceWithinItsLeeway() {
    Random random = new Random(1);
    for (Instance instance : samples(1, 40)) {
      Options options =
          OPTIONS.withObjective(random.nextBoolean() ? Objective.COST : Objective.REDUCERS);
      Result found = PLANNER.solve(instance, options);
      if (found.schema().isPresent()) {
        boolean worse = random.nextBoolean();
        boolean limited = random.nextBoolean();

        BalancedPlan plan =
            BalancedPlan.of(
                instance,
                found,
                limited ? options.withMaxReducers(found.reducerCount()) : options,
                new BalancedPlan.Leeway(worse, true));

        assertEachPairOnce(instance, plan);
        assertThat(plan.result().value())
            .isLessThanOrEqualTo(found.value() + (worse ? Math.max(1, found.value() / 20) : 0));
        assertThat(!limited || plan.result().reducerCount() <= found.reducerCount()).isTrue();
        assertThat(plan.result().status() == Status.OPTIMAL)
            .isEqualTo(plan.result().value() == found.lowerBound());
      }
    }
  }

  @Test
  void noWorkerGetsMuchMoreThanItsShare() {
    Random random = new Random(2);
    for (Instance instance : samples(2, 20)) {
      int workers = 1 + random.nextInt(random.nextBoolean() ? 6 : 40);

      WorkerPlan found = WorkerPlan.of(instance, workers, PLANNER, OPTIONS);

      assertEachPairOnce(instance, found.plan());
      assertThat(found.plan().result().reducerCount()).isLessThanOrEqualTo(workers);
      assertThat(work(found.plan().tasks()).getMax())
          .as("%s, %s workers", instance, workers)
          .isLessThanOrEqualTo(
              Math.max(
                  6 * instance.pairCount() / 5 / workers,
                  (instance.pairCount() + workers - 1) / workers));
      assertThat(found.instance().capacity()).isGreaterThanOrEqualTo(found.leastCapacity());
    }
  }

  @Test
  void sixtyFourWorkersNeedNoMoreThanAPlane() {
    Instance instance = Instance.a2a(1, Samples.logNormal(1500, 1));

    WorkerPlan found = WorkerPlan.of(instance, 64, PLANNER, OPTIONS);

    assertThat(found.instance().capacity()).isLessThan(instance.totalSize() / 7);
    assertThat(work(found.plan().tasks()).getMax())
        .isLessThanOrEqualTo(instance.pairCount() * 6 / 5 / 64);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void unequalSizesGetEvenJobsOfFewTasks(Objective objective) {
    Tasks tasks =
        balanced(
                Samples.atSpread(Samples.logNormal(1500, 2), 7.9), OPTIONS.withObjective(objective))
            .tasks();

    assertThat(work(tasks).getCount()).isLessThanOrEqualTo(72);
    assertThat(tasks.all().size()).isLessThan(20 * 72);
    assertThat((double) work(tasks).getMax()).isLessThan(1.1 * work(tasks).getAverage());
  }

  @Test
  void fullPoolsOfOneBaitGetEvenMembers() {
    Instance instance = Instance.x2y(4000, new long[] {400}, Samples.logNormal(1500, 3));
    Options options = OPTIONS.withObjective(Objective.REDUCERS);
    Result found = PLANNER.solve(instance, options);

    Tasks tasks =
        BalancedPlan.of(instance, found, options, new BalancedPlan.Leeway(false, false)).tasks();

    assertThat(work(tasks).getCount()).isEqualTo(found.reducerCount());
    assertThat((double) work(tasks).getMax()).isLessThan(1.3 * work(tasks).getAverage());
  }

  @Test
  void fiveBillionPairsNeedNoList() {
    Instance instance = Samples.unit(100_000, 25_000);
    Tasks tasks = balanced(instance, OPTIONS).tasks();
    Tasks failed = tasks.where(task -> task.job() == 3);

    assertThat(tasks.pairCount(tasks.all())).isEqualTo(instance.pairCount());
    assertThat(instance.withTasksDone(tasks.where(task -> task.job() != 3)).pairCount())
        .isEqualTo(failed.pairCount(failed.all()));
  }
}
