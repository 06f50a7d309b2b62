package org.mapschema.core.testing;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.mapschema.core.Instance;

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
}
