package org.mapschema.heuristics.internal.design;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searches for coverings with a cyclic symmetry, which shrinks the search by the group's order. */
public final class CyclicCoverings {
  private static final int DRAWS = 300;
  private static final int MOST_RINGS = 8;
  private static final int MOST_MULTIPLIER_ORDER = 6;
  private static final int FIRST_MOVES = 2000;

  private final int v;
  private final int k;
  private final SplittableRandom random;
  private long moves;

  /** A group and the stabiliser of each base block, as its shifts, negative with the multiplier. */
  private record Shape(
      int modulus, int rings, int fixed, int multiplier, List<Integer> stabilisers) {}

  public CyclicCoverings(int v, int k, SplittableRandom random) {
    this.v = v;
    this.k = k;
    this.random = random;
  }

  /** The moves made so far. */
  public long moves() {
    return moves;
  }

  /** Tries one random group for a covering with between {@code least} and {@code most} blocks. */
  public Optional<List<int[]>> attempt(long least, long most, long mostMoves) {
    moves += FIRST_MOVES;
    return Stream.generate(() -> draw(least, most))
        .limit(DRAWS)
        .flatMap(Optional::stream)
        .findFirst()
        .flatMap(shape -> search(shape, mostMoves));
  }

  private Optional<Shape> draw(long least, long most) {
    int points = v + (random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0);
    int rings = 1 + random.nextInt(1 + random.nextInt(MOST_RINGS));
    int modulus = points / rings - (random.nextInt(3) == 0 ? random.nextInt(3) : 0);
    int fixed = points - rings * modulus;
    if (modulus < 3 || fixed > k) {
      return Optional.empty();
    }
    int multiplier = random.nextBoolean() ? 1 : multiplier(modulus);
    int turns = Symmetry.order(multiplier, modulus);
    long perPoint = LongMath.divide(points - 1L, k - 1L, CEILING);
    long fewest = Math.max(least, LongMath.divide(points * perPoint, k, CEILING));
    if (fewest > most) {
      return Optional.empty();
    }
    long target = random.nextBoolean() ? most : fewest + random.nextLong(most - fewest + 1);
    List<Integer> stabilisers = new ArrayList<>();
    long left = target;
    for (int misses = 0; misses < 12; ) {
      boolean full = left >= (long) modulus * turns && random.nextInt(6) > 0;
      int shifts = full || random.nextBoolean() ? 1 : 1 + random.nextInt(k);
      boolean multiplied = !full && turns > 1 && random.nextInt(4) > 0;
      int length = modulus / shifts * (multiplied ? 1 : turns);
      if (modulus % shifts == 0 && k % shifts <= fixed + 1 && length <= left) {
        stabilisers.add(multiplied ? -shifts : shifts);
        left -= length;
      } else {
        misses++;
      }
    }
    return target - left < fewest
        ? Optional.empty()
        : Optional.of(new Shape(modulus, rings, fixed, multiplier, stabilisers));
  }

  private int multiplier(int modulus) {
    int[] units =
        IntStream.range(1, modulus)
            .filter(
                u ->
                    IntMath.gcd(u, modulus) == 1
                        && Symmetry.order(u, modulus) <= MOST_MULTIPLIER_ORDER)
            .toArray();
    return units[random.nextInt(units.length)];
  }

  /** Goes on, with twice the moves each time, while few enough orbits are uncovered. */
  private Optional<List<int[]>> search(Shape shape, long mostMoves) {
    Symmetry symmetry = new Symmetry(shape.modulus, shape.rings, shape.fixed, shape.multiplier);
    BaseBlocks blocks = new BaseBlocks(symmetry, k, random);
    Map<Integer, int[][]> atoms = new HashMap<>();
    shape.stabilisers.forEach(
        stabiliser ->
            blocks.addBlock(
                atoms.computeIfAbsent(stabiliser, s -> symmetry.atoms(Math.abs(s), s < 0))));
    double temperature = 0.14 + 0.14 * random.nextDouble();
    int tolerated = 2 + symmetry.orbitSizes.length / 6;
    for (long round = (long) FIRST_MOVES * shape.stabilisers.size();
        round <= mostMoves;
        round *= 2) {
      blocks.anneal(round, temperature);
      moves += round;
      if (blocks.uncoveredOrbits() == 0) {
        return Optional.of(
            new Blueprint("cyclic covering", 0, blocks::develop).truncatedTo(v).builder().get());
      }
      if (blocks.uncoveredOrbits() > tolerated) {
        break;
      }
      tolerated = tolerated * 3 / 4;
    }
    return Optional.empty();
  }
}
