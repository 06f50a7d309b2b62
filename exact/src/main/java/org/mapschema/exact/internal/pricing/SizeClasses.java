package org.mapschema.exact.internal.pricing;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.arrays.Items;

/**
 * A relaxed instance with few kinds of input. Each large input is cut into a core, of its kind's
 * size, and a remainder; remainders and small inputs are ground into unit grains. Cutting inputs up
 * turns any schema into one of the pieces, so a bound for the pieces is a bound for the instance.
 *
 * <p>Kinds 0 and 1 are the grains of X and of Y; in A2A all inputs count as Y.
 */
final class SizeClasses {

  /** The first kinds are the dust of each side. */
  static final int GRAINS = 2;

  /** Sizes are rounded down to keep the capacity below this, so that products fit in a long. */
  private static final long MOST_CAPACITY = 1 << 20;

  final long unit;
  final long capacity;
  final boolean allToAll;
  final long[] sizes;
  final boolean[] inX;
  final long[] counts;

  /** For each kind, the copies that its pieces need together. */
  final long[] copies;

  /**
   * Inputs of at least {@code smallestCore} get one of at most {@code perSide} kinds on each side.
   */
  SizeClasses(Instance instance, long[] leastCopies, int perSide, long smallestCore) {
    unit = LongMath.divide(instance.room().common(), MOST_CAPACITY, CEILING);
    capacity = instance.room().common() / unit;
    allToAll = instance.problem() == Problem.A2A;
    int x = instance.xCount();
    long[] xCores = cores(instance, 0, x, perSide, smallestCore);
    long[] yCores = cores(instance, x, instance.inputCount(), perSide, smallestCore);
    sizes = Longs.concat(new long[] {1, 1}, xCores, yCores);
    inX = new boolean[sizes.length];
    inX[0] = true;
    Arrays.fill(inX, GRAINS, GRAINS + xCores.length, true);
    counts = new long[sizes.length];
    copies = new long[sizes.length];
    for (int i = 0; i < leastCopies.length; i++) {
      long rest = instance.size(i) / unit;
      for (int kind = GRAINS; kind < sizes.length; kind++) {
        if (inX[kind] == (i < x) && sizes[kind] <= rest) {
          rest -= sizes[kind];
          counts[kind]++;
          copies[kind] += leastCopies[i];
          break;
        }
      }
      counts[i < x ? 0 : 1] += rest;
      copies[i < x ? 0 : 1] += rest * leastCopies[i];
    }
  }

  /** The sizes themselves if they are few; else the smallest size in each of equal ranges. */
  private long[] cores(Instance instance, int from, int to, int most, long smallestCore) {
    long[] distinct =
        IntStream.range(from, to)
            .mapToLong(instance::size)
            .filter(size -> size >= Math.max(unit, smallestCore))
            .map(size -> size / unit)
            .distinct()
            .toArray();
    if (distinct.length <= most) {
      return distinct;
    }
    long least = distinct[distinct.length - 1];
    long width = (distinct[0] - least) / most + 1;
    return IntStream.range(0, distinct.length)
        .filter(
            i ->
                i + 1 == distinct.length
                    || (distinct[i] - least) / width != (distinct[i + 1] - least) / width)
        .mapToLong(i -> distinct[i])
        .toArray();
  }

  boolean mustMeet(int a, int b) {
    return allToAll ? !inX[a] && !inX[b] : inX[a] != inX[b];
  }

  /** Every multiset of cores that fits, as ascending kinds; empty if there are too many. */
  Optional<List<int[]>> fillings(int limit) {
    List<int[]> fillings = new ArrayList<>(List.of(new int[0]));
    for (int next = 0; next < fillings.size() && fillings.size() <= limit; next++) {
      int[] filling = fillings.get(next);
      long room = capacity - Items.total(sizes, filling);
      int length = filling.length;
      for (int kind = length == 0 ? GRAINS : filling[length - 1]; kind < sizes.length; kind++) {
        boolean usedUp = counts[kind] <= length && filling[length - (int) counts[kind]] == kind;
        if (sizes[kind] <= room && !usedUp) {
          fillings.add(Ints.concat(filling, new int[] {kind}));
        }
      }
      if (length > 32) {
        return Optional.empty();
      }
    }
    return fillings.size() <= limit ? Optional.of(fillings) : Optional.empty();
  }
}
