package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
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

  /** The distinct images of a block. */
  List<int[]> develop(int[] block) {
    return elements.stream()
        .map(element -> Ints.asList(Items.sortedSet(Items.pick(element, block))))
        .distinct()
        .map(Ints::toArray)
        .toList();
  }
}
