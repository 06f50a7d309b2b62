package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mapschema.core.internal.arrays.Items;

/** The orbits of a group on the pairs that do not lie within a hole, which is the last points. */
final class PairOrbits {
  /**
   * One orbit.
   *
   * @param first a point of one of its pairs
   * @param second the other point
   * @param size its number of pairs
   */
  record Orbit(int first, int second, int size) {}

  final PermutationGroup group;
  final List<Orbit> all = new ArrayList<>();

  /** The orbit of each pair, at {@code a * points + b}; within the hole, one past the last. */
  final int[] table;

  final int[] pointOrbit;
  final int[] pointOrbitSizes;

  PairOrbits(PermutationGroup group, int hole) {
    this.group = group;
    int points = group.points;
    int[][] ofPoints = Orbits.of(points, group.generators);
    pointOrbitSizes = Arrays.stream(ofPoints).mapToInt(orbit -> orbit.length).toArray();
    pointOrbit = Ints.concat(Items.invert(ofPoints, points));
    table = new int[points * points];
    Arrays.fill(table, -1);
    for (int a = 0; a < points - hole; a++) {
      for (int b = a + 1; b < points; b++) {
        if (table[a * points + b] < 0) {
          add(a, b);
        }
      }
    }
    Arrays.setAll(table, pair -> table[pair] < 0 ? all.size() : table[pair]);
  }

  private void add(int a, int b) {
    int size = 0;
    for (int[] element : group.elements) {
      size += table[element[a] * group.points + element[b]] < 0 ? 1 : 0;
      table[element[a] * group.points + element[b]] = all.size();
      table[element[b] * group.points + element[a]] = all.size();
    }
    all.add(new Orbit(a, b, size));
  }

  /** The orbits that the images of a block cover. */
  BitSet coveredBy(int[] block) {
    BitSet covered = new BitSet();
    for (int i = 0; i < block.length; i++) {
      for (int j = 0; j < i; j++) {
        covered.set(table[block[i] * group.points + block[j]]);
      }
    }
    covered.clear(all.size());
    return covered;
  }
}
