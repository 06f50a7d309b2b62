package org.mapschema.instances;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.generate.SizeDraws;

/** Seeded families of feasible instances. The same arguments give the same instance on any JVM. */
public enum Family implements InstanceSource {
  /** Sizes uniform from 1 to q/2. */
  UNIFORM,
  /** One size, between q/8 and q/2. */
  EQUAL,
  /** Three sizes between q/10 and q/2. */
  FEW_SIZES,
  /** Pareto sizes of shape 1.2 from q/20, cut off at q/2. */
  HEAVY_TAIL,
  /** One input above q/2, of at most 4q/5; the others uniform in the room that it leaves. */
  BIG_INPUT,
  /** X2Y: half the inputs on each side, X up to 3q/5 and Y up to 2q/5. */
  X2Y,
  /**
   * Listed pairs: sizes uniform from 1 to q/3, and half of all pairs at random, but only about 10
   * partners for each input.
   */
  PAIRS;

  private static final int PARTNERS = 10;
  private static final long LEAST_CAPACITY = 3;

  /** An instance with this many inputs in all. */
  @Override
  public Instance generate(int inputs, long capacity, long seed) {
    requireShape(inputs, capacity);
    SizeDraws draws = new SizeDraws(this + " " + inputs + " " + capacity + " " + seed);
    long half = capacity / 2;
    return switch (this) {
      case UNIFORM -> Instance.a2a(capacity, draws.uniform(inputs, 1, half));
      case EQUAL ->
          Instance.a2a(capacity, draws.among(inputs, draws.uniform(1, capacity / 8, half)));
      case FEW_SIZES ->
          Instance.a2a(capacity, draws.among(inputs, draws.uniform(3, capacity / 10, half)));
      case HEAVY_TAIL ->
          Instance.a2a(capacity, draws.pareto(inputs, (double) capacity / 20, 1.2, half));
      case BIG_INPUT -> {
        long[] big = draws.uniform(1, half + 1, Math.max(half + 1, capacity * 4 / 5));
        yield Instance.a2a(
            capacity, Longs.concat(big, draws.uniform(inputs - 1, 1, capacity - big[0])));
      }
      case X2Y ->
          Instance.x2y(
              capacity,
              draws.uniform(inputs / 2, 1, capacity * 3 / 5),
              draws.uniform(inputs - inputs / 2, 1, capacity * 2 / 5));
      case PAIRS ->
          Instance.a2a(capacity, draws.uniform(inputs, 1, capacity / 3))
              .withPairs(
                  draws.pairs(
                      inputs,
                      Math.toIntExact(
                          Math.min(inputs * (inputs - 1L) / 4 + 1, (long) inputs * PARTNERS / 2))));
    };
  }

  /** The families of the paper's two problems. */
  public static List<Family> ofThePaper() {
    return List.copyOf(EnumSet.range(UNIFORM, X2Y));
  }

  /** Refuses an input count or a capacity that no family can have. */
  public static void requireShape(long inputs, long capacity) {
    if (inputs < 2
        || inputs > SizeList.MAX_INPUTS
        || capacity < LEAST_CAPACITY
        || capacity > Instance.MAX_TOTAL_SIZE) {
      throw new InputException(
          "a generated instance has from 2 to "
              + SizeList.MAX_INPUTS
              + " inputs and a capacity from "
              + LEAST_CAPACITY
              + " to 10^18");
    }
  }

  @Override
  public String label(int inputs, long capacity, long seed) {
    return InstanceSource.super.label(inputs, capacity, seed);
  }

  /** A big input keeps its share of the capacity. */
  @Override
  public Instance atSpread(int inputs, long capacity, BigDecimal spread, long seed) {
    if (this != BIG_INPUT) {
      return InstanceSource.super.atSpread(inputs, capacity, spread, seed);
    }
    long[] sizes = generate(inputs, capacity, seed).sizes();
    BigDecimal share =
        BigDecimal.valueOf(sizes[0]).divide(BigDecimal.valueOf(capacity), MathContext.DECIMAL128);
    BigDecimal q =
        BigDecimal.valueOf(Arrays.stream(sizes).skip(1).sum())
            .divide(spread.subtract(share), 0, RoundingMode.CEILING);
    sizes[0] = Math.max(q.longValueExact() / 2 + 1, q.multiply(share).longValue());
    return Instance.a2a(q.longValueExact(), sizes);
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
