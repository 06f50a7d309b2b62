package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Turns any list of reducers into a valid schema: trims the overloaded ones and covers the rest.
 */
final class Greedy {
  private Greedy() {}

  /** Returns false if it was stopped first. */
  static boolean complete(
      Cover cover, List<int[]> reducers, SplittableRandom random, BooleanSupplier stop) {
    for (int[] members : reducers) {
      int reducer = members.length > 1 ? cover.open() : -1;
      for (int i = 0; reducer >= 0 && i < members.length; i++) {
        cover.add(members[i], reducer);
      }
    }
    for (int reducer = 0; reducer < cover.reducerLimit; reducer++) {
      while (cover.loads[reducer] > cover.capacity) {
        cover.remove(cheapestToLose(cover, reducer));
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

  private static int cheapestToLose(Cover cover, int reducer) {
    long excess = cover.loads[reducer] - cover.capacity;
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
      if (cover.loads[reducer] + cover.sizes[guest] <= cover.capacity) {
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
      long room = cover.capacity - cover.loads[reducer];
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
