package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mapschema.core.internal.arrays.Items;

/**
 * A group of maps x to ax + b that acts on rings of g points and fixes a few more. Point {@code
 * ring * g + x} is x in that ring; the fixed points come last.
 */
final class Symmetry {
  final int points;

  /** The orbit of each pair, at {@code a * points + b}. */
  final int[] pairOrbit;

  final int orbitCount;

  private final Arithmetic arithmetic;
  private final int[] factors;
  private final int movedPoints;

  Symmetry(Arithmetic arithmetic, int rings, int fixedPoints, int[] factors) {
    this.arithmetic = arithmetic;
    this.factors = factors.clone();
    movedPoints = arithmetic.order() * rings;
    points = movedPoints + fixedPoints;
    pairOrbit = new int[points * points];
    Arrays.fill(pairOrbit, -1);
    int orbits = 0;
    for (int a = 0; a < points; a++) {
      for (int b = a + 1; b < points; b++) {
        if (pairOrbit[a * points + b] < 0) {
          for (int[] pair : images(new int[] {a, b}, factors, Items.range(0, arithmetic.order()))) {
            pairOrbit[pair[0] * points + pair[1]] = orbits;
            pairOrbit[pair[1] * points + pair[0]] = orbits;
          }
          orbits++;
        }
      }
    }
    orbitCount = orbits;
  }

  /**
   * The orbits of points under so many shifts, and under the factors if {@code multiplied}. A union
   * of them is a block whose own orbit is shorter by as much.
   */
  int[][] atoms(int shifts, boolean multiplied) {
    List<int[]> atoms = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int point = 0; point < points; point = seen.nextClearBit(point)) {
      BitSet atom = new BitSet();
      atom.set(point);
      for (int size = 0; size < atom.cardinality(); ) {
        size = atom.cardinality();
        images(
                atom.stream().toArray(),
                multiplied ? factors : new int[] {1},
                arithmetic.subgroup(shifts))
            .forEach(image -> Arrays.stream(image).forEach(atom::set));
      }
      seen.or(atom);
      atoms.add(atom.stream().toArray());
    }
    return atoms.toArray(int[][]::new);
  }

  /** The distinct images of a block. */
  List<int[]> develop(int[] block) {
    return images(block, factors, Items.range(0, arithmetic.order())).stream()
        .map(image -> Arrays.stream(image).sorted().boxed().toList())
        .distinct()
        .map(Ints::toArray)
        .toList();
  }

  private List<int[]> images(int[] block, int[] multipliers, int[] shifts) {
    List<int[]> images = new ArrayList<>();
    for (int factor : multipliers) {
      for (int shift : shifts) {
        int[] image = block.clone();
        for (int i = 0; i < block.length; i++) {
          int x = block[i] % arithmetic.order();
          image[i] +=
              block[i] < movedPoints
                  ? arithmetic.plus().applyAsInt(arithmetic.times().applyAsInt(x, factor), shift)
                      - x
                  : 0;
        }
        images.add(image);
      }
    }
    return images;
  }
}
