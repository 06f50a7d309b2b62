package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;

/**
 * A schema under repair, with everything that scoring a move needs kept up to date.
 *
 * <p>Each pair has a weight. A <em>copy</em> is one input in one reducer, and its <em>loss</em> is
 * the weight of the pairs that only it covers. A pair keeps the XOR of the copies that cover it,
 * which names them when just one meeting is left. Adding or removing a copy takes time linear in
 * the reducer's length, and allocates only when an array has to grow.
 */
final class Cover {
  private static final int FIELDS = 4;
  private static final int MEETINGS = 0;
  private static final int WEIGHT = 1;

  /** The XOR of the smaller input's copies; while the pair is uncovered, its place in the list. */
  private static final int LOW = 2;

  private static final int HIGH = 3;

  final Instance instance;
  final int n;
  final long[] sizes;

  /** The capacity that no tier of a fleet limits. */
  final long capacity;

  private final ReducerRoom.Tier[] tiers;

  /** For each tier, the reducers whose load is above it. */
  private final int[] heavy;

  /** For each input and each other, the pair's weight if it is uncovered, and else 0. */
  final int[][] missing;

  /** The uncovered pairs, as {@code smaller * n + larger}. */
  final int[] uncovered;

  int uncoveredCount;

  int[][] members = {};
  int[][] copiesIn = {};
  int[] lengths = {};
  long[] loads = {};

  /** Reducers from here on have never been used. */
  int reducerLimit;

  /** The reducers that are not empty. */
  int reducerCount;

  long cost;

  /** For each input, the reducers that hold it. */
  final int[][] homes;

  final int[] homeCounts;

  int[] losses = {};
  int[] inputOf = {};
  int[] reducerOf = {};
  long[] addedAt = {};

  /** Copies from here on have never been used; below it, a free one has reducer -1. */
  int copyLimit;

  long clock;

  private final int[] pairs;
  private final IntStack freeCopies = new IntStack();
  private final IntStack emptyReducers = new IntStack();
  private final Snapshot snapshot = new Snapshot();

  /** An empty schema; {@code weight} gives each pair a positive weight. */
  Cover(Instance instance, IntBinaryOperator weight) {

    this.instance = instance;
    n = instance.inputCount();
    sizes = instance.sizes();
    capacity = instance.room().ordinary();
    tiers = instance.room().tiers().toArray(ReducerRoom.Tier[]::new);
    heavy = new int[tiers.length];
    missing = new int[n][n];
    uncovered = new int[(int) instance.pairCount()];
    homes = new int[n][8];
    homeCounts = new int[n];
    pairs = new int[FIELDS * n * (n - 1) / 2];
    for (int b = 0; b < n; b++) {
      for (int a = 0; a < b; a++) {
        if (instance.mustMeet(a, b)) {
          pairs[at(a, b) + WEIGHT] = weight.applyAsInt(a, b);
          uncover(a, b, at(a, b));
        } else {
          // Two meetings that are never removed keep the pair out of every score.
          pairs[at(a, b) + MEETINGS] = 2;
        }
      }
    }
  }

  private static int at(int low, int high) {
    return FIELDS * (high * (high - 1) / 2 + low);
  }

  int weight(int a, int b) {
    return pairs[at(Math.min(a, b), Math.max(a, b)) + WEIGHT];
  }

  /** The most that a reducer of this load may grow to: a large machine is its own, or else free. */
  long limit(long load) {
    for (int k = tiers.length - 1; k >= 0; k--) {
      if (load <= tiers[k].above() && heavy[k] >= tiers[k].count()) {
        return tiers[k].above();
      }
    }
    return tiers.length == 0 ? capacity : instance.room().largest();
  }

  /** An empty reducer, which must be given an input before the next call. */
  int open() {
    if (!emptyReducers.isEmpty()) {
      return emptyReducers.pop();
    }
    if (reducerLimit == lengths.length) {
      int length = 2 * reducerLimit + 16;
      members = Arrays.copyOf(members, length);
      copiesIn = Arrays.copyOf(copiesIn, length);
      lengths = Arrays.copyOf(lengths, length);
      loads = Arrays.copyOf(loads, length);
    }
    members[reducerLimit] = new int[8];
    copiesIn[reducerLimit] = new int[8];
    return reducerLimit++;
  }

  void add(int input, int reducer) {
    int copy = newCopy();
    int length = lengths[reducer];
    if (length == members[reducer].length) {
      members[reducer] = Arrays.copyOf(members[reducer], 2 * length);
      copiesIn[reducer] = Arrays.copyOf(copiesIn[reducer], 2 * length);
    }
    int[] others = members[reducer];
    int[] copies = copiesIn[reducer];
    int loss = 0;
    for (int slot = 0; slot < length; slot++) {
      int other = others[slot];
      int pair = at(Math.min(input, other), Math.max(input, other));
      int meetings = pairs[pair + MEETINGS]++;
      int weight = pairs[pair + WEIGHT];
      if (meetings == 0) {
        cover(input, other, pair);
        loss += weight;
        losses[copies[slot]] += weight;
      } else if (meetings == 1) {
        losses[pairs[pair + LOW]] -= weight;
        losses[pairs[pair + HIGH]] -= weight;
      }
      toggle(pair, input < other, copy, copies[slot]);
    }
    others[length] = input;
    copies[length] = copy;
    lengths[reducer]++;
    losses[copy] = loss;
    inputOf[copy] = input;
    reducerOf[copy] = reducer;
    addedAt[copy] = clock;
    homes[input] = Ints.ensureCapacity(homes[input], homeCounts[input] + 1, homeCounts[input]);
    homes[input][homeCounts[input]++] = reducer;
    reducerCount += length == 0 ? 1 : 0;
    account(reducer, sizes[input]);
  }

