package org.mapschema.instances;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.instance.Feasibility;

/**
 * Makes seeded instances of any number of inputs. Its {@code toString} is its name on the command
 * line.
 */
public interface InstanceSource {
  /** The same arguments give the same instance on any JVM. */
  Instance generate(int inputs, long capacity, long seed);

  /**
   * The sizes that {@link #generate} draws, at the least capacity that makes s/q at most {@code
   * spread}. If a pair then exceeds it, they are drawn again, up to 100 times; so it still may,
   * where the inputs are too few.
   */
  default Instance atSpread(int inputs, long capacity, BigDecimal spread, long seed) {
    for (int draw = 0; ; draw++) {
      Instance drawn = generate(inputs, capacity, seed + ((long) draw << 40));
      Instance spreadOut =
          drawn.withCapacity(
              Math.max(
                  1,
                  BigDecimal.valueOf(drawn.totalSize())
                      .divide(spread, 0, RoundingMode.CEILING)
                      .longValueExact()));
      if (draw == 100 || Feasibility.eachPairFits(spreadOut)) {
        return spreadOut;
      }
    }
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
