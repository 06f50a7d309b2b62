package org.mapschema.instances;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.mapschema.core.Instance;

/**
 * Makes seeded instances of any number of inputs. Its {@code toString} is its name on the command
 * line.
 */
public interface InstanceSource {
  /** The same arguments give the same instance on any JVM. */
  Instance generate(int inputs, long capacity, long seed);

  /**
   * The sizes that {@link #generate} draws, at the least capacity that makes s/q at most {@code
   * spread}. With few inputs, some pair may exceed it.
   */
  default Instance atSpread(int inputs, long capacity, BigDecimal spread, long seed) {
    Instance drawn = generate(inputs, capacity, seed);
    return drawn.withCapacity(
        Math.max(
            1,
            BigDecimal.valueOf(drawn.totalSize())
                .divide(spread, 0, RoundingMode.CEILING)
                .longValueExact()));
  }

  /** A name that says how to make the instance again. */
  default String label(int inputs, long capacity, long seed) {
    return this + "-m" + inputs + "-q" + capacity + "-s" + seed;
  }

  /** A {@link Family} by its name, or a {@link Distribution}. */
  static InstanceSource parse(String text, ReadOptions options) {
    return Arrays.stream(Family.values())
        .filter(family -> family.toString().equalsIgnoreCase(text.replace('_', '-')))
        .map(InstanceSource.class::cast)
        .findFirst()
        .orElseGet(() -> Distribution.parse(text, options));
  }
}
