package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/**
 * Turns any list of reducers into a valid schema: trims the overloaded ones and covers the rest.
 */
final class Greedy {
  private Greedy() {}

  /** Returns false if it was stopped first, or a fleet has no reducer left for a pair. */
  static boolean complete(
      Cover cover, Schema start, SplittableRandom random, BooleanSupplier stop) {
    for (int r = 0; r < start.reducerCount(); r++) {
      int[] members = start.reducer(r);
      int reducer = members.length > 1 ? cover.open() : -1;
      for (int i = 0; reducer >= 0 && i < members.length; i++) {
        cover.add(members[i], reducer);
      }
    }
    ReducerRoom room = cover.instance.room();
    int[] order = Items.range(0, cover.reducerLimit);
    order = room.isUniform() ? order : Items.largestFirst(cover.loads, order);
    for (int rank = 0; rank < order.length; rank++) {
      while (cover.loads[order[rank]] > room.capacityAt(rank)) {
        cover.remove(cheapestToLose(cover, order[rank], room.capacityAt(rank)));
      }
    }
    long[] gains = new long[cover.n];
    while (cover.uncoveredCount > 0) {
      if (stop.getAsBoolean()) {
        return false;
      }
      int pair = largePair(cover, random);
      int a = pair / cover.n;
      int b = pair % cover.n;
      if (!joinWithRoom(cover, a, b) && !joinWithRoom(cover, b, a)) {
        if (cover.sizes[a] + cover.sizes[b] > cover.limit(0)) {
          return false;
        }
        fillNewReducer(cover, a, b, gains, random);
      }
    }
    return true;
  }

  /** Removes the copies that cover no pair alone. */
  static void dropSpareCopies(Cover cover) {
    for (int input = 0; input < cover.n; input++) {
      for (int home = cover.homeCounts[input] - 1; home >= 0; home--) {
        int reducer = cover.homes[input][home];
        int copy = cover.copiesIn[reducer][Ints.indexOf(cover.members[reducer], input)];
        if (cover.losses[copy] == 0) {
          cover.remove(copy);
        }
      }
    }
  }

  private static int cheapestToLose(Cover cover, int reducer, long capacity) {
    long excess = cover.loads[reducer] - capacity;
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < cover.lengths[reducer]; slot++) {
      int copy = cover.copiesIn[reducer][slot];
      double rate =
          (cover.losses[copy] + 1.0) / (double) Math.min(excess, cover.sizes[cover.inputOf[copy]]);
      if (rate < least) {
        least = rate;
        best = copy;
      }
    }
    return best;
  }

  private static int largePair(Cover cover, SplittableRandom random) {
    int best = 0;
    long largest = -1;
    for (int draw = 0; draw < 20; draw++) {
      int pair = cover.uncovered[random.nextInt(cover.uncoveredCount)];
      long size = cover.sizes[pair / cover.n] + cover.sizes[pair % cover.n];
      if (size > largest) {
        largest = size;
        best = pair;
      }
    }
    return best;
  }

  private static boolean joinWithRoom(Cover cover, int host, int guest) {
    for (int home = 0; home < cover.homeCounts[host]; home++) {
      int reducer = cover.homes[host][home];
      if (cover.loads[reducer] + cover.sizes[guest] <= cover.limit(cover.loads[reducer])) {
        cover.add(guest, reducer);
        return true;
      }
    }
    return false;
  }

  private static void fillNewReducer(
      Cover cover, int a, int b, long[] gains, SplittableRandom random) {
    int reducer = cover.open();
    Arrays.fill(gains, 0);
    for (int next = a; next >= 0; ) {
      cover.add(next, reducer);
      gains[next] = Long.MIN_VALUE;
      int[] missing = cover.missing[next];
      long room = cover.limit(cover.loads[reducer]) - cover.loads[reducer];
      int offset = random.nextInt(cover.n);
      double bestRate = 0;
      next = -1;
      for (int step = 0; step < cover.n; step++) {
        int i = step + offset < cover.n ? step + offset : step + offset - cover.n;
        gains[i] += missing[i];
        if (gains[i] > 0
            && cover.sizes[i] <= room
            && (double) gains[i] > bestRate * (double) cover.sizes[i]) {
          bestRate = (double) gains[i] / (double) cover.sizes[i];
          next = i;
        }
      }
      next = cover.lengths[reducer] == 1 ? b : next;
    }
  }
}
