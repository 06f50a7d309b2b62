package org.mapschema.core.check;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

  final Lists groupsOfReducer;

  /** By the groups' original numbers; see {@link #firstHome}. */
  private final Lists reducersOfGroup;

  private final int[] original;
  private final Map<RequiredPairs.Side, Lists> blocks = new ConcurrentHashMap<>();

  /** The reducers of all groups, end to end. */
  final int[] homes;

  /** For each entry of {@link #homes}, where the group stands in {@link #groupsOfReducer}. */
  final int[] places;

  /** The number of groups, and so the "group" of an input that has no further one. */
  final int nowhere;

  /** For an input that stands for others, all of them; for the others, nothing. */
  private final Lists standsFor;

  /** {@code poll} runs between the passes. */
  Incidence(RequiredPairs pairs, int inputCount, Lists groups, Lists reducers, Runnable poll) {
    reducersOfGroup = reducers.inverse(groups.count());
    homes = reducersOfGroup.entries;
    poll.run();
    int[] first = new int[groups.count()];
    reducersOfGroup.findEqual(0, first.length, first);
    int[] kept =
        IntStream.range(0, first.length)
            .filter(g -> first[g] == g)
            .mapToLong(g -> (long) -reducersOfGroup.length(g) << 32 | g)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    original = kept;
    nowhere = kept.length;
    places = new int[homes.length];
    groupsOfReducer = reducersOfGroup.inverseOf(kept, reducers.count(), places);
    poll.run();

    int[] numbers = new int[first.length];
    for (int g = 0; g < kept.length; g++) {
      numbers[kept[g]] = g;
    }
    groupsOfInput = groups.inverse(inputCount);
    int[] own = groupsOfInput.entries;
    for (int i = 0; i < own.length; i++) {
      own[i] = numbers[first[own[i]]];
    }
    for (int input = 0; input < inputCount; input++) {
      Arrays.sort(own, groupsOfInput.starts[input], groupsOfInput.starts[input + 1]);
    }
    int[] standIn = new int[inputCount];
    pairs.sides().forEach(side -> groupsOfInput.findEqual(side.from(), side.to(), standIn));
    standsFor = Lists.byKey(standIn, inputCount);
  }

  /** Where the group's reducers begin in {@link #homes}. */
  int firstHome(int group) {
    return reducersOfGroup.starts[original[group]];
  }

  int endOfHomes(int group) {
    return reducersOfGroup.starts[original[group] + 1];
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
    return (long) groupsOfInput.starts[side.to()] - groupsOfInput.starts[side.from()];
  }

  /** For each group, the stand-ins of this side whose first group it is. */
  Lists blocks(RequiredPairs.Side side) {
    return blocks.computeIfAbsent(
        side,
        unused -> {
          int[] first = new int[side.to()];
          for (int input = 0; input < first.length; input++) {
            first[input] =
                input < side.from() || standsFor.length(input) == 0 ? -1 : groupAt(input, 0);
          }
          return Lists.byKey(first, nowhere + 1);
        });
  }
}