  void remove(int copy) {
    int input = inputOf[copy];
    int reducer = reducerOf[copy];
    int[] others = members[reducer];
    int[] copies = copiesIn[reducer];
    int length = --lengths[reducer];
    int place = Ints.indexOf(copies, copy);
    others[place] = others[length];
    copies[place] = copies[length];
    for (int slot = 0; slot < length; slot++) {
      int other = others[slot];
      int pair = at(Math.min(input, other), Math.max(input, other));
      int meetings = --pairs[pair + MEETINGS];
      int weight = pairs[pair + WEIGHT];
      toggle(pair, input < other, copy, copies[slot]);
      if (meetings == 0) {
        uncover(Math.min(input, other), Math.max(input, other), pair);
        losses[copies[slot]] -= weight;
      } else if (meetings == 1) {
        losses[pairs[pair + LOW]] += weight;
        losses[pairs[pair + HIGH]] += weight;
      }
    }
    reducerOf[copy] = -1;
    freeCopies.push(copy);
    homes[input][Ints.indexOf(homes[input], reducer)] = homes[input][--homeCounts[input]];
    if (length == 0) {
      reducerCount--;
      emptyReducers.push(reducer);
    }
    account(reducer, -sizes[input]);
  }

  /** Removes all copies of a reducer. */
  void close(int reducer) {
    while (lengths[reducer] > 0) {
      remove(copiesIn[reducer][lengths[reducer] - 1]);
    }
  }

  /**
   * Adds weight to the uncovered pair of {@code low} and {@code high}, and returns the new weight.
   */
  int stress(int low, int high, int amount) {
    int weight = missing[low][high] + amount;
    pairs[at(low, high) + WEIGHT] = weight;
    missing[low][high] = weight;
    missing[high][low] = weight;
    return weight;
  }

  /** Gives each required pair a new positive weight. */
  void reweigh(IntBinaryOperator weight) {
    Arrays.fill(losses, 0);
    for (int b = 0; b < n; b++) {
      for (int a = 0; a < b; a++) {
        int pair = at(a, b);
        int fresh = pairs[pair + WEIGHT] == 0 ? 0 : weight.applyAsInt(a, b);
        pairs[pair + WEIGHT] = fresh;
        if (pairs[pair + MEETINGS] == 0) {
          missing[a][b] = fresh;
          missing[b][a] = fresh;
        } else if (pairs[pair + MEETINGS] == 1) {
          losses[pairs[pair + LOW]] += fresh;
          losses[pairs[pair + HIGH]] += fresh;
        }
      }
    }
  }

  /** Remembers the present reducers. */
  void save() {
    snapshot.update(members, lengths);
  }

  /** The reducers at the last {@link #save}. */
  Schema saved() {
    return Schema.of(snapshot.reducers());
  }

  private void toggle(int pair, boolean inputIsLow, int copy, int otherCopy) {
    pairs[pair + LOW] ^= inputIsLow ? copy : otherCopy;
    pairs[pair + HIGH] ^= inputIsLow ? otherCopy : copy;
  }

  private void account(int reducer, long change) {
    for (int k = 0; k < tiers.length; k++) {
      heavy[k] +=
          (loads[reducer] + change > tiers[k].above() ? 1 : 0)
              - (loads[reducer] > tiers[k].above() ? 1 : 0);
    }
    loads[reducer] += change;
    cost = Math.addExact(cost, change);
    snapshot.touch(reducer);
  }

  private void uncover(int low, int high, int pair) {
    pairs[pair + LOW] = uncoveredCount;
    uncovered[uncoveredCount++] = low * n + high;
    missing[low][high] = pairs[pair + WEIGHT];
    missing[high][low] = pairs[pair + WEIGHT];
  }

  private void cover(int a, int b, int pair) {
    int place = pairs[pair + LOW];
    int last = uncovered[--uncoveredCount];
    uncovered[place] = last;
    pairs[at(last / n, last % n) + LOW] = place;
    pairs[pair + LOW] = 0;
    missing[a][b] = 0;
    missing[b][a] = 0;
  }

  private int newCopy() {
    if (!freeCopies.isEmpty()) {
      return freeCopies.pop();
    }
    if (copyLimit == losses.length) {
      int length = 2 * copyLimit + 64;
      losses = Arrays.copyOf(losses, length);
      inputOf = Arrays.copyOf(inputOf, length);
      reducerOf = Arrays.copyOf(reducerOf, length);
      addedAt = Arrays.copyOf(addedAt, length);
    }
    return copyLimit++;
  }
}
