package org.mapschema.instances.internal.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;

/** Random sizes that are the same on any JVM. */
public final class SizeDraws {

  /** Among more inputs, a pair is seldom drawn twice. */
  private static final int MOST_REMEMBERED = 10_000;

  private final Random random;

  /** The label is hashed, since nearby seeds would start with nearly the same number. */
  public SizeDraws(String label) {
    random = new Random(Hashing.murmur3_128().hashString(label, UTF_8).asLong());
  }

  /** From {@code least}, but at least 1, to {@code most}. */
  public long[] uniform(int count, long least, long most) {
    long from = Math.max(1, least);
    return LongStream.generate(() -> from + Math.floorMod(random.nextLong() >>> 1, most - from + 1))
        .limit(count)
        .toArray();
  }

  public long[] among(int count, long[] sizes) {
    return LongStream.generate(() -> sizes[random.nextInt(sizes.length)]).limit(count).toArray();
  }

  /** Log-normal sizes, rounded up, and cut off at {@code most}. */
  public long[] logNormal(int count, double mu, double sigma, long most) {
    return LongStream.generate(
            () -> 1 + Math.min(most - 1, (long) StrictMath.exp(mu + sigma * random.nextGaussian())))
        .limit(count)
        .toArray();
  }

  /** Pareto sizes above {@code scale}, cut off at {@code most}. */
  public long[] pareto(int count, double scale, double shape, long most) {
    return LongStream.generate(
            () ->
                1
                    + Math.min(
                        most - 1,
                        (long) (scale / StrictMath.pow(1 - random.nextDouble(), 1 / shape))))
        .limit(count)
        .toArray();
  }

  /**
   * The ends of so many pairs of different inputs. Among few inputs no pair comes twice, and among
   * many hardly any.
   */
  public int[] pairs(int inputs, int count) {
    Set<Long> drawn = new HashSet<>();
    int[] ends = new int[2 * count];
    for (int end = 0; end < ends.length; ) {
      int a = random.nextInt(inputs);
      int b = random.nextInt(inputs);
      if (a != b
          && (inputs > MOST_REMEMBERED
              || drawn.add((long) Math.min(a, b) * inputs + Math.max(a, b)))) {
        ends[end++] = a;
        ends[end++] = b;
      }
    }
    return ends;
  }
}
