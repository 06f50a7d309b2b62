package org.mapschema.heuristics.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A saved schema that is brought up to date by copying only the reducers that changed. */
final class Snapshot {
  private final IntStack changed = new IntStack();
  private boolean[] isChanged = {};
  private int[][] members = {};
  private int[] lengths = {};

  void touch(int reducer) {
    if (reducer >= lengths.length) {
      isChanged = Arrays.copyOf(isChanged, 2 * reducer + 16);
      members = Arrays.copyOf(members, isChanged.length);
      lengths = Arrays.copyOf(lengths, isChanged.length);
    }
    if (!isChanged[reducer]) {
      isChanged[reducer] = true;
      changed.push(reducer);
    }
  }

  void update(int[][] currentMembers, int[] currentLengths) {
    while (!changed.isEmpty()) {
      int reducer = changed.pop();
      isChanged[reducer] = false;
      lengths[reducer] = currentLengths[reducer];
      if (members[reducer] == null || members[reducer].length < lengths[reducer]) {
        members[reducer] = new int[currentMembers[reducer].length];
      }
      System.arraycopy(currentMembers[reducer], 0, members[reducer], 0, lengths[reducer]);
    }
  }

  List<int[]> reducers() {
    return IntStream.range(0, lengths.length)
        .filter(r -> lengths[r] > 1)
        .mapToObj(r -> Arrays.copyOf(members[r], lengths[r]))
        .toList();
  }
}
