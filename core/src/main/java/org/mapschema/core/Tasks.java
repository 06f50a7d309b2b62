package org.mapschema.core;

import static com.google.common.base.Preconditions.checkElementIndex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;

/**
 * A plan as programs take it: each job has tasks, and a task compares one list of inputs with
 * another, or a list within itself. Immutable, and not necessarily valid: the verifier says.
 */
public final class Tasks {
  private final int[][] lists;
  private final List<Task> tasks;

  /**
   * Every pair of one input from each list; if the two are one, every pair within it.
   *
   * @param job the number of the job that runs it
   * @param left the number of a list; in X2Y, one of X
   * @param right the number of the other
   */
  public record Task(int job, int left, int right) {
    public boolean isWithin() {
      return left == right;
    }
  }

  private Tasks(int[][] lists, List<Task> tasks) {
    this.lists = lists;
    this.tasks = tasks.stream().sorted(Comparator.comparingInt(Task::job)).toList();
  }

  /** Tasks that refer to these lists of inputs. */
  public static Tasks of(int[][] lists, List<Task> tasks) {
    for (Task task : tasks) {
      checkElementIndex(task.left, lists.length, "a task's list");
      checkElementIndex(task.right, lists.length, "a task's list");
    }
    return new Tasks(Arrays.stream(lists).map(int[]::clone).toArray(int[][]::new), tasks);
  }

  /** In the order of their jobs. */
  public List<Task> all() {
    return tasks;
  }

  /** By their jobs' numbers, ascending. */
  public SortedMap<Integer, List<Task>> byJob() {
    return tasks.stream()
        .collect(Collectors.groupingBy(Task::job, TreeMap::new, Collectors.toList()));
  }

  public int listCount() {
    return lists.length;
  }

  /** A copy of a list's inputs. */
  public int[] list(int number) {
    return lists[number].clone();
  }

  /** The pairs that these tasks compute. */
  public long pairCount(List<Task> some) {
    long count = 0;
    for (Task task : some) {
      long left = lists[task.left].length;
      count =
          Math.addExact(
              count, task.isWithin() ? left * (left - 1) / 2 : left * lists[task.right].length);
    }
    return count;
  }

  /** The inputs that these tasks read, ascending. */
  public int[] inputs(List<Task> some) {
    return Items.sortedSet(
        Items.gather(
            lists,
            some.stream()
                .flatMapToInt(task -> IntStream.of(task.left, task.right))
                .distinct()
                .toArray()));
  }

  /** A reducer for each job, in their order. */
  public Schema schema() {
    return Schema.of(byJob().values().stream().map(this::inputs).toList());
  }

  /** The same with so much added to each job's number. */
  public Tasks shiftedBy(int jobs) {
    return new Tasks(
        lists,
        tasks.stream()
            .map(task -> new Task(Math.addExact(task.job, jobs), task.left, task.right))
            .toList());
  }

  /** Only the tasks that pass. */
  public Tasks where(Predicate<Task> kept) {
    return new Tasks(lists, tasks.stream().filter(kept).toList());
  }

  /** Visits a task's pairs, the left input first. */
  public void forEachPair(Task task, RequiredPairs.Visitor action) {
    int[] left = lists[task.left];
    int[] right = lists[task.right];
    for (int i = 0; i < left.length; i++) {
      for (int j = task.isWithin() ? i + 1 : 0; j < right.length; j++) {
        action.accept(left[i], right[j]);
      }
    }
  }
}
