package org.mapschema.core.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapschema.core.RequiredPairs;

/**
 * A schema boiled down for checking. Groups that lie in the same reducers are merged, which makes
 * flat schemas as quick as grouped ones, and of inputs with the same groups one stands for all.
 * Groups are numbered by falling count of reducers, so an input's first group does most of its
 * meeting.
 */
final class Incidence {
  /** Each list is in increasing order. */
  final Lists groupsOfInput;

  final Lists reducersOfGroup;
  final Lists groupsOfReducer;

  /**
   * For each entry of {@link #reducersOfGroup}, where the group stands in {@link #groupsOfReducer}.
   */
  final int[] places;

  /** The number of groups, and so the "group" of an input that has no further one. */
  final int nowhere;

  /** For an input that stands for others, all of them; for the others, nothing. */
  private final Lists standsFor;

  /** {@code poll} runs between the passes. */
  Incidence(RequiredPairs pairs, int inputCount, Lists groups, Lists reducers, Runnable poll) {
    Lists unmerged = reducers.inverse(groups.count());
    poll.run();
    int[] first = new int[groups.count()];
    unmerged.findEqual(0, first.length, first);
    int[] kept =
        IntStream.range(0, first.length)
            .filter(g -> first[g] == g)
            .mapToLong(g -> (long) -unmerged.length(g) << 32 | g)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    nowhere = kept.length;
    reducersOfGroup = unmerged.select(kept);
    poll.run();
    places = new int[reducersOfGroup.entries.length];
    groupsOfReducer = reducersOfGroup.inverse(reducers.count(), places);
    poll.run();

    int[] numbers = new int[first.length];
    for (int g = 0; g < kept.length; g++) {
      numbers[kept[g]] = g;
    }
    groupsOfInput = groups.inverse(inputCount);
    int[] own = groupsOfInput.entries;
    Arrays.setAll(own, i -> numbers[first[own[i]]]);
    for (int input = 0; input < inputCount; input++) {
      Arrays.sort(own, groupsOfInput.starts[input], groupsOfInput.starts[input + 1]);
    }
    int[] standIn = new int[inputCount];
    pairs.sides().forEach(side -> groupsOfInput.findEqual(side.from(), side.to(), standIn));
    standsFor = Lists.byKey(standIn, inputCount);
  }

  int groupAt(int input, int depth) {
    return depth < groupsOfInput.length(input)
        ? groupsOfInput.entries[groupsOfInput.starts[input] + depth]
        : nowhere;
  }

  int[] everyone(int... standIns) {
    return standsFor.select(standIns).entries;
  }

  long memberships(RequiredPairs.Side side) {
    return groupsOfInput.starts[side.to()] - groupsOfInput.starts[side.from()];
  }

  /** For each group, the stand-ins of this side whose first group it is. */
  Lists blocks(RequiredPairs.Side side) {
    int[] first = new int[side.to()];
    Arrays.setAll(
        first,
        input -> input < side.from() || standsFor.length(input) == 0 ? -1 : groupAt(input, 0));
    return Lists.byKey(first, nowhere + 1);
  }
}
