package org.mapschema.core;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.mapschema.core.internal.arrays.Items;

/**
 * Merges the kinds of input that have the same partners, and numbers them by their first inputs.
 */
final class Twins {
  final int[] kindOf;
  final int[][] rows;

  private final int[][] given;
  private final int[] counts;
  private final int[] leader;

  /** Whether a leader's inputs must meet each other. */
  private final boolean[] within;

  Twins(int[] givenKinds, int[][] givenRows) {
    given = givenRows;
    counts = new int[given.length];
    Arrays.stream(givenKinds).forEach(kind -> counts[kind]++);
    leader = Items.range(0, given.length);
    within = new boolean[given.length];
    for (int kind = 0; kind < given.length; kind++) {
      within[kind] = counts[kind] > 1 && Arrays.binarySearch(given[kind], kind) >= 0;
    }
    long[] hashes = Items.indices(given.length).mapToLong(this::hashOfOthers).toArray();
    merge(hashes, false);
    merge(hashes, true);
    int[] number = new int[given.length];
    Arrays.fill(number, -1);
    int[] leaders = new int[given.length];
    int kinds = 0;
    kindOf = new int[givenKinds.length];
    for (int input = 0; input < kindOf.length; input++) {
      int first = leader[givenKinds[input]];
      if (number[first] < 0) {
        leaders[kinds] = first;
        number[first] = kinds++;
      }
      kindOf[input] = number[first];
    }
    rows = Items.indices(kinds).mapToObj(kind -> row(leaders[kind], number)).toArray(int[][]::new);
  }

  private int[] row(int kind, int[] number) {
    return Items.sortedSet(
        Items.renumbered(
            given[kind],
            other -> leader[other] == kind && !within[kind] ? -1 : number[leader[other]]));
  }

  private long hashOfOthers(int kind) {
    long hash = 0;
    for (int other : given[kind]) {
      hash += other == kind ? 0 : scrambled(other);
    }
    return hash;
  }

  private static long scrambled(int kind) {
    long bits = (kind + 1L) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 29)) * 0xBF58476D1CE4E5B9L;
    return bits ^ (bits >>> 32);
  }

  /** Twins either all meet each other, or none do. A single input can join either sort. */
  private void merge(long[] hashes, boolean meeting) {
    int[] table = new int[4 * Integer.highestOneBit(Math.max(1, given.length))];
    IntToLongFunction hash = kind -> hashes[kind] + (meeting ? scrambled(kind) : 0);
    for (int kind = 0; kind < given.length; kind++) {
      if (leader[kind] != kind || (counts[kind] > 1 && within[kind] != meeting)) {
        continue;
      }
      int slot = (int) hash.applyAsLong(kind) & (table.length - 1);
      while (table[slot] != 0
          && !(hash.applyAsLong(table[slot] - 1) == hash.applyAsLong(kind)
              && areTwins(table[slot] - 1, kind, meeting))) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        table[slot] = kind + 1;
      } else {
        leader[kind] = table[slot] - 1;
        counts[leader[kind]] += counts[kind];
        within[leader[kind]] = meeting;
      }
    }
  }

  private boolean areTwins(int a, int b, boolean meeting) {
    IntUnaryOperator third = other -> other == a || other == b ? -1 : other;
    return meeting == (Arrays.binarySearch(given[a], b) >= 0)
        && Arrays.equals(Items.renumbered(given[a], third), Items.renumbered(given[b], third));
  }
}
