package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A group that acts on rings of g points and on a few fixed points: the shifts of Z_g, and the
 * powers of a multiplier. Point {@code ring * g + x} is x in that ring; the fixed points come last.
 */
final class Symmetry {
  final int modulus;
  final int points;
  final int multiplierOrder;

  /** The orbit of each pair, at {@code a * points + b}. */
  final int[] pairOrbit;

  /** How many pairs each orbit has. */
  final int[] orbitSizes;

  private final int movedPoints;
  private final int multiplier;

  Symmetry(int modulus, int rings, int fixedPoints, int multiplier) {
    this.modulus = modulus;
    this.multiplier = multiplier;
    movedPoints = modulus * rings;
    points = movedPoints + fixedPoints;
    multiplierOrder = order(multiplier, modulus);
    pairOrbit = new int[points * points];
    Arrays.fill(pairOrbit, -1);
    List<Integer> sizes = new ArrayList<>();
    for (int a = 0; a < points; a++) {
      for (int b = a + 1; b < points; b++) {
        if (pairOrbit[a * points + b] < 0) {
          sizes.add(label(a, b, sizes.size()));
        }
      }
    }
    orbitSizes = Ints.toArray(sizes);
  }

  /** The multiplicative order of a unit. */
  static int order(int unit, int modulus) {
    int order = 1;
    for (int power = unit; power != 1; power = power * unit % modulus) {
      order++;
    }
    return order;
  }

  private int label(int a, int b, int orbit) {
    int size = 0;
    for (int turn = 0, factor = 1;
        turn < multiplierOrder;
        turn++, factor = factor * multiplier % modulus) {
      for (int shift = 0; shift < modulus; shift++) {
        int c = image(a, factor, shift);
        int d = image(b, factor, shift);
        size += pairOrbit[c * points + d] < 0 ? 1 : 0;
        pairOrbit[c * points + d] = orbit;
        pairOrbit[d * points + c] = orbit;
      }
    }
    return size;
  }

  private int image(int point, int factor, int shift) {
    return point >= movedPoints
        ? point
        : point - point % modulus + (point % modulus * factor + shift) % modulus;
  }

  /**
   * The orbits of points under the subgroup with this many shifts, and with the multiplier if
   * {@code multiplied}. A union of them is a block whose own orbit is shorter by the subgroup's
   * order.
   */
  int[][] atoms(int shifts, boolean multiplied) {
    List<int[]> atoms = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int point = 0; point < points; point = seen.nextClearBit(point)) {
      BitSet atom = new BitSet();
      for (int turn = 0, factor = 1;
          turn < (multiplied ? multiplierOrder : 1);
          turn++, factor = factor * multiplier % modulus) {
        for (int shift = 0; shift < modulus; shift += modulus / shifts) {
          atom.set(image(point, factor, shift));
        }
      }
      seen.or(atom);
      atoms.add(atom.stream().toArray());
    }
    return atoms.toArray(int[][]::new);
  }

  /** The distinct images of a block. */
  List<int[]> develop(int[] block) {
    Set<List<Integer>> images = new LinkedHashSet<>();
    for (int turn = 0, factor = 1;
        turn < multiplierOrder;
        turn++, factor = factor * multiplier % modulus) {
      for (int shift = 0; shift < modulus; shift++) {
        int[] image = new int[block.length];
        for (int i = 0; i < block.length; i++) {
          image[i] = image(block[i], factor, shift);
        }
        Arrays.sort(image);
        images.add(Ints.asList(image));
      }
    }
    return images.stream().map(Ints::toArray).toList();
  }
}
