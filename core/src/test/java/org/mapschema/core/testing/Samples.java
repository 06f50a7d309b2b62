package org.mapschema.core.testing;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;

/** Seeded feasible instances. An instance prints as the options that reproduce it. */
public final class Samples {
  private Samples() {}

  /** A2A and X2Y in turn, with wide, narrow, equal, zero and big sizes among them. */
  public static List<Instance> of(long seed, int count, int leastInputs, int mostInputs) {
    Random random = new Random(seed);
    List<Instance> samples = new ArrayList<>();
    while (samples.size() < count) {
      int m = leastInputs + random.nextInt(mostInputs - leastInputs + 1);
      int q = 4 + random.nextInt(random.nextBoolean() ? 12 : 100);
      int most = Math.max(1, q / (2 + random.nextInt(3)));
      int least = new int[] {0, 1, 1, (most + 1) / 2, (most + 1) / 2, most}[random.nextInt(6)];
      long[] sizes = random.longs(m, least, most + 1L).toArray();
      if (random.nextInt(5) == 0) {
        sizes[random.nextInt(m)] = (long) q - most;
      }
      int x = 1 + random.nextInt(m - 1);
      samples.add(
          samples.size() % 2 == 0
              ? Instance.a2a(q, sizes)
              : Instance.x2y(q, Arrays.copyOf(sizes, x), Arrays.copyOfRange(sizes, x, m)));
    }
    return samples;
  }

  public static long[] repeat(long size, int count) {
    return LongStream.generate(() -> size).limit(count).toArray();
  }

  public static long[] logNormal(int count, long seed) {
    Random random = new Random(seed);
    return LongStream.generate(
            () -> Math.min(3000, 1 + (long) Math.exp(5.5 + 0.8 * random.nextGaussian())))
        .limit(count)
        .toArray();
  }

  public static Instance atSpread(long[] sizes, double spread) {
    return Instance.a2a((long) ((double) Arrays.stream(sizes).sum() / spread), sizes);
  }

  public static Instance unit(int inputs, long capacity) {
    return Instance.a2a(capacity, repeat(1, inputs));
  }

  /** Sizes as on the command line, split by spaces: {@code "7 4x9"}. */
  public static long[] sizes(String list) {
    return Splitter.on(' ')
        .splitToStream(list)
        .flatMapToLong(
            term -> {
              List<String> parts = Splitter.on('x').splitToList(term);
              return Arrays.stream(
                  repeat(
                      Long.parseLong(parts.get(0)),
                      parts.size() > 1 ? Integer.parseInt(parts.get(1)) : 1));
            })
        .toArray();
  }

  /**
   * Listed pairs, with twins, parts, lone inputs, and inputs too large to meet among them. Some are
   * what jobs have left.
   */
  public static List<Instance> listed(long seed, int count, int leastInputs, int mostInputs) {
    Random random = new Random(seed);
    List<Instance> samples = new ArrayList<>();
    for (Instance plain : of(seed, count, leastInputs, mostInputs)) {
      int m = plain.inputCount();
      long[] sizes = plain.sizes();
      sizes[random.nextInt(m)] = random.nextInt(4) == 0 ? plain.capacity() : sizes[0];
      int[] kinds =
          random.nextBoolean() ? IntStream.range(0, m).toArray() : random.ints(m, 0, m).toArray();
      long[] rows = random.longs(m).toArray();
      IntStream.Builder ends = IntStream.builder();
      Instance all = Instance.a2a(plain.capacity(), sizes);
      all.pairs()
          .forEach(
              (a, b) -> {
                if ((rows[Math.min(kinds[a], kinds[b])] >> Math.max(kinds[a], kinds[b]) & 1) == 1
                    && sizes[a] + sizes[b] <= plain.capacity()) {
                  ends.add(a).add(b);
                }
              });
      samples.add(
          random.nextInt(4) > 0
              ? all.withPairs(ends.build().toArray())
              : plain.withDone(jobs(m, 2, random)));
    }
    return samples;
  }

  /** So many random sets of inputs. */
  public static Schema jobs(int inputs, int count, Random random) {
    return Schema.of(
        Stream.generate(
                () -> IntStream.range(0, inputs).filter(unused -> random.nextBoolean()).toArray())
            .limit(count)
            .toList());
  }

  /**
   * All three kinds of pairs on fleets. Every pair fits the largest reducer, but some fleets are
   * too small.
   */
  public static List<Instance> onFleets(long seed, int count, int leastInputs, int mostInputs) {
    Random random = new Random(seed);
    return Stream.concat(
            of(seed, count / 2, leastInputs, mostInputs).stream(),
            listed(seed + 1, count / 2, leastInputs, mostInputs).stream())
        .map(
            instance -> {
              long q = instance.capacity();
              return onFleet(
                  instance,
                  (q + random.nextLong(q / 2))
                      + "x"
                      + (1 + random.nextInt(2))
                      + (random.nextBoolean()
                          ? " " + (q - q / 5) + "x" + (1 + random.nextInt(3))
                          : "")
                      + " "
                      + (q - random.nextLong(q * 3 / 4))
                      + (random.nextInt(3) == 0 ? "x" + random.nextInt(5) : ""));
            })
        .toList();
  }

  /** A fleet as on the command line, split by spaces: {@code "9x2 5"}. */
  public static Instance onFleet(Instance instance, String fleet) {
    return instance.withRoom(
        ReducerRoom.of(
            Splitter.on(' ')
                .splitToStream(fleet)
                .map(Splitter.on('x')::splitToList)
                .map(
                    parts ->
                        new ReducerRoom.Machines(
                            Long.parseLong(parts.get(0)),
                            parts.stream().skip(1).mapToInt(Integer::parseInt).findFirst()))
                .toList()));
  }

  /** The pairs for which the test holds. */
  public static Instance where(Instance all, BiPredicate<Integer, Integer> meets) {
    IntStream.Builder ends = IntStream.builder();
    all.pairs()
        .forEach(
            (a, b) -> {
              if (meets.test(a, b)) {
                ends.add(a).add(b);
              }
            });
    return all.withPairs(ends.build().toArray());
  }
}
