package org.mapschema.spark.internal.plan;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/**
 * Spreads the pairs over a cluster.
 *
 * @param parallelism the tasks that run at once
 * @param mostTasks the caller's limit, if there is one
 */
public record Scheduling(int parallelism, OptionalInt mostTasks) {
  /** Several tasks for each core even out the differences between pairs. */
  private static final int TASKS_PER_CORE = 4;

  /** Beyond these, a task is costly to repeat, or spills while it sorts its blocks. */
  private static final long MOST_PAIRS_PER_TASK = 1_000_000_000;

  private static final long MOST_BYTES_PER_TASK = 32 << 20;

  /** Unless the cluster is larger: more tasks only add shuffle files. */
  private static final int USUAL_MOST_TASKS = 1000;

  /** The most pairs that one reducer should have, in a job of so many: one core's share. */
  public long share(long pairs) {
    return Longs.constrainToRange(
        LongMath.divide(pairs, Math.min(parallelism, mostTasks.orElse(parallelism)), CEILING),
        1,
        MOST_PAIRS_PER_TASK);
  }

  /**
   * The layout of these schemas, after splitting each reducer that has more than {@code share}
   * pairs.
   */
  public Layout spread(
      boolean allToAll, List<Instance> instances, List<Schema> schemas, long share) {
    Layout whole = new Layout(allToAll, instances, schemas);

    long[] pairs = whole.pairs();
    if (Arrays.stream(pairs).allMatch(count -> count <= share)) {
      return whole;
    }
    List<Schema> split = new ArrayList<>();
    for (int i = 0, next = 0; i < schemas.size(); next += schemas.get(i++).reducerCount()) {
      int first = next;
      Schema schema =
          Splitting.split(
              instances.get(i),
              schemas.get(i),
              r ->
                  pairs[first + r] <= share
                      ? 1
                      : LongMath.divide(2 * pairs[first + r], share, CEILING));
      split.add(Planners.verified(instances.get(i), schema));
    }
    return new Layout(allToAll, instances, split);
  }

  /**
   * The task of each reducer, and their number.
   *
   * @param count the number of tasks
   * @param ofReducer each reducer's task
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Tasks(int count, int[] ofReducer) implements Serializable {}

  /**
   * Gives each reducer, the one with the most work first, to the task that has the least.
   *
   * @param lanes the pairs of further reducers, which are numbered after those of the layout
   * @param bytes about what the shuffle will carry
   * @param leastTasks the tasks that unplanned keys need; they are spread evenly over all
   */
  public Tasks assign(Layout layout, long[] lanes, long bytes, int leastTasks) {
    long[] pairs = layout.pairs();
    long[] work =
        Longs.concat(
            IntStream.range(0, pairs.length)
                .mapToLong(reducer -> pairs[reducer] + layout.recordsIn(reducer))
                .toArray(),
            lanes);
    long total = Arrays.stream(work).sum();
    long cores = (long) TASKS_PER_CORE * parallelism;
    long wanted =
        mostTasks.isPresent()
            ? mostTasks.getAsInt()
            : Longs.constrainToRange(
                Math.max(bytes / MOST_BYTES_PER_TASK, total / MOST_PAIRS_PER_TASK),
                cores,
                Math.max(cores, USUAL_MOST_TASKS));
    // With more tasks than this, most would be far shorter than the longest.
    long even =
        Math.max(
            parallelism,
            LongMath.divide(
                total + total / 2, Math.max(1, Arrays.stream(work).max().orElse(1)), CEILING));
    int count =
        (int)
            Longs.constrainToRange(
                Math.max(leastTasks, Longs.min(wanted, even, work.length)),
                1,
                mostTasks.orElse(Integer.MAX_VALUE));

    long[] loads = new long[count];
    PriorityQueue<Integer> tasks =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(task -> loads[task]).thenComparingInt(task -> task));
    tasks.addAll(Ints.asList(Items.range(0, count)));
    int[] ofReducer = new int[work.length];
    for (int reducer : Items.largestFirst(work, Items.range(0, work.length))) {
      ofReducer[reducer] = tasks.remove();
      loads[ofReducer[reducer]] += work[reducer];
      tasks.add(ofReducer[reducer]);
    }
    return new Tasks(count, ofReducer);
  }
}
