package org.mapschema.benchmarks.differential;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/**
 * Holds the planner to itself: an easier question must not get a much worse answer. Runs are
 * counted in steps, so a seed gives the same verdict on any machine.
 */
final class Relations {
  /** What the search's chance may add, in percent; and one reducer, or one reducer's cost. */
  private static final int MARGIN = 5;

  private static final Algorithm PLANNER = Algorithm.named("heuristic");
  private static final int STEPS = 3000;

  private Relations() {}

  /** The fault, if there is one. */
  static Optional<String> examine(Random random, Multiset<String> tally) {
    Instance instance = draw(random);
    Options options =
        Options.defaults()
            .withObjective(random.nextBoolean() ? Objective.COST : Objective.REDUCERS)
            .withThreads(1)
            .withIterationLimit(STEPS)
            .withRepeatableSearch()
            .withTimeLimit(Duration.ofMinutes(1));
    double density = List.of(0.1, 0.2, 0.5, 0.95).get(random.nextInt(4));
    Map<String, Supplier<Result>> easier =
        ImmutableMap.of(
            "more steps", () -> PLANNER.solve(instance, options.withIterationLimit(4 * STEPS)),
            "fewer pairs",
                () ->
                    PLANNER.solve(
                        Thinning.where(instance, (a, b) -> random.nextDouble() < density), options),
            "more capacity",
                () ->
                    PLANNER.solve(
                        instance.withCapacity(
                            instance.capacity()
                                + 1
                                + random.nextLong(1 + instance.capacity() / 10)),
                        options),
            "finished jobs",
                () -> PLANNER.solve(instance.withDone(jobs(instance, random)), options),
            "another order", () -> PLANNER.solve(shuffled(instance, random), options));
    String change = List.copyOf(easier.keySet()).get(random.nextInt(easier.size()));
    long before = PLANNER.solve(instance, options).value();
    long after = requireNonNull(easier.get(change)).get().value();
    tally.add("relations: " + change);
    long allowed =
        before
            + before * MARGIN / 100
            + (options.objective() == Objective.COST ? instance.capacity() : 1);
    return after <= allowed
        ? Optional.empty()
        : Optional.of(
            "with "
                + change
                + ", the "
                + options.objective()
                + " rose from "
                + before
                + " to "
                + after
                + " on "
                + instance);
  }

  private static Instance draw(Random random) {
    int m = random.nextInt(20, 200);
    long[] sizes = random.longs(m, 1, random.nextBoolean() ? 2 : 100).toArray();
    long capacity =
        Math.max(
            2 * Longs.max(sizes), (long) (Arrays.stream(sizes).sum() / random.nextDouble(2, 12)));
    Instance plain = Copy.build(capacity, sizes, random.nextInt(3) == 0 ? random.nextInt(1, m) : 0);
    double density = random.nextDouble(0.05, 0.6);
    return random.nextInt(3) == 0
        ? Thinning.where(plain, (a, b) -> random.nextDouble() < density)
        : plain;
  }

  private static Schema jobs(Instance instance, Random random) {
    double share = (double) instance.capacity() / (double) instance.totalSize();
    return Schema.of(
        Stream.generate(
                () ->
                    IntStream.range(0, instance.inputCount())
                        .filter(unused -> random.nextDouble() < share)
                        .toArray())
            .limit(random.nextInt(1, 40))
            .toList());
  }

  private static Instance shuffled(Instance instance, Random random) {
    int[] order = Items.range(0, instance.inputCount());
    for (RequiredPairs.Side side : instance.pairs().sides()) {
      Collections.shuffle(Ints.asList(order).subList(side.from(), side.to()), random);
    }
    return instance.select(order);
  }
}
