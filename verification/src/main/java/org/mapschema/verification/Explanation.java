package org.mapschema.verification;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.schema.Costs;

/**
 * Why a result's bound holds, and where its schema pays more.
 *
 * @param leastCopies for each input, the copies that it has in every schema; empty if a pair fits
 *     no reducer
 * @param copies for each input, those that it has in this schema; empty without one
 * @param sentences the account in words
 * @param classes the same figures for each input, or for a few classes of them
 */
public record Explanation(
    List<Long> leastCopies, List<Long> copies, List<String> sentences, List<InputClass> classes) {
  private static final int MOST_SINGLY = 20;
  private static final int MOST_CLASSES = 8;

  /**
   * Inputs of one side that need about as many copies.
   *
   * @param inputs which they are
   * @param leastCost what their least copies cost
   * @param cost what their copies cost in the schema, or 0 without one
   */
  public record InputClass(List<Integer> inputs, long leastCost, long cost) {}

  /** For a result on this instance. */
  public static Explanation of(Instance instance, Result result) {
    if (!Feasibility.eachPairFits(instance)) {
      return new Explanation(
          List.of(),
          List.of(),
          result.notes().stream().map(note -> "It is infeasible: " + note + ".").toList(),
          List.of());
    }
    long[] least = LowerBounds.leastCopies(instance);
    long[] copies =
        result.schema().map(schema -> copies(instance, schema)).orElse(new long[least.length]);
    List<InputClass> classes =
        classes(instance, least).stream()
            .map(
                inputs ->
                    new InputClass(
                        Ints.asList(inputs),
                        cost(instance, inputs, least),
                        cost(instance, inputs, copies)))
            .toList();
    return new Explanation(
        Longs.asList(least),
        result.schema().isPresent() ? Longs.asList(copies) : List.of(),
        new Account(
                instance,
                result,
                Copies.cost(instance, least),
                Arrays.stream(least).max().orElse(0))
            .sentences(),
        classes);
  }

  private static long[] copies(Instance instance, Schema schema) {
    int[][] groups = schema.groups(instance);
    long[] uses = new long[groups.length];
    Arrays.stream(schema.members()).forEach(group -> uses[group]++);
    long[] copies = new long[instance.inputCount()];
    for (int group = 0; group < groups.length; group++) {
      for (int input : groups[group]) {
        copies[input] += uses[group];
      }
    }
    return copies;
  }

  private static long cost(Instance instance, int[] inputs, long[] copies) {
    return Arrays.stream(inputs)
        .mapToLong(i -> Costs.product(copies[i], instance.size(i)))
        .reduce(0, Costs::sum);
  }

  /**
   * From the most copies down, and by falling size within them, cut into parts of about equal size.
   */
  private static List<int[]> classes(Instance instance, long[] least) {
    if (least.length <= MOST_SINGLY) {
      return IntStream.range(0, least.length).mapToObj(input -> new int[] {input}).toList();
    }
    long[] sizes = instance.sizes();
    List<RequiredPairs.Side> sides = instance.whole().pairs().sides();
    List<int[]> classes = new ArrayList<>();
    for (RequiredPairs.Side side : sides) {
      int[] order =
          Items.largestFirst(least, Items.largestFirst(sizes, Items.range(side.from(), side.to())));
      long share = LongMath.divide(Items.total(sizes, order), MOST_CLASSES / sides.size(), CEILING);
      long weight = 0;
      for (int from = 0, to = 1; to <= order.length; to++) {
        weight += sizes[order[to - 1]];
        boolean differs =
            to < order.length
                && (least[order[to]] != least[order[to - 1]]
                    || sizes[order[to]] != sizes[order[to - 1]]);
        if (to == order.length || (differs && weight >= Math.max(1, share))) {
          classes.add(Arrays.copyOfRange(order, from, to));
          from = to;
          weight = 0;
        }
      }
    }
    return classes;
  }
}
