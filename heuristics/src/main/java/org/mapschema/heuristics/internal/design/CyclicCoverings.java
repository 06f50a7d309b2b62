package org.mapschema.heuristics.internal.design;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Searches for coverings with a given symmetry, which shrinks the search by the group's order. */
public final class CyclicCoverings {
  private static final int DRAWS = 300;
  private static final int MOST_RINGS = 10;
  private static final int MOST_MULTIPLIER_ORDER = 6;
  private static final int FIRST_MOVES = 1000;
  private static final int ORBITS_PER_MISS = 30;

  private final int v;
  private final int k;
  private final SplittableRandom random;
  private long moves;

  /** The subgroup that maps a base block to itself: so many shifts and turns. */
  private record Stabiliser(int shifts, int turns) {}

  private record Shape(Symmetry symmetry, List<Stabiliser> stabilisers) {}

  public CyclicCoverings(int v, int k, SplittableRandom random) {
    this.v = v;
    this.k = k;
    this.random = random;
  }

  /** The moves made so far. */
  public long moves() {
    return moves;
  }

  /** Tries one random group, aiming at a covering with at most {@code most} blocks. */
  public Optional<List<int[]>> attempt(long most, long mostMoves) {
    moves += FIRST_MOVES + (long) v * v;
    return Stream.generate(() -> draw(most))
        .limit(DRAWS)
        .flatMap(Optional::stream)
        .findFirst()
        .flatMap(shape -> search(shape, mostMoves));
  }

  private Optional<Shape> draw(long most) {
    int points = v + (random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0);
    int rings = 1 + random.nextInt(random.nextBoolean() ? MOST_RINGS : 3);
    int order = points / rings - (random.nextInt(3) == 0 ? random.nextInt(3) : 0);
    int fixed = points - rings * order;
    int leastDegree = IntMath.divide(points - 1, k - 1, CEILING);
    long fewest = LongMath.divide((long) points * leastDegree, k, CEILING);
    if (order < 3 || fixed > k || fewest > most) {
      return Optional.empty();
    }
    Arithmetic arithmetic =
        FiniteField.isOrder(order) && !IntMath.isPrime(order) && random.nextBoolean()
            ? Arithmetic.field(order)
            : Arithmetic.modulo(order);
    List<Symmetry.Turn> multipliers =
        arithmetic.multipliers(random.nextInt(5) < 2 ? 1 : MOST_MULTIPLIER_ORDER);
    Symmetry.Turn turn = multipliers.get(random.nextInt(multipliers.size()));
    int cycle = 2 + random.nextInt(4);
    if (cycle <= rings && random.nextInt(3) == 0) {
      turn = turn.cycling(cycle, rings / cycle);
    }
    int period = turn.period();
    long target = random.nextBoolean() ? most : fewest + random.nextLong(most - fewest + 1);
    List<Stabiliser> stabilisers = new ArrayList<>();
    BitSet degrees = new BitSet();
    degrees.set(0);
    long left = target;
    for (int misses = 0; misses < 12; ) {
      boolean full = left >= (long) order * period && random.nextInt(6) > 0;
      int shifts = full || random.nextBoolean() ? 1 : 1 + random.nextInt(k);
      int turns =
          full || random.nextInt(4) == 0
              ? 1
              : random.nextBoolean() ? period : IntMath.gcd(period, 1 + random.nextInt(k));
      int length = order / shifts * (period / turns);
      if (order % shifts == 0 && k % shifts <= fixed + 1 && length <= left) {
        stabilisers.add(new Stabiliser(shifts, turns));
        left -= length;
        Arrays.stream(degrees.stream().toArray()).forEach(degree -> degrees.set(degree + length));
      } else {
        misses++;
      }
    }
    // A fixed point lies in whole orbits of blocks, which may be more than the blocks have room
    // for.
    long places =
        (long) (points - fixed) * leastDegree + (long) fixed * degrees.nextSetBit(leastDegree);
    return target - left < fewest || (target - left) * k < places
        ? Optional.empty()
        : Optional.of(new Shape(new Symmetry(arithmetic, rings, fixed, turn), stabilisers));
  }

  private Optional<List<int[]>> search(Shape shape, long mostMoves) {
    Symmetry symmetry = shape.symmetry;
    BaseBlocks blocks =
        new BaseBlocks(
            new OrbitCoverage(symmetry.points, symmetry.pairOrbit, symmetry.orbitCount), k, random);
    Map<Stabiliser, int[][]> atoms = new HashMap<>();
    shape.stabilisers.forEach(
        stabiliser ->
            blocks.addBlock(
                atoms.computeIfAbsent(stabiliser, s -> symmetry.atoms(s.shifts, s.turns))));
    boolean covers =
        blocks.settle(
            (long) FIRST_MOVES * shape.stabilisers.size(),
            mostMoves,
            1 + symmetry.orbitCount / ORBITS_PER_MISS);
    moves += blocks.moves();
    if (!covers) {
      return Optional.empty();
    }
    List<int[]> all =
        blocks.blocks().stream().flatMap(block -> symmetry.develop(block).stream()).toList();
    return Optional.of(
        new Blueprint("cyclic covering", 0, () -> all).truncatedTo(v).builder().get());
  }
}
