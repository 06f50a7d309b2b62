package org.mapschema.instances;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mapschema.core.FaultException;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/**
 * The paper's reductions from Partition (Theorems 1 and 2). The numbers are doubled, so that half
 * their total is exact; they are the first inputs of the instance.
 */
public final class PartitionReduction {
  private static final int MOST_REDUCERS = 10_000;

  private final long[] numbers;
  private final long total;
  private final int reducers;
  private final Instance instance;

  /**
   * The instance has a schema with at most {@code reducers} reducers exactly if the numbers can be
   * halved.
   */
  public PartitionReduction(long[] numbers, Problem problem, int reducers) {
    if (problem == Problem.PAIRS) {
      throw new InputException("the reductions are to a2a and to x2y");
    }
    int least = problem == Problem.A2A ? 3 : 2;
    if (reducers < least || reducers > MOST_REDUCERS) {
      throw new InputException(
          "the reduction to "
              + problem.name()
              + " needs from "
              + least
              + " to "
              + MOST_REDUCERS
              + " reducers, not "
              + reducers);
    }
    if (numbers.length == 0 || Longs.min(numbers) <= 0) {
      throw new InputException(
          "Partition needs at least one number, and every number must be positive");
    }
    this.numbers = numbers.clone();
    this.reducers = reducers;
    total = Arrays.stream(numbers).reduce(0, LongMath::saturatedAdd);
    if (total > Instance.MAX_TOTAL_SIZE / reducers / reducers) {
      throw new InputException(
          "the numbers are too large: their sum times the square of the reducers must stay below"
              + " 10^18");
    }
    long[] sizes =
        LongStream.concat(
                Arrays.stream(numbers).map(number -> 2 * number),
                LongStream.generate(() -> total).limit(reducers - least))
            .toArray();
    instance =
        problem == Problem.A2A
            ? Instance.a2a(
                (reducers - 1) * total, Longs.concat(sizes, new long[] {(reducers - 2) * total}))
            : Instance.x2y(total + 2, sizes, new long[] {2});
  }

  public Instance instance() {
    return instance;
  }

  public int reducers() {
    return reducers;
  }

  public long[] numbers() {
    return numbers.clone();
  }

  /** The schema that a partition gives, from the indices of one half. */
  public Schema schemaOf(List<Integer> half) {
    int last = instance.inputCount() - 1;
    List<int[]> schema = new ArrayList<>();
    if (instance.problem() == Problem.A2A) {
      schema.add(Items.range(0, last));
    }
    for (int medium = numbers.length; medium < last; medium++) {
      schema.add(new int[] {medium, last});
    }
    Set<Integer> first = Set.copyOf(half);
    for (boolean inFirst : new boolean[] {true, false}) {
      schema.add(
          IntStream.concat(
                  IntStream.range(0, numbers.length).filter(i -> first.contains(i) == inFirst),
                  IntStream.of(last))
              .toArray());
    }
    return Schema.of(schema);
  }

  /**
   * Reads the two halves back from a valid schema within the limit. The last input's reducers have
   * just enough room for its partners, so two of them hold the numbers, half the total each.
   *
   * @throws FaultException if the schema does not have that form, which would refute the theorem
   */
  public List<List<Integer>> halvesOf(Schema schema) {
    List<List<Integer>> halves =
        IntStream.range(0, schema.reducerCount())
            .mapToObj(schema::reducer)
            .filter(reducer -> Ints.contains(reducer, instance.inputCount() - 1))
            .map(
                reducer ->
                    Arrays.stream(reducer).filter(input -> input < numbers.length).boxed().toList())
            .filter(half -> !half.isEmpty())
            .toList();
    if (halves.size() != 2
        || !Collections.disjoint(halves.get(0), halves.get(1))
        || halves.stream()
            .anyMatch(half -> 2 * half.stream().mapToLong(i -> numbers[i]).sum() != total)) {
      throw new FaultException(
          "the schema " + schema + " does not split the numbers into equal halves");
    }
    return halves;
  }
}
