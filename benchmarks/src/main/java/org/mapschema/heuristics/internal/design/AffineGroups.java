package org.mapschema.heuristics.internal.design;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;

/**
 * Draws a group of maps x to ax + b over a product of fields and integers modulo prime powers. It
 * acts on copies of that ring, and on copies of its quotients, which give orbits of other lengths.
 * Its multiplier may also move copies on in cycles.
 */
final class AffineGroups {

  /**
   * More copies leave too small a group to shrink the search, and longer turns seldom suit a block.
   */
  private static final int MOST_COPIES = 12;

  private static final int MOST_MULTIPLIER_ORDER = 12;
  private static final int MOST_CYCLE = 7;

  private final SplittableRandom random;
  private final int ringOrder;
  private final List<Arithmetic> factors = new ArrayList<>();
  private final List<Multiplier> multipliers = new ArrayList<>();
  private final List<Orbit> orbits = new ArrayList<>();
  private final int cycle;

  /** Copies, which the multiplier moves on, of the quotient by a modulus in each factor. */
  private static final class Orbit {
    final int[] moduli;
    final int size;
    final int copies;

    Orbit(int[] moduli, int copies) {
      this.moduli = moduli;
      this.copies = copies;
      size = IntStream.of(moduli).reduce(1, (a, b) -> a * b);
    }
  }

  private AffineGroups(int ringOrder, SplittableRandom random) {
    this.ringOrder = ringOrder;
    this.random = random;
    for (int power : FiniteField.primePowerFactors(ringOrder)) {
      int split = random.nextInt(4) == 0 ? divisor(power) : 1;
      IntStream.of(split, power / split).filter(order -> order > 1).forEach(this::addFactor);
    }
    int mostOrder = random.nextInt(4) == 0 ? 1 : 2 + random.nextInt(MOST_MULTIPLIER_ORDER - 1);
    for (Arithmetic factor : factors) {
      List<Multiplier> units = new ArrayList<>(factor.units(mostOrder));
      units.removeIf(unit -> mostOrder % unit.period() != 0);
      multipliers.add(units.get(random.nextInt(units.size())));
    }
    cycle = random.nextBoolean() ? divisor(period()) : 1 + random.nextInt(MOST_CYCLE);
  }

  /**
   * The generators of a group of about this order or more that maps the last {@code hole} points to
   * each other, unless the draw fails.
   */
  static Optional<List<int[]>> draw(
      int points, int hole, long leastOrder, SplittableRandom random) {
    int irregular = random.nextInt(3) > 0 ? 0 : random.nextInt((points - hole) / 3 + 1);
    int regular = points - hole - irregular;
    int copies = 1 + random.nextInt(1 + random.nextInt(MOST_COPIES));
    if (regular % copies != 0) {
      return Optional.empty();
    }
    AffineGroups group = new AffineGroups(regular / copies, random);
    group.addRings(copies);
    group.addQuotients(irregular);
    group.addQuotients(hole);
    boolean cycles = group.orbits.stream().anyMatch(orbit -> orbit.copies > 1);
    int turns = cycles ? Multiplier.lcm(group.period(), group.cycle) : group.period();
    return (long) group.ringOrder * turns < leastOrder
        ? Optional.empty()
        : Optional.of(group.generators(points));
  }

  private void addFactor(int order) {
    factors.add(
        !IntMath.isPrime(order) && random.nextBoolean()
            ? Arithmetic.field(order)
            : Arithmetic.modulo(order));
  }

  private int period() {
    return multipliers.stream().mapToInt(Multiplier::period).reduce(1, Multiplier::lcm);
  }

  private int divisor(int n) {
    int[] divisors = IntStream.rangeClosed(1, n).filter(d -> n % d == 0).toArray();
    return divisors[random.nextInt(divisors.length)];
  }

  private void addRings(int count) {
    int[] moduli = factors.stream().mapToInt(Arithmetic::order).toArray();
    for (int left = count; left > 0; left -= orbits.get(orbits.size() - 1).copies) {
      orbits.add(new Orbit(moduli, cycle <= left && random.nextInt(5) > 0 ? cycle : 1));
    }
  }

  /** The longest of a few quotients, again and again, until they have so many points. */
  private void addQuotients(int points) {
    int tries = 1 + random.nextInt(8);
    for (int left = points; left > 0; ) {
      Orbit longest = new Orbit(factors.stream().mapToInt(factor -> 1).toArray(), 1);
      for (int i = 0; i < tries; i++) {
        Orbit orbit =
            new Orbit(
                factors.stream().mapToInt(this::modulus).toArray(),
                random.nextBoolean() ? cycle : 1);
        int length = orbit.size * orbit.copies;
        longest = length <= left && length > longest.size * longest.copies ? orbit : longest;
      }
      orbits.add(longest);
      left -= longest.size * longest.copies;
    }
  }

  private int modulus(Arithmetic factor) {
    return !factor.isField() ? divisor(factor.order()) : random.nextBoolean() ? factor.order() : 1;
  }

  private List<int[]> generators(int points) {
    List<int[]> generators = new ArrayList<>();
    generators.add(
        map(
            points,
            1,
            (f, x) -> factors.get(f).times().applyAsInt(x, multipliers.get(f).factor())));
    for (int shifted : Items.range(0, factors.size())) {
      Arithmetic factor = factors.get(shifted);
      for (int shift : factor.additiveBasis()) {
        generators.add(
            map(points, 0, (f, x) -> f == shifted ? factor.plus().applyAsInt(x, shift) : x));
      }
    }
    generators.removeIf(generator -> Arrays.equals(generator, Items.range(0, points)));
    return generators;
  }

  /** The permutation that maps each factor's digit so, and moves the copies on by so many. */
  private int[] map(int points, int step, IntBinaryOperator digitImage) {
    int[] images = new int[points];
    int first = 0;
    for (Orbit orbit : orbits) {
      for (int point = 0; point < orbit.size * orbit.copies; point++) {
        int image = first + (point / orbit.size + step) % orbit.copies * orbit.size;
        for (int f = 0, place = 1; f < orbit.moduli.length; place *= orbit.moduli[f++]) {
          int modulus = orbit.moduli[f];
          image += digitImage.applyAsInt(f, point / place % modulus) % modulus * place;
        }
        images[first + point] = image;
      }
      first += orbit.size * orbit.copies;
    }
    return images;
  }
}
