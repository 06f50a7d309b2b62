package org.mapschema.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Tasks;
import org.mapschema.core.testing.Samples;

class TaskVerifierTest {
  /** Lists that share no input with those that they are paired with. */
  static Tasks randomTasks(int inputs, Random random) {
    List<int[]> lists = new ArrayList<>();
    List<Tasks.Task> tasks = new ArrayList<>();
    for (int count = random.nextInt(7); count > 0; count--) {
      int[] sides = random.ints(inputs, 0, 3).toArray();
      lists.add(IntStream.range(0, inputs).filter(i -> sides[i] == 0).toArray());
      lists.add(IntStream.range(0, inputs).filter(i -> sides[i] == 1).toArray());
      tasks.add(
          new Tasks.Task(
              random.nextInt(4), lists.size() - 2, lists.size() - 1 - random.nextInt(3) / 2));
    }
    return Tasks.of(lists.toArray(int[][]::new), tasks);
  }

  private static Multiset<Set<Integer>> pairs(Tasks tasks) {
    Multiset<Set<Integer>> pairs = HashMultiset.create();
    tasks.all().forEach(task -> tasks.forEachPair(task, (a, b) -> pairs.add(Set.of(a, b))));
    return pairs;
  }

  private static Set<Set<Integer>> required(Instance instance) {
    Set<Set<Integer>> required = new HashSet<>();
    instance.pairs().forEach((a, b) -> required.add(Set.of(a, b)));
    return required;
  }

  private static Iterable<Instance> samples() {
    return Iterables.concat(
        Samples.of(1, 600, 2, 7), Samples.listed(2, 600, 3, 7), Samples.onFleets(3, 200, 3, 6));
  }

  @Test
  void countsAsAListOfAllPairsDoes() {
    Random random = new Random(1);
    int valid = 0;
    for (Instance instance : samples()) {
      Tasks tasks = randomTasks(instance.inputCount(), random);
      Multiset<Set<Integer>> computed = pairs(tasks);
      Set<Set<Integer>> required = required(instance);
      long missing = Sets.difference(required, computed.elementSet()).size();
      long repeated = required.stream().filter(pair -> computed.count(pair) > 1).count();
      long unwanted = Sets.difference(computed.elementSet(), required).size();
      int overloaded = SchemaVerifier.verify(instance, tasks.schema()).overloadedReducers();

      TaskVerdict verdict = TaskVerifier.verify(instance, tasks);

      assertThat(verdict)
          .as("%s", instance)
          .isEqualTo(
              new TaskVerdict(
                  tasks.schema().cost(instance),
                  tasks.byJob().size(),
                  missing,
                  repeated,
                  unwanted,
                  overloaded,
                  verdict.faults()));
      assertThat(verdict.faults())
          .hasSize(
              (int)
                  LongStream.of(missing, repeated, unwanted, overloaded)
                      .filter(count -> count > 0)
                      .count());
      assertThat(tasks.pairCount(tasks.all())).isEqualTo(computed.size());
      valid += verdict.valid() ? 1 : 0;
    }
    assertThat(valid).isPositive();
  }

  @Test
  void finishedTasksLeaveJustTheOtherPairs() {
    Random random = new Random(2);
    for (Instance instance : samples()) {
      Tasks first = randomTasks(instance.inputCount(), random);
      Tasks second = randomTasks(instance.inputCount(), random);

      assertThat(required(instance.withTasksDone(first).withTasksDone(second)))
          .as("%s", instance)
          .isEqualTo(
              Sets.difference(
                  required(instance),
                  Sets.union(pairs(first).elementSet(), pairs(second).elementSet())));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0,2,twice", "0,3,2,names input 3", "-1,1,2,names input -1", "0,1,1,both sides"})
  void aFaultyListIsNamed(int first, int second, int opposite, String fault) {
    Tasks tasks =
        Tasks.of(new int[][] {{first, second}, {opposite}}, List.of(new Tasks.Task(0, 0, 1)));

    assertThat(TaskVerifier.verify(Samples.unit(3, 3), tasks).faults())
        .anyMatch(text -> text.contains(fault));
  }
}
