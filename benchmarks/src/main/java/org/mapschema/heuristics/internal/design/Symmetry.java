package org.mapschema.heuristics.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.internal.arrays.Items;

/**
 * A group of maps x to ax + b that acts on rings of g points and fixes a few more. Point {@code
 * ring * g + x} is x in that ring; the fixed points come last. The factors a are the powers of one
 * <em>turn</em>, which may also move the first rings on in cycles. Unlike a {@link
 * PermutationGroup} it lists no elements, as thousands of groups are tried that have thousands
 * each.
 */
final class Symmetry {

  final int points;
  final Multiplier turn;

  /** The orbit of each pair, at {@code a * points + b}. */
  final int[] pairOrbit;

  final int orbitCount;

  private final Arithmetic arithmetic;
  private final int[] factors;
  private final int movedPoints;

  Symmetry(Arithmetic arithmetic, int rings, int fixedPoints, Multiplier turn) {
    this.arithmetic = arithmetic;
    this.turn = turn;
    factors =
        IntStream.iterate(1, power -> arithmetic.times().applyAsInt(power, turn.factor()))
            .limit(turn.period())
            .toArray();
    movedPoints = arithmetic.order() * rings;
    points = movedPoints + fixedPoints;
    pairOrbit = new int[points * points];
    Arrays.fill(pairOrbit, -1);
    int orbits = 0;
    for (int a = 0; a < points; a++) {
      for (int b = a + 1; b < points; b++) {
        if (pairOrbit[a * points + b] < 0) {
          for (int[] pair : images(new int[] {a, b}, 1, Items.range(0, arithmetic.order()))) {
            pairOrbit[pair[0] * points + pair[1]] = orbits;
            pairOrbit[pair[1] * points + pair[0]] = orbits;
          }
          orbits++;
        }
      }
    }
    orbitCount = orbits;
  }

  int shiftCount() {
    return arithmetic.order();
  }

  /**
   * The orbits of points under so many shifts and so many turns. A union of them is a block whose
   * own orbit is shorter by as much.
   */
  int[][] atoms(int shifts, int turns) {
    List<int[]> atoms = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int point = 0; point < points; point = seen.nextClearBit(point)) {
      BitSet atom = new BitSet();
      atom.set(point);
      for (int size = 0; size < atom.cardinality(); ) {
        size = atom.cardinality();
        images(atom.stream().toArray(), turn.period() / turns, arithmetic.subgroup(shifts))
            .forEach(image -> Arrays.stream(image).forEach(atom::set));
      }
      seen.or(atom);
      atoms.add(atom.stream().toArray());
    }
    return atoms.toArray(int[][]::new);
  }

  /** Permutations that generate the group. */
  List<int[]> generators() {
    return Stream.concat(
            Arrays.stream(arithmetic.additiveBasis()).mapToObj(shift -> permutation(0, shift)),
            turn.period() > 1 ? Stream.of(permutation(1, 0)) : Stream.of())
        .toList();
  }

  private int[] permutation(int turns, int shift) {
    return IntStream.range(0, points)
        .map(point -> point < movedPoints ? image(point, turns, shift) : point)
        .toArray();
  }

  private List<int[]> images(int[] block, int turnStep, int[] shifts) {
    List<int[]> images = new ArrayList<>();
    for (int turns = 0; turns < turn.period(); turns += turnStep) {
      for (int shift : shifts) {
        int[] image = new int[block.length];
        for (int i = 0; i < block.length; i++) {
          image[i] = block[i] < movedPoints ? image(block[i], turns, shift) : block[i];
        }
        images.add(image);
      }
    }
    return images;
  }

  private int image(int point, int turns, int shift) {
    int ring = point / arithmetic.order();
    int target =
        ring < turn.cycle() * turn.cycles()
            ? ring - ring % turn.cycle() + (ring + turns) % turn.cycle()
            : ring;
    return target * arithmetic.order()
        + arithmetic
            .plus()
            .applyAsInt(
                arithmetic.times().applyAsInt(point % arithmetic.order(), factors[turns]), shift);
  }
}
