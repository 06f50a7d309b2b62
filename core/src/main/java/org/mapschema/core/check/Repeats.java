package org.mapschema.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.RequiredPairs;

/** Finds the inputs that a reducer holds twice, through one group or through two. */
final class Repeats {
  /** An input that a reducer holds twice. */
  record Repeat(int reducer, int input) {}

  private Repeats() {}

  /**
   * At least the first {@value Verdict#LISTED}. An input's first group is marked once for its whole
   * block.
   */
  static List<Repeat> find(RequiredPairs pairs, Incidence incidence) {
    List<Repeat> found = new ArrayList<>();
    int[] markedFor = new int[incidence.groupsOfReducer.count()];
    int[] lastInput = new int[markedFor.length];
    Arrays.fill(lastInput, -1);
    int mark = 0;
    for (RequiredPairs.Side side : pairs.sides()) {
      Lists blocks = incidence.blocks(side);
      for (int group = 0; group < incidence.nowhere; group++) {
        int[] block = blocks.get(group);
        mark++;
        for (int i = incidence.firstHome(group);
            block.length > 0 && i < incidence.endOfHomes(group);
            i++) {
          int reducer = incidence.homes[i];
          if (markedFor[reducer] == mark && !report(reducer, incidence.everyone(block), found)) {
            return found;
          }
          markedFor[reducer] = mark;
        }
        for (int input : block) {
          for (int depth = 1; depth < incidence.groupsOfInput.length(input); depth++) {
            int other = incidence.groupAt(input, depth);
            for (int i = incidence.firstHome(other); i < incidence.endOfHomes(other); i++) {
              int reducer = incidence.homes[i];
              if ((markedFor[reducer] == mark || lastInput[reducer] == input)
                  && !report(reducer, incidence.everyone(input), found)) {
                return found;
              }
              lastInput[reducer] = input;
            }
          }
        }
      }
    }
    return found;
  }

  /** Returns whether more are wanted. */
  private static boolean report(int reducer, int[] inputs, List<Repeat> found) {
    Arrays.stream(inputs)
        .limit(Verdict.LISTED)
        .forEach(input -> found.add(new Repeat(reducer, input)));
    return found.size() < Verdict.LISTED;
  }
}
