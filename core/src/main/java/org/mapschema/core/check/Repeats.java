package org.mapschema.core.check;

import java.util.Arrays;
import org.mapschema.core.RequiredPairs;

/** Finds the inputs that a reducer holds twice, through one group or through two. */
final class Repeats {
  /** Receives a reducer and its repeated input, and says whether to go on. */
  interface Sink {
    boolean accept(int reducer, int input);
  }

  private Repeats() {}

  /** An input's first group is marked once for its whole block. */
  static void find(RequiredPairs pairs, Incidence incidence, Sink sink) {
    Lists homes = incidence.reducersOfGroup;
    int[] markedFor = new int[incidence.groupsOfReducer.count()];
    int[] lastInput = new int[markedFor.length];
    Arrays.fill(lastInput, -1);
    int mark = 0;
    for (RequiredPairs.Side side : pairs.sides()) {
      Lists blocks = incidence.blocks(side);
      for (int group = 0; group < incidence.nowhere; group++) {
        int[] block = blocks.get(group);
        mark++;
        for (int i = homes.starts[group]; block.length > 0 && i < homes.starts[group + 1]; i++) {
          int reducer = homes.entries[i];
          if (markedFor[reducer] == mark && !report(reducer, incidence.everyone(block), sink)) {
            return;
          }
          markedFor[reducer] = mark;
        }
        for (int input : block) {
          for (int depth = 1; depth < incidence.groupsOfInput.length(input); depth++) {
            int other = incidence.groupAt(input, depth);
            for (int i = homes.starts[other]; i < homes.starts[other + 1]; i++) {
              int reducer = homes.entries[i];
              if ((markedFor[reducer] == mark || lastInput[reducer] == input)
                  && !report(reducer, incidence.everyone(input), sink)) {
                return;
              }
              lastInput[reducer] = input;
            }
          }
        }
      }
    }
  }

  private static boolean report(int reducer, int[] inputs, Sink sink) {
    return Arrays.stream(inputs).allMatch(input -> sink.accept(reducer, input));
  }
}
