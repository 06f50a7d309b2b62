package org.mapschema.verification.hunt;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mapschema.core.Instance;
import org.mapschema.instances.Family;
import org.mapschema.verification.internal.Shrinker;

/** Draws the instances of a hunt, and changes them. */
final class InstanceMutator {
  /**
   * From so many inputs on, a change to one of them hardly shows, so classes of equal inputs change
   * too.
   */
  static final int MANY_INPUTS = 13;

  private static final int MOST_CLASSES = 3;

  /** Constructions lose the most where a reducer holds few inputs. */
  private static final int MOST_PER_REDUCER = 12;

  private final int mostInputs;
  private final long mostCapacity;
  private final Random random;

  InstanceMutator(int mostInputs, long mostCapacity, long seed) {
    this.mostInputs = mostInputs;
    this.mostCapacity = mostCapacity;
    random = new Random(seed);
  }

  Instance draw() {
    return mostInputs >= MANY_INPUTS && random.nextInt(3) > 0 ? classes() : fresh();
  }

  Instance near(Instance instance) {
    return mostInputs >= MANY_INPUTS && random.nextInt(3) == 0
        ? recounted(instance)
        : changed(instance);
  }

  /** A few sizes at or just above whole fractions of the capacity, where bins waste the most. */
  private Instance classes() {
    long q = 2 + random.nextLong(mostCapacity - 1);
    int count = 1 + random.nextInt(MOST_CLASSES);
    Supplier<long[]> sizes =
        () ->
            IntStream.range(0, count)
                .mapToObj(
                    unused ->
                        repeated(
                            Math.max(
                                1,
                                q / (2 + random.nextInt(MOST_PER_REDUCER - 1)) + random.nextInt(2)),
                            mostInputs / count))
                .reduce(new long[0], Longs::concat);
    return switch (random.nextInt(5)) {
      case 0 -> Instance.x2y(q, sizes.get(), sizes.get());
      case 1 ->
          Instance.a2a(
              q, Longs.concat(new long[] {q / 2 + 1 + random.nextLong(q / 4 + 1)}, sizes.get()));
      default -> Instance.a2a(q, sizes.get());
    };
  }

  private long[] repeated(long size, int most) {
    return LongStream.generate(() -> size)
        .limit((long) StrictMath.pow(most + 1, Math.sqrt(random.nextDouble())))
        .toArray();
  }

  /** Up to a third more, or fewer, inputs of one size. */
  private Instance recounted(Instance instance) {
    int chosen = random.nextInt(instance.inputCount());
    long size = instance.size(chosen);
    return instance.withSides(
        instance.capacity(),
        side -> {
          long[] sizes = side.inputs().mapToLong(instance::size).toArray();
          if (chosen < side.from() || chosen >= side.to()) {
            return sizes;
          }
          long equal = Arrays.stream(sizes).filter(other -> other == size).count();
          long count =
              equal + (random.nextBoolean() ? 1 : -1) * (1 + random.nextLong(equal / 3 + 1));
          return LongStream.concat(
                  Arrays.stream(sizes).filter(other -> other != size),
                  LongStream.generate(() -> size).limit(count))
              .toArray();
        });
  }

  private Instance fresh() {
    List<Family> families = Family.ofThePaper();
    Family family = families.get(random.nextInt(families.size()));
    Instance drawn =
        family.generate(
            3 + random.nextInt(mostInputs - 2),
            4 + random.nextInt((int) mostCapacity - 3),
            random.nextLong());
    long divisor = 1L + random.nextInt(3) / 2;
    return Shrinker.rebuilt(drawn, drawn.capacity(), i -> Math.max(1, drawn.size(i) / divisor));
  }

  private Instance changed(Instance instance) {
    long q = instance.capacity();
    int chosen = random.nextInt(instance.inputCount());
    long size = instance.size(chosen);
    long step =
        (random.nextBoolean() ? 1 : -1)
            * (1L + random.nextInt(1 + random.nextInt((int) q / 4 + 1)));
    return switch (random.nextInt(6)) {
      case 0 -> instance.withCapacity(Longs.constrainToRange(q + step, 2, mostCapacity));
      case 1 -> Shrinker.rebuilt(instance, q, i -> i == chosen ? -1 : instance.size(i));
      case 2 -> withTwin(instance, chosen);
      case 3 ->
          Shrinker.rebuilt(
              instance,
              q,
              i -> instance.size(i) == size ? Math.max(1, size + step) : instance.size(i));
      default ->
          Shrinker.rebuilt(
              instance, q, i -> i == chosen ? Math.max(1, size + step) : instance.size(i));
    };
  }

  private static Instance withTwin(Instance instance, int chosen) {
    return instance.withSides(
        instance.capacity(),
        side ->
            side.inputs()
                .flatMap(i -> i == chosen ? IntStream.of(i, i) : IntStream.of(i))
                .mapToLong(instance::size)
                .toArray());
  }
}
