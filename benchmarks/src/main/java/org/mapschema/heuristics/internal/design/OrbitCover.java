package org.mapschema.heuristics.internal.design;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.arrays.Items;

/**
 * Looks for base blocks whose images cover every pair exactly once, by backtracking over the orbits
 * of pairs, of which there may be 63. Blocks with a stabiliser are listed first; the others are
 * built point by point.
 */
final class OrbitCover {

  /** The open orbits are the bits of a long. */
  static final int MOST_ORBITS = 63;

  /** A try is far quicker than a look at the clock. */
  private static final int TRIES_BETWEEN_POLLS = 4096;

  private static final class Base {
    final int[] points;
    final long orbits;

    Base(int[] points, long orbits) {
      this.points = points;
      this.orbits = orbits;
    }
  }

  private final Symmetry symmetry;
  private final int k;
  private final BooleanSupplier stop;
  private final int groupOrder;
  private final int[] orbitSizes;

  /** A pair of each orbit, as an index of {@link Symmetry#pairOrbit}. */
  private final int[] samples;

  private final Map<Long, Base> stabilised = new LinkedHashMap<>();
  private final Deque<int[]> chosen = new ArrayDeque<>();

  /**
   * The orbits on which the group acts freely; only those can lie in a block without a stabiliser.
   */
  private long regular;

  private long stepsLeft;
  private int polls;

  OrbitCover(Symmetry symmetry, int k, long steps, BooleanSupplier stop) {
    this.stop = stop;
    this.symmetry = symmetry;
    this.k = k;
    stepsLeft = steps;
    groupOrder = symmetry.shiftCount() * symmetry.turn.period();
    orbitSizes = new int[symmetry.orbitCount];
    samples = new int[symmetry.orbitCount];
    for (int a = 0; a < symmetry.points; a++) {
      for (int b = 0; b < a; b++) {
        orbitSizes[orbit(a, b)]++;
        samples[orbit(a, b)] = a * symmetry.points + b;
      }
    }
    for (int orbit = 0; orbit < orbitSizes.length; orbit++) {
      regular |= orbitSizes[orbit] == groupOrder ? 1L << orbit : 0;
    }
  }

  /** Negative if the search was cut short. */
  long stepsLeft() {
    return stepsLeft;
  }

  /** The base blocks. */
  Optional<List<int[]>> find() {
    for (int shifts = 1; shifts <= k; shifts++) {
      for (int turns = 1;
          turns <= symmetry.turn.period() && symmetry.shiftCount() % shifts == 0;
          turns++) {
        if (symmetry.turn.period() % turns == 0 && shifts * turns > 1) {
          listStabilised(
              symmetry.atoms(shifts, turns),
              0,
              new int[k],
              0,
              new int[orbitSizes.length],
              shifts * turns);
        }
      }
    }
    return cover((1L << orbitSizes.length) - 1, List.copyOf(stabilised.values()))
        ? Optional.of(List.copyOf(chosen))
        : Optional.empty();
  }

  private boolean goesOn() {
    stepsLeft = ++polls % TRIES_BETWEEN_POLLS == 0 && stop.getAsBoolean() ? -1 : stepsLeft - 1;
    return stepsLeft >= 0;
  }

  private int orbit(int a, int b) {
    return symmetry.pairOrbit[a * symmetry.points + b];
  }

  /** A block's images cover an orbit once if hits times their number is the orbit's size. */
  private void listStabilised(
      int[][] atoms, int from, int[] block, int size, int[] hits, int stabiliser) {
    if (size == k) {
      long orbits = 0;
      for (int orbit = 0; orbit < hits.length; orbit++) {
        if (hits[orbit] > 0 && hits[orbit] * groupOrder != stabiliser * orbitSizes[orbit]) {
          return;
        }
        orbits |= hits[orbit] > 0 ? 1L << orbit : 0;
      }
      stabilised.putIfAbsent(orbits, new Base(block.clone(), orbits));
    }
    for (int atom = from; size < k && atom < atoms.length && goesOn(); atom++) {
      if (size + atoms[atom].length <= k) {
        System.arraycopy(atoms[atom], 0, block, size, atoms[atom].length);
        if (count(block, size, size + atoms[atom].length, hits, 1, stabiliser)) {
          listStabilised(atoms, atom + 1, block, size + atoms[atom].length, hits, stabiliser);
        }
        count(block, size, size + atoms[atom].length, hits, -1, stabiliser);
      }
    }
  }

  /** Counts the pairs of the block's new points, and tells whether no orbit is covered twice. */
  private boolean count(int[] block, int from, int to, int[] hits, int change, int stabiliser) {
    boolean once = true;
    for (int i = from; i < to; i++) {
      for (int j = 0; j < i; j++) {
        int orbit = orbit(block[i], block[j]);
        hits[orbit] += change;
        once &= hits[orbit] * groupOrder <= stabiliser * orbitSizes[orbit];
      }
    }
    stepsLeft -= to;
    return once;
  }

  /** Chooses the stabilised blocks, those for the irregular orbits first; the others follow. */
  private boolean cover(long open, List<Base> usable) {
    long due = Long.lowestOneBit(open & ~regular);
    if (due == 0 && Long.bitCount(open) % (k * (k - 1) / 2) == 0 && coverFreely(open)) {
      return true;
    }
    for (int i = 0; i < usable.size() && goesOn(); i++) {
      Base base = usable.get(i);
      if ((base.orbits & due) == due) {
        stepsLeft -= 20 + 2L * usable.size();
        chosen.push(base.points);
        if (cover(
            open & ~base.orbits,
            usable.subList(due == 0 ? i : 0, usable.size()).stream()
                .filter(other -> (other.orbits & base.orbits) == 0)
                .toList())) {
          return true;
        }
        chosen.pop();
      }
    }
    return false;
  }

  private boolean coverFreely(long open) {
    if (open == 0) {
      return true;
    }
    int sample = samples[Long.numberOfTrailingZeros(open)];
    int[] block = new int[k];
    block[0] = sample / symmetry.points;
    block[1] = sample % symmetry.points;
    stepsLeft -= symmetry.points;
    int[][] candidates = new int[k + 1][symmetry.points];
    candidates[1] = Items.range(0, symmetry.points);
    return extend(block, 2, open & (open - 1), candidates, 0, symmetry.points);
  }

  /**
   * {@code candidates[size - 1]} holds, in this range, the points that fitted before the last one
   * came.
   */
  private boolean extend(int[] block, int size, long open, int[][] candidates, int from, int to) {
    if (size == k) {
      chosen.push(block.clone());
      if (coverFreely(open)) {
        return true;
      }
      chosen.pop();
      return false;
    }
    int count = 0;
    stepsLeft -= to - from;
    for (int i = from; i < to; i++) {
      candidates[size][count] = candidates[size - 1][i];
      count += orbitsOf(candidates[size][count], block, size, open) != 0 ? 1 : 0;
    }
    for (int i = 0; i + k - size <= count && goesOn(); i++) {
      block[size] = candidates[size][i];
      if (extend(
          block,
          size + 1,
          open ^ orbitsOf(block[size], block, size, open),
          candidates,
          i + 1,
          count)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The orbits of the point's pairs with the block, or 0 unless they are all open and different.
   */
  private long orbitsOf(int point, int[] block, int size, long open) {
    long left = open;
    for (int i = size - 1; i >= 0; i--) {
      // A point with itself has the orbit -1, which shifts to the bit that is never open.
      long bit = 1L << orbit(block[i], point);
      if ((left & bit) == 0) {
        return 0;
      }
      left ^= bit;
    }
    return open ^ left;
  }
}
