package org.mapschema.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Input sizes and a reducer capacity. Immutable.
 *
 * <p>Inputs are numbered from 0, X before Y. Sizes are integers; a list with fractions is held
 * multiplied by ten to the power {@link #decimals()}.
 */
public final class Instance {
  /** The most that the sizes may sum to. It leaves the algorithms' arithmetic room in 64 bits. */
  public static final long MAX_TOTAL_SIZE = 1_000_000_000_000_000_000L;

  private final Problem problem;
  private final long capacity;
  private final long[] sizes;
  private final int xCount;
  private final List<String> names;
  private final int decimals;
  private final long xSize;
  private final long totalSize;
  private final RequiredPairs pairs;
  private final ReducerRoom room;

  private Instance(
      Problem problem, long capacity, long[] sizes, int xCount, List<String> names, int decimals) {
    if (capacity <= 0) {
      throw new InputException("the capacity must be positive");
    }
    long total = 0;
    long x = 0;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] < 0) {
        throw new InputException("input " + i + " has the negative size " + sizes[i]);
      }
      if (sizes[i] > MAX_TOTAL_SIZE - total) {
        throw new InputException(
            "the sizes, as integers, sum to more than the limit of 10^18; use a coarser unit, or"
                + " fewer decimals (--round-up)");
      }
      total += sizes[i];
      x += i < xCount ? sizes[i] : 0;
    }
    this.problem = problem;
    this.capacity = capacity;
    this.sizes = sizes;
    this.xCount = xCount;
    this.names = names;
    this.decimals = decimals;
    this.xSize = x;
    this.totalSize = total;
    pairs =
        problem == Problem.A2A
            ? RequiredPairs.all(sizes.length)
            : RequiredPairs.across(xCount, sizes.length);
    room = new ReducerRoom(capacity);
  }

  /** An instance in which every two inputs must meet. */
  public static Instance a2a(long capacity, long... sizes) {
    return new Instance(Problem.A2A, capacity, sizes.clone(), 0, List.of(), 0);
  }

  /** An instance in which every input of {@code x} must meet every input of {@code y}. */
  public static Instance x2y(long capacity, long[] x, long[] y) {
    return new Instance(Problem.X2Y, capacity, Longs.concat(x, y), x.length, List.of(), 0);
  }

  /** The same inputs with one name each. */
  public Instance withNames(List<String> names) {
    if (names.size() != sizes.length) {
      throw new InputException(names.size() + " names were given for " + sizes.length + " inputs");
    }
    return new Instance(problem, capacity, sizes, xCount, List.copyOf(names), decimals);
  }

  /** The same integers, standing for values with this many digits after the point. */
  public Instance withDecimals(int decimals) {
    checkArgument(decimals >= 0, "decimals must not be negative");
    return new Instance(problem, capacity, sizes, xCount, names, decimals);
  }

  /** The same inputs at another capacity. */
  public Instance withCapacity(long capacity) {
    return new Instance(problem, capacity, sizes, xCount, names, decimals);
  }

  /** An instance of the same kind with other inputs, given side by side, and without names. */
  public Instance withSides(long capacity, Function<RequiredPairs.Side, long[]> sizes) {
    List<long[]> sides = pairs.sides().stream().map(sizes).toList();
    return problem == Problem.A2A
        ? a2a(capacity, sides.get(0))
        : x2y(capacity, sides.get(0), sides.get(1));
  }

  /** Which inputs must meet. */
  public RequiredPairs pairs() {
    return pairs;
  }

  /** What a reducer may hold. */
  public ReducerRoom room() {
    return room;
  }

  public Problem problem() {
    return problem;
  }

  public long capacity() {
    return capacity;
  }

  public int inputCount() {
    return sizes.length;
  }

  /** How many inputs X has; 0 for A2A. */
  public int xCount() {
    return xCount;
  }

  public long size(int input) {
    return sizes[input];
  }

  /** A copy of all sizes. */
  public long[] sizes() {
    return sizes.clone();
  }

  public long totalSize() {
    return totalSize;
  }

  /** The total size of X; 0 for A2A. */
  public long xSize() {
    return xSize;
  }

  public boolean hasNames() {
    return !names.isEmpty();
  }

  /** The input's name, or its index if the inputs have no names. */
  public String name(int input) {
    return names.isEmpty() ? Integer.toString(input) : names.get(input);
  }

  public int decimals() {
    return decimals;
  }

  /** A size, load or cost in the unit that the user wrote. */
  public BigDecimal inUserUnit(long amount) {
    BigDecimal value = BigDecimal.valueOf(amount, decimals).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /** Whether the two inputs must share a reducer. */
  public boolean mustMeet(int a, int b) {
    return pairs.mustMeet(a, b);
  }

  /** The total size of the inputs that this one must meet. */
  public long partnerSize(int input) {
    if (problem == Problem.A2A) {
      return totalSize - sizes[input];
    }
    return input < xCount ? totalSize - xSize : xSize;
  }

  /** The number of pairs that must meet. */
  public long pairCount() {
    return pairs.count();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && problem == that.problem
        && capacity == that.capacity
        && xCount == that.xCount
        && decimals == that.decimals
        && Arrays.equals(sizes, that.sizes)
        && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return Objects.hash(capacity, xCount, Arrays.hashCode(sizes));
  }

  /** The command-line options that name this instance, without the inputs' names. */
  @Override
  public String toString() {
    String lists =
        problem == Problem.A2A
            ? "--sizes " + list(0, sizes.length)
            : "--x-sizes " + list(0, xCount) + " --y-sizes " + list(xCount, sizes.length);
    return lists + " --capacity " + inUserUnit(capacity).toPlainString();
  }

  private String list(int from, int to) {
    StringJoiner list = new StringJoiner(",").setEmptyValue("''");
    for (int start = from; start < to; ) {
      int run = 1;
      while (start + run < to && sizes[start + run] == sizes[start]) {
        run++;
      }
      String size = inUserUnit(sizes[start]).toPlainString();
      list.add(run > 3 ? size + "x" + run : size);
      start += run > 3 ? run : 1;
    }
    return list.toString();
  }
}
