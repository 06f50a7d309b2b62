package org.mapschema.core.check;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mapschema.core.RequiredPairs;

/**
 * A schema boiled down for checking coverage. Groups that lie in the same reducers are merged,
 * which makes flat schemas as quick as grouped ones, and of inputs with the same groups one stands
 * for all.
 */
final class Incidence {
  /** Each list is in increasing order. */
  final int[][] groupsOfInput;

  final int[][] reducersOfGroup;
  final int[][] groupsOfReducer;

  /** The number of groups, and so the "group" of an input that has no further one. */
  final int nowhere;

  /** For an input that stands for others, all of them; for the others, nothing. */
  private final int[][] standsFor;

  /** Takes over {@code groupsOfInput}. */
  Incidence(RequiredPairs pairs, int[][] groupsOfInput, int[][] reducersOfGroup, int reducerCount) {
    Map<IntBuffer, Integer> distinct = new LinkedHashMap<>();
    int[] merged = new int[reducersOfGroup.length];
    for (int g = 0; g < merged.length; g++) {
      merged[g] =
          distinct.computeIfAbsent(IntBuffer.wrap(reducersOfGroup[g]), unused -> distinct.size());
    }
    nowhere = distinct.size();
    this.reducersOfGroup = distinct.keySet().stream().map(IntBuffer::array).toArray(int[][]::new);
    groupsOfReducer = invert(this.reducersOfGroup, reducerCount);
    this.groupsOfInput = groupsOfInput;
    int[][] standIn = new int[groupsOfInput.length][];
    Map<IntBuffer, int[]> firstWithGroups = new HashMap<>();
    for (int input = 0; input < standIn.length; input++) {
      int[] own = groupsOfInput[input];
      Arrays.setAll(own, i -> merged[own[i]]);
      Arrays.sort(own);
      if (pairs.startsSide(input)) {
        firstWithGroups.clear();
      }
      int[] self = {input};
      standIn[input] = firstWithGroups.computeIfAbsent(IntBuffer.wrap(own), unused -> self);
    }
    standsFor = invert(standIn, standIn.length);
  }

  /** For each member below {@code limit}, the lists that hold it, in increasing order. */
  static int[][] invert(int[][] lists, int limit) {
    int[] counts = new int[limit];
    for (int[] list : lists) {
      for (int member : list) {
        counts[member]++;
      }
    }
    int[][] inverse = new int[limit][];
    int[] none = {};
    Arrays.setAll(inverse, member -> counts[member] == 0 ? none : new int[counts[member]]);
    for (int list = lists.length - 1; list >= 0; list--) {
      for (int member : lists[list]) {
        inverse[member][--counts[member]] = list;
      }
    }
    return inverse;
  }

  int groupAt(int input, int depth) {
    return depth < groupsOfInput[input].length ? groupsOfInput[input][depth] : nowhere;
  }

  int[] everyone(int[] standIns) {
    return Arrays.stream(standIns).flatMap(input -> Arrays.stream(standsFor[input])).toArray();
  }

  long memberships(RequiredPairs.Side side) {
    return side.inputs().mapToLong(input -> groupsOfInput[input].length).sum();
  }

  /** For each group, the stand-ins of this side whose first group it is. */
  int[][] blocks(RequiredPairs.Side side) {
    int[][] first = new int[side.to()][];
    int[] none = {};
    Arrays.setAll(
        first,
        input ->
            input < side.from() || standsFor[input].length == 0
                ? none
                : new int[] {groupAt(input, 0)});
    return invert(first, nowhere + 1);
  }
}
