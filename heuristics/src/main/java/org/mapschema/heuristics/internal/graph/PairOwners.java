package org.mapschema.heuristics.internal.graph;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.heuristics.internal.search.IntStack;

/**
 * A cover in which each pair has one owner, and a reducer holds an input for as long as it owns one
 * of its pairs. No move can uncover a pair, but one can overload a reducer. A <em>copy</em> is one
 * input in one reducer, and keeps its ends of pairs in a ring.
 */
final class PairOwners {
  final PairList pairs;
  final long[] sizes;

  /** For each end of a pair. */
  final int[] copyOf;

  final int[] next;
  private final int[] previous;

  /** For each copy; one that is free has no ends. */
  int[] inputOf = {};

  int[] reducerOf = {};
  int[] endCounts = {};
  int[] someEnd = {};
  int copyLimit;

  /** For each input, its reducers and its copies in them. */
  final int[][] homes;

  private final int[][] copies;
  final int[] homeCounts;

  long[] loads;
  long[] capacities;
  int[] lengths;
  int reducerCount;
  int overloaded;

  private final IntStack freeCopies = new IntStack();
  private final BitSet empty = new BitSet();

  /** The heaviest reducers get the largest capacities, and keep them. */
  PairOwners(PairList pairs, int[] owners) {
    this.pairs = pairs;
    sizes = pairs.instance.sizes();
    copyOf = new int[pairs.inputs.length];
    next = new int[copyOf.length];
    previous = new int[copyOf.length];
    homes = new int[sizes.length][2];
    copies = new int[sizes.length][2];
    homeCounts = new int[sizes.length];
    int[][] owned = pairs.byOwner(owners);
    loads = new long[owned.length];
    lengths = new int[owned.length];
    capacities = new long[owned.length];
    Arrays.fill(capacities, Long.MAX_VALUE);
    empty.set(0, owned.length);
    for (int reducer = 0; reducer < owned.length; reducer++) {
      for (int pair : owned[reducer]) {
        for (int end = 2 * pair; end < 2 * pair + 2; end++) {
          int input = pairs.inputs[end];
          int last = homeCounts[input] - 1;
          attach(
              end,
              last >= 0 && homes[input][last] == reducer
                  ? copies[input][last]
                  : newCopy(input, reducer));
        }
      }
    }
    int[] order = Items.largestFirst(loads, Items.range(0, loads.length));
    for (int rank = 0; rank < order.length; rank++) {
      capacities[order[rank]] = pairs.instance.room().capacityAt(rank);
      overloaded += loads[order[rank]] > capacities[order[rank]] ? 1 : 0;
    }
  }

  int[] owners() {
    return IntStream.range(0, pairs.count()).map(pair -> reducerOf[copyOf[2 * pair]]).toArray();
  }

  /** A reducer that holds nothing. */
  int emptyReducer() {
    if (empty.isEmpty()) {
      int old = loads.length;
      loads = Arrays.copyOf(loads, old + 1 + old / 4);
      lengths = Arrays.copyOf(lengths, loads.length);
      capacities = Arrays.copyOf(capacities, loads.length);

      Arrays.setAll(capacities, r -> r < old ? capacities[r] : pairs.instance.room().capacityAt(r));
      empty.set(old, loads.length);
    }
    return empty.nextSetBit(0);
  }

  /** Gives a pair to another reducer. */
  void move(int pair, int reducer) {
    for (int end = 2 * pair; end < 2 * pair + 2; end++) {
      int input = pairs.inputs[end];
      detach(end);
      int place = placeOf(input, reducer);
      attach(end, place < 0 ? newCopy(input, reducer) : copies[input][place]);
    }
  }

  /** Where the reducer stands among the input's homes, or -1. */
  int placeOf(int input, int reducer) {
    int place = homeCounts[input] - 1;
    while (place >= 0 && homes[input][place] != reducer) {
      place--;
    }
    return place;
  }

  private void attach(int end, int copy) {
    int after = endCounts[copy]++ == 0 ? end : someEnd[copy];
    int before = after == end ? end : previous[after];
    next[before] = end;
    previous[end] = before;
    next[end] = after;
    previous[after] = end;
    someEnd[copy] = end;
    copyOf[end] = copy;
  }

  private void detach(int end) {
    int copy = copyOf[end];
    next[previous[end]] = next[end];
    previous[next[end]] = previous[end];
    someEnd[copy] = next[end];
    if (--endCounts[copy] == 0) {
      int input = inputOf[copy];
      int place = placeOf(input, reducerOf[copy]);
      int last = --homeCounts[input];
      homes[input][place] = homes[input][last];
      copies[input][place] = copies[input][last];
      freeCopies.push(copy);
      account(reducerOf[copy], -sizes[input], -1);
    }
  }

  private int newCopy(int input, int reducer) {
    int copy = freeCopies.isEmpty() ? copyLimit++ : freeCopies.pop();
    if (copy == inputOf.length) {
      inputOf = Arrays.copyOf(inputOf, copy + copy / 2 + 16);
      reducerOf = Arrays.copyOf(reducerOf, inputOf.length);
      endCounts = Arrays.copyOf(endCounts, inputOf.length);
      someEnd = Arrays.copyOf(someEnd, inputOf.length);
    }
    inputOf[copy] = input;
    reducerOf[copy] = reducer;
    int place = homeCounts[input]++;
    homes[input] = Ints.ensureCapacity(homes[input], place + 1, place);
    copies[input] = Ints.ensureCapacity(copies[input], place + 1, place);
    homes[input][place] = reducer;
    copies[input][place] = copy;
    account(reducer, sizes[input], 1);
    return copy;
  }

  private void account(int reducer, long size, int members) {
    overloaded -= loads[reducer] > capacities[reducer] ? 1 : 0;
    loads[reducer] += size;
    overloaded += loads[reducer] > capacities[reducer] ? 1 : 0;
    boolean wasEmpty = lengths[reducer] == 0;
    lengths[reducer] += members;
    if (wasEmpty || lengths[reducer] == 0) {
      reducerCount += wasEmpty ? 1 : -1;
      empty.set(reducer, !wasEmpty);
    }
  }
}
