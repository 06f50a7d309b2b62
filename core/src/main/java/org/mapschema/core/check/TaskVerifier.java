package org.mapschema.core.check;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Tasks;

/**
 * Checks that tasks compute each required pair once and nothing else, and that each job fits.
 * Inputs with the same partners and in the same lists fare alike, so it counts by such classes and
 * lists no pairs.
 */
public final class TaskVerifier {
  private enum Fault {
    BAD_LIST,
    OVERLOADED,
    MISSING,
    REPEATED,
    UNWANTED
  }

  private final Instance instance;
  private final Tasks tasks;

  /** For each list, those that tasks pair it with. A task within a list names it once. */
  private final ListMultimap<Integer, Integer> opposites = ArrayListMultimap.create();

  private final Map<Fault, String> faults = new EnumMap<>(Fault.class);
  private long covered;
  private long repeated;
  private long unwanted;

  private TaskVerifier(Instance instance, Tasks tasks) {
    this.instance = instance;
    this.tasks = tasks;
    for (Tasks.Task task : tasks.all()) {
      opposites.put(task.left(), task.right());
      if (!task.isWithin()) {
        opposites.put(task.right(), task.left());
      }
    }
  }

  public static TaskVerdict verify(Instance instance, Tasks tasks) {
    return new TaskVerifier(instance, tasks).verdict();
  }

  private TaskVerdict verdict() {
    SortedMap<Integer, List<Tasks.Task>> jobs = tasks.byJob();
    List<List<Integer>> listsOf = listsOfInputs();
    if (!faults.isEmpty()) {
      return new TaskVerdict(0, jobs.size(), 0, 0, 0, 0, List.copyOf(faults.values()));
    }
    long[] loads = jobs.values().stream().mapToLong(this::load).toArray();
    int[] overloaded = instance.room().overloaded(loads);
    if (overloaded.length > 0) {
      faults.put(
          Fault.OVERLOADED,
          "job "
              + Iterables.get(jobs.keySet(), overloaded[0])
              + " has load "
              + instance.inUserUnit(loads[overloaded[0]]).toPlainString()
              + (instance.room().isPlain() ? ", over the capacity " : ", and no room on the fleet ")
              + instance.roomInUserUnit());
    }
    Map<List<Object>, List<Integer>> classes = new LinkedHashMap<>();
    for (int input = 0; input < listsOf.size(); input++) {
      classes
          .computeIfAbsent(
              List.of(instance.pairs().kindOf(input), listsOf.get(input)),
              unused -> new ArrayList<>())
          .add(input);
    }
    countPairs(classes.values().stream().map(Ints::toArray).toArray(int[][]::new), listsOf);
    try {
      // Each pair was counted from both its ends.
      return new TaskVerdict(
          Arrays.stream(loads).reduce(0, Math::addExact),
          jobs.size(),
          instance.pairCount() - covered / 2,
          repeated / 2,
          unwanted / 2,
          overloaded.length,
          List.copyOf(faults.values()));
    } catch (ArithmeticException e) {
      throw new InputException("the tasks' cost exceeds 2^63; use a coarser unit", e);
    }
  }

  private List<List<Integer>> listsOfInputs() {
    List<List<Integer>> listsOf =
        Stream.<List<Integer>>generate(ArrayList::new).limit(instance.inputCount()).toList();
    for (Integer list : opposites.keySet()) {
      for (int input : tasks.list(list)) {
        if (input < 0 || input >= listsOf.size()) {
          faults.putIfAbsent(
              Fault.BAD_LIST,
              "a list names input "
                  + input
                  + ", but there are "
                  + listsOf.size()
                  + ", numbered from 0");
        } else if (list.equals(Iterables.getLast(listsOf.get(input), -1))) {
          faults.putIfAbsent(
              Fault.BAD_LIST, "a list holds input " + instance.name(input) + " twice");
        } else {
          listsOf.get(input).add(list);
        }
      }
    }
    return listsOf;
  }

  private long load(List<Tasks.Task> job) {
    BitSet held = new BitSet();
    for (Tasks.Task task : job) {
      Arrays.stream(tasks.list(task.left())).forEach(held::set);
      Arrays.stream(tasks.list(task.right())).forEach(held::set);
    }
    return held.stream().mapToLong(instance::size).sum();
  }

  private void countPairs(int[][] classes, List<List<Integer>> listsOf) {
    int[] classOf = new int[listsOf.size()];
    for (int c = 0; c < classes.length; c++) {
      for (int input : classes[c]) {
        classOf[input] = c;
      }
    }
    int[][] classesOf = new int[tasks.listCount()][];
    for (int list : opposites.keySet()) {
      classesOf[list] =
          Arrays.stream(tasks.list(list))
              .filter(input -> classes[classOf[input]][0] == input)
              .map(input -> classOf[input])
              .toArray();
    }
    int[] times = new int[classes.length];
    int[] met = new int[classes.length];
    for (int own = 0; own < classes.length; own++) {
      int input = classes[own][0];
      int count = 0;
      for (int list : listsOf.get(input)) {
        for (int opposite : opposites.get(list)) {
          for (int other : classesOf[opposite]) {
            if (times[other]++ == 0) {
              met[count++] = other;
            }
            if (other == own && opposite != list) {
              faults.putIfAbsent(
                  Fault.BAD_LIST, "input " + instance.name(input) + " is on both sides of a task");
            }
          }
        }
      }
      long before = covered;
      for (int i = 0; i < count; i++) {
        tally(classes[own], classes[met[i]], times[met[i]]);
      }
      if (covered - before < (long) classes[own].length * instance.pairs().partnerCount(input)) {
        faults.computeIfAbsent(
            Fault.MISSING,
            unused ->
                names(
                        input,
                        Arrays.stream(instance.pairs().partners(input))
                            .filter(other -> times[classOf[other]] == 0)
                            .findFirst()
                            .orElseThrow())
                    + " are in no task");
      }
      Arrays.stream(met, 0, count).forEach(other -> times[other] = 0);
    }
  }

  /** The inputs of one class meet those of another, or of the same, in so many tasks. */
  private void tally(int[] own, int[] others, int times) {
    long pairs = (long) own.length * (others.length - (own[0] == others[0] ? 1 : 0));
    int other = others[others.length - 1];
    if (instance.mustMeet(own[0], other)) {
      covered += pairs;
      if (times > 1) {
        repeated += pairs;
        faults.computeIfAbsent(
            Fault.REPEATED, unused -> names(own[0], other) + " are in " + times + " tasks");
      }
    } else if (pairs > 0) {
      unwanted += pairs;
      faults.computeIfAbsent(
          Fault.UNWANTED, unused -> names(own[0], other) + " are in a task, and need not meet");
    }
  }

  private String names(int a, int b) {
    return "inputs " + instance.name(a) + " and " + instance.name(b);
  }
}
