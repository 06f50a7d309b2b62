package org.mapschema.core.internal.instance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.internal.arrays.Items;

/** The required pairs that exceed some capacity, as far as they are quick to list. */
public final class OversizePairs {
  /** Partners that may be looked at for each pair that is wanted. */
  private static final int LOOKS_PER_PAIR = 200;

  private final Instance instance;
  private final int[] ends;
  private final boolean complete;

  private OversizePairs(Instance instance, int[] ends, boolean complete) {
    this.instance = instance;
    this.ends = ends;
    this.complete = complete;
  }

  /** Stops after about {@code most} pairs. */
  public static OversizePairs of(Instance instance, long capacity, int most) {
    long[] sizes = instance.sizes();
    // The larger input of such a pair is above half the capacity.
    int[] large =
        Items.largestFirst(
            sizes,
            Items.renumbered(Items.range(0, sizes.length), i -> sizes[i] > capacity / 2 ? i : -1));
    IntStream.Builder ends = IntStream.builder();
    long looksLeft = (long) LOOKS_PER_PAIR * most;
    int done = 0;
    for (int found = 0; done < large.length && found < most && looksLeft > 0; done++) {
      int a = large[done];
      looksLeft -= instance.pairs().partnerCount(a);
      for (int b : instance.pairs().partners(a)) {
        if (sizes[a] + sizes[b] > capacity
            && (sizes[b] < sizes[a] || (sizes[b] == sizes[a] && b > a))) {
          ends.add(a).add(b);
          found++;
        }
      }
    }
    return new OversizePairs(instance, ends.build().toArray(), done == large.length);
  }

  public int count() {
    return ends.length / 2;
  }

  public boolean isComplete() {
    return complete;
  }

  /** These pairs and all others of their larger inputs, unless those are more than {@code most}. */
  public Optional<OversizePairs> widened(int most) {
    int[] larger = IntStream.range(0, count()).map(pair -> ends[2 * pair]).distinct().toArray();
    long wider = Arrays.stream(larger).mapToLong(instance.pairs()::partnerCount).sum();
    return Optional.of(larger)
        .filter(unused -> wider <= most)
        .map(
            inputs ->
                new OversizePairs(
                    instance,
                    Arrays.stream(inputs)
                        .flatMap(
                            a ->
                                Arrays.stream(instance.pairs().partners(a))
                                    .flatMap(b -> IntStream.of(a, b)))
                        .toArray(),
                    complete));
  }

  /**
   * The instance of these pairs alone, on the reducers of its fleet that are above this capacity.
   */
  public Instance onReducersAbove(long capacity) {
    return instance
        .withPairs(ends)
        .withRoom(
            ReducerRoom.of(
                instance.room().fleet().stream()
                    .filter(machines -> machines.capacity() > capacity)
                    .toList()));
  }
}
