package org.mapschema.spark.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.testing.Samples;

class SchedulingTest {
  private static Layout spread(Instance instance, Scheduling scheduling) {
    return scheduling.spread(
        instance.problem() == Problem.A2A,
        List.of(instance),
        Planners.thrifty().plan(List.of(instance), 1, scheduling.parallelism()),
        scheduling.share(instance.pairCount()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 50})
  void everyPairHasOneOwnerWithinTheCapacity(int parallelism) {
    for (Instance instance : Samples.of(51, 120, 2, 30)) {
      Layout layout = spread(instance, new Scheduling(parallelism, OptionalInt.empty()));
      int m = instance.inputCount();
      int[][] owners = new int[m][m];
      for (int r = 0; r < layout.reducerCount(); r++) {
        int[] groups = layout.groupsOf(r);
        int[] at =
            IntStream.range(0, m)
                .map(record -> Arrays.binarySearch(groups, layout.groupOf(record)))
                .toArray();
        assertThat(
                IntStream.range(0, m)
                    .filter(record -> at[record] >= 0)
                    .mapToLong(instance::size)
                    .sum())
            .isLessThanOrEqualTo(instance.capacity());
        BitSet[] owned = layout.owned(r);
        for (int a = 0; a < m; a++) {
          for (int b = 0; b < a; b++) {
            owners[a][b] +=
                at[a] >= 0
                        && at[b] >= 0
                        && owned[Math.min(at[a], at[b])].get(Math.max(at[a], at[b]))
                    ? 1
                    : 0;
          }
        }
      }
      assertThat(
              IntStream.range(0, m)
                  .allMatch(
                      a ->
                          IntStream.range(0, a)
                              .allMatch(b -> owners[a][b] == (instance.mustMeet(a, b) ? 1 : 0))))
          .as("%s", instance)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 16, 200})
  void manySmallRecordsAreSpreadEvenly(int parallelism) {
    long[] small = Samples.repeat(100, 200_000);
    for (Instance instance :
        List.of(
            Instance.a2a(64 << 20, small),
            Instance.a2a(64 << 20, Longs.concat(small, new long[] {60 << 20})),
            Instance.x2y(64 << 20, small, small),
            Instance.x2y(64 << 20, small, new long[] {5}))) {
      Scheduling scheduling = new Scheduling(parallelism, OptionalInt.empty());
      Layout layout = spread(instance, scheduling);
      Scheduling.Tasks tasks = scheduling.assign(layout, new long[0], 0, 1);
      long[] pairs = layout.pairs();
      long[] ofTask = new long[tasks.count()];
      IntStream.range(0, pairs.length)
          .forEach(reducer -> ofTask[tasks.ofReducer()[reducer]] += pairs[reducer]);
      assertThat(tasks.count()).isGreaterThanOrEqualTo(parallelism);
      assertThat(Longs.max(ofTask))
          .isLessThanOrEqualTo(2_000_000_000L)
          .isLessThanOrEqualTo(2 * instance.pairCount() / tasks.count());
    }
  }
}
