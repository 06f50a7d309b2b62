package org.mapschema.verification.internal;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.schema.Costs;

/** Makes an instance smaller for as long as it keeps some property. Names are dropped. */
public final class Shrinker {

  /** Each pair that is dropped takes a run. */
  private static final int MOST_DROPPED_PAIRS = 1000;

  private Shrinker() {}

  /** The smallest instance found before {@code stop}; each one tried is feasible and has a pair. */
  public static Instance shrink(Instance start, Predicate<Instance> keeps, BooleanSupplier stop) {
    if (!start.pairs().isStored()) {
      return start;
    }
    Instance smallest = start;
    Set<Instance> tried = new HashSet<>();
    while (true) {
      Optional<Instance> smaller =
          smaller(smallest)
              .takeWhile(unused -> !stop.getAsBoolean())
              .filter(
                  candidate ->
                      candidate.pairCount() > 0
                          && Feasibility.obstacle(candidate).isEmpty()
                          && (candidate.inputCount() > 100 || tried.add(candidate)))
              .filter(keeps)
              .findFirst();
      if (smaller.isEmpty()) {
        return smallest;
      }
      smallest = smaller.get();
    }
  }

  /**
   * The boldest first: few inputs, then a smaller scale, then one input fewer, then single steps.
   */
  private static Stream<Instance> smaller(Instance instance) {
    int m = instance.inputCount();

    long q = instance.capacity();
    Stream<Instance> heads =
        IntStream.iterate(1, count -> count < m, count -> count + 1 + count / 4)
            .mapToObj(
                count ->
                    instance.select(
                        instance.pairs().sides().stream()
                            .flatMapToInt(side -> side.inputs().limit(count))
                            .toArray()));
    Stream<Instance> scaled =
        LongStream.iterate(3, target -> target < q, target -> target + 1 + target / 8)
            .mapToObj(
                target ->
                    rebuilt(
                        instance,
                        target,
                        i ->
                            Math.max(
                                Long.signum(instance.size(i)),
                                BigIntegerMath.divide(
                                        BigInteger.valueOf(instance.size(i))
                                            .multiply(BigInteger.valueOf(target)),
                                        BigInteger.valueOf(q),
                                        RoundingMode.HALF_DOWN)
                                    .longValue())));
    Stream<Instance> fewer =
        IntStream.range(0, m)
            .mapToObj(dropped -> rebuilt(instance, q, i -> i == dropped ? -1 : instance.size(i)));
    Stream<Instance> lighter =
        IntStream.range(0, m)
            .filter(i -> instance.size(i) > 1)
            .mapToObj(cut -> rebuilt(instance, q, i -> instance.size(i) - (i == cut ? 1 : 0)));
    return Stream.of(
            heads,
            scaled,
            fewer,
            withFewerPairs(instance),
            lighter,
            Stream.of(rebuilt(instance, Math.max(1, q - 1), instance::size)))
        .reduce(Stream::concat)
        .orElseThrow()
        .filter(
            candidate ->
                candidate.inputCount() < m
                    || candidate.pairCount() < instance.pairCount()
                    || candidate.capacity() < q
                    || candidate.totalSize() < instance.totalSize());
  }

  private static Stream<Instance> withFewerPairs(Instance instance) {
    if (!instance.pairs().isListed() || instance.pairCount() > MOST_DROPPED_PAIRS) {
      return Stream.of();
    }
    IntStream.Builder listed = IntStream.builder();
    instance.pairs().forEach((a, b) -> listed.add(a).add(b));
    int[] ends = listed.build().toArray();
    Instance unnamed = rebuilt(instance, instance.capacity(), instance::size);
    return IntStream.range(0, ends.length / 2)
        .mapToObj(
            dropped ->
                unnamed.withPairs(
                    IntStream.range(0, ends.length)
                        .filter(end -> end / 2 != dropped)
                        .map(end -> ends[end])
                        .toArray()));
  }

  /**
   * The instance with a new capacity, to which a fleet is scaled, and new sizes. An input with a
   * negative one is left out.
   */
  public static Instance rebuilt(Instance instance, long capacity, IntToLongFunction size) {
    int[] kept =
        IntStream.range(0, instance.inputCount()).filter(i -> size.applyAsLong(i) >= 0).toArray();
    Instance smaller = instance.select(kept, Arrays.stream(kept).mapToLong(size).toArray());
    return instance.room().fleet().isEmpty()
        ? smaller.withCapacity(capacity)
        : smaller.withRoom(
            ReducerRoom.of(
                instance.room().fleet().stream()
                    .map(
                        machines ->
                            new ReducerRoom.Machines(
                                Costs.productOver(
                                    machines.capacity(), capacity, instance.capacity()),
                                machines.count()))
                    .toList()));
  }
}
