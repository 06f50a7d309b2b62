package org.mapschema.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Tasks;
import org.mapschema.core.check.TaskVerdict;
import org.mapschema.core.check.TaskVerifier;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.verification.balance.WorkerPlan;

/** All pairs of made-up genomes for so many workers: our tasks, equal blocks, and strips. */
final class TaskLayouts {
  private final Instance instance;
  private final int workers;

  private TaskLayouts(Instance instance, int workers) {
    this.instance = instance;
    this.workers = workers;
  }

  static void print(int inputs, Duration limit, IntStream workers) {
    Instance instance = Instance.a2a(1, Gaps.logNormal(inputs, new Random(0)));
    System.out.println(
        "| Workers | Layout | Jobs | Memory | Data moved | Data read by tasks | Longest job |\n"
            + "|--:|---|--:|--:|--:|--:|--:|");
    workers
        .mapToObj(count -> new TaskLayouts(instance, count))
        .forEach(layouts -> layouts.print(limit));
  }

  private void print(Duration limit) {
    Tasks ours =
        WorkerPlan.of(
                instance, workers, Algorithm.named("auto"), Options.defaults().withTimeLimit(limit))
            .plan()
            .tasks();
    printRow("`--workers`", ours, Longs.max(ours.schema().loads(instance)));
    Tasks blocks = blocks();
    printRow("equal blocks", blocks, Longs.max(blocks.schema().loads(instance)));
    int[][] strips = equalParts(workers);
    printRow(
        "strips", strips(strips), Arrays.stream(strips).mapToLong(this::size).max().orElseThrow());
  }

  /** A job for each two blocks, and one for the pairs within two blocks, which is as long. */
  private Tasks blocks() {
    int count =
        IntStream.iterate(1, b -> b + 1)
            .filter(b -> b * (b + 1) / 2 + (b + 2) / 2 > workers)
            .findFirst()
            .orElseThrow();
    List<Tasks.Task> tasks = new ArrayList<>();
    int job = (count + 1) / 2;
    for (int a = 0; a < count; a++) {
      tasks.add(new Tasks.Task(a / 2, a, a));
      for (int b = 0; b < a; b++) {
        tasks.add(new Tasks.Task(job++, b, a));
      }
    }
    return Tasks.of(equalParts(count), tasks);
  }

  /** Each job holds a strip, and streams the next half of the others, round the circle, past it. */
  private Tasks strips(int[][] strips) {
    List<int[]> lists = new ArrayList<>(List.of(strips));
    List<Tasks.Task> tasks = new ArrayList<>();
    for (int job = 0; job < workers; job++) {
      int streamed = (workers - (2 * job < workers ? 0 : 1)) / 2;
      lists.add(
          IntStream.rangeClosed(job + 1, job + streamed)
              .flatMap(other -> Arrays.stream(strips[other % workers]))
              .toArray());
      tasks.add(new Tasks.Task(job, job, job));
      tasks.add(new Tasks.Task(job, job, lists.size() - 1));
    }
    return Tasks.of(lists.toArray(int[][]::new), tasks);
  }

  /** Dealt by size, back and forth, so that they are even in members and nearly so in size. */
  private int[][] equalParts(int count) {
    int[] order = Items.largestFirst(instance.sizes(), Items.range(0, instance.inputCount()));
    return Items.byBin(
        order,
        IntStream.range(0, order.length)
            .map(i -> i / count % 2 == 0 ? i % count : count - 1 - i % count)
            .toArray(),
        count);
  }

  private long size(int[] list) {
    return Arrays.stream(list).mapToLong(instance::size).sum();
  }

  private void printRow(String layout, Tasks tasks, long memory) {
    TaskVerdict verdict = TaskVerifier.verify(instance.withCapacity(instance.totalSize()), tasks);
    checkState(verdict.valid() && verdict.jobCount() <= workers, "%s: %s", layout, verdict);
    double total = (double) instance.totalSize();
    long read =
        tasks.all().stream()
            .mapToLong(
                task ->
                    size(tasks.list(task.left()))
                        + (task.isWithin() ? 0 : size(tasks.list(task.right()))))
            .sum();
    long longest = tasks.byJob().values().stream().mapToLong(tasks::pairCount).max().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "| %d | %s | %d | %.1f%% | %.1f | %.1f | %.2f |%n",
        workers,
        layout,
        verdict.jobCount(),
        100 * (double) memory / total,
        (double) verdict.cost() / total,
        (double) read / total,
        (double) longest * workers / (double) instance.pairCount());
  }
}
