package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mapschema.core.internal.arrays.Items;

/** A small group, with all its elements listed. A permutation holds the image of each point. */
final class PermutationGroup {
  final int points;
  final List<int[]> generators;

  /** The identity comes first. */
  final List<int[]> elements = new ArrayList<>();

  PermutationGroup(int points, List<int[]> generators) {
    this.points = points;
    this.generators = generators;
    elements.add(Items.range(0, points));
    Set<List<Integer>> seen = new HashSet<>(List.of(Ints.asList(elements.get(0))));
    for (int i = 0; i < elements.size(); i++) {
      for (int[] generator : generators) {
        int[] product = Items.pick(generator, elements.get(i));
        if (seen.add(Ints.asList(product))) {
          elements.add(product);
        }
      }
    }
  }

  int order() {
    return elements.size();
  }

  /** The orbits of the group that these permutations generate. */
  static int[][] orbits(int points, List<int[]> permutations) {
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
  List<int[]> stabiliser(int[] block) {
    boolean[] inside = new boolean[points];
    for (int point : block) {
      inside[point] = true;
    }
    List<int[]> stabiliser = new ArrayList<>();
    for (int[] element : elements) {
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

  /** The distinct images of a block. */
  List<int[]> develop(int[] block) {
    return elements.stream()
        .map(element -> Ints.asList(Items.sortedSet(Items.pick(element, block))))
        .distinct()
        .map(Ints::toArray)
        .toList();
  }
}
