package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Where permutations take points, and which of them leave a block in place. */
final class Orbits {
  private Orbits() {}

  /** The orbits of the group that these permutations generate. */
  static int[][] of(int points, List<int[]> permutations) {
    List<int[]> orbits = new ArrayList<>();
    BitSet seen = new BitSet();
    int[] orbit = new int[points];
    for (int first = 0; first < points; first = seen.nextClearBit(first)) {
      seen.set(first);
      orbit[0] = first;
      int size = 1;
      for (int i = 0; i < size; i++) {
        for (int[] permutation : permutations) {
          if (!seen.get(permutation[orbit[i]])) {
            seen.set(permutation[orbit[i]]);
            orbit[size++] = permutation[orbit[i]];
          }
        }
      }
      orbits.add(Arrays.copyOf(orbit, size));
    }
    return orbits.toArray(int[][]::new);
  }

  /** The points and all their images, or more than {@code most} of those. */
  static int[] closure(int[] points, List<int[]> permutations, int most) {
    int[] closure = points;
    for (int i = 0; i < closure.length; i++) {
      for (int[] permutation : permutations) {
        if (closure.length <= most && !Ints.contains(closure, permutation[closure[i]])) {
          closure = Ints.concat(closure, new int[] {permutation[closure[i]]});
        }
      }
    }
    return closure;
  }

  /** The elements that map a block to itself. */
  static List<int[]> stabiliser(PermutationGroup group, int[] block) {
    boolean[] inside = new boolean[group.points];
    for (int point : block) {
      inside[point] = true;
    }
    List<int[]> stabiliser = new ArrayList<>();
    for (int[] element : group.elements) {
      int kept = 0;
      while (kept < block.length && inside[element[block[kept]]]) {
        kept++;
      }
      if (kept == block.length) {
        stabiliser.add(element);
      }
    }
    return stabiliser;
  }
}
