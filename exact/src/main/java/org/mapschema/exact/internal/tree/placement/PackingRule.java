package org.mapschema.exact.internal.tree.placement;

import java.util.Arrays;

/**
 * The exact form of the {@link RoomRule}: an input's unplaced partners must pack into what is left
 * of its reducers. Answers are remembered, as the same few cases come up all over the tree.
 */
final class PackingRule {
  /** A packing that takes longer to rule out passes. */
  private static final int MOST_STEPS = 1000;

  private static final int MOST_BINS = 15;

  /** Its table is meant to stay in the processor's cache. */
  private static final int MOST_TABLE_BITS = 13;

  private final Placement state;
  private final long[] items;

  /** The set of partners, and then the bins in ascending order; the rest is 0. */
  private final long[] question = new long[1 + MOST_BINS];

  private final int tableBits;
  private final long[] asked;
  private final boolean[] answers;
  private int itemCount;
  private int binCount;
  private int stepsLeft;

  PackingRule(Placement state) {
    this.state = state;
    items = new long[state.inputs];
    tableBits = Math.min(MOST_TABLE_BITS, state.inputs);
    answers = new boolean[1 << tableBits];
    asked = new long[answers.length * question.length];
  }

  /**
   * False only if they do not pack. {@code usable} is for each reducer, and {@code spare} their
   * excess.
   */
  boolean holds(int input, long[] usable, long spare, UsableRoom room) {
    long partners = state.partners[input] & state.unplaced;
    if (partners == 0 || Long.bitCount(state.patterns[input]) > MOST_BINS) {
      return true;
    }
    int slot = ask(partners, state.patterns[input], usable);
    int from = slot * question.length;
    if (!Arrays.equals(asked, from, from + question.length, question, 0, question.length)) {
      System.arraycopy(question, 0, asked, from, question.length);
      itemCount = 0;
      for (long rest = partners; rest != 0; rest &= rest - 1) {
        items[itemCount] = state.sizes[Long.numberOfTrailingZeros(rest)];
        itemCount += Long.signum(items[itemCount]);
      }
      stepsLeft = MOST_STEPS;
      answers[slot] = packs(0, spare, room);
    }
    return answers[slot];
  }

  /** Returns the question's place in the table. */
  private int ask(long partners, long reducers, long[] usable) {
    Arrays.fill(question, 0);
    question[0] = partners;
    binCount = 0;
    for (long rest = reducers; rest != 0; rest &= rest - 1) {
      long bin = usable[Long.numberOfTrailingZeros(rest)];
      if (bin > 0) {
        int place = ++binCount;
        for (; place > 1 && question[place - 1] > bin; place--) {
          question[place] = question[place - 1];
        }
        question[place] = bin;
      }
    }
    long hash = 0;
    for (int i = 0; i <= binCount; i++) {
      hash = Long.rotateLeft(hash, 23) + question[i] * 0x9E3779B97F4A7C15L + hash * 31;
    }
    return (int) ((hash * 0xC2B2AE3D27D4EB4FL) >>> (Long.SIZE - tableBits));
  }

  private boolean packs(int item, long spare, UsableRoom room) {
    if (item == itemCount || --stepsLeft < 0) {
      return true;
    }
    for (int bin = 1; bin <= binCount; bin++) {
      long free = question[bin];
      if (free >= items[item] && !equalsEarlier(bin)) {
        question[bin] = room.of(free - items[item]);
        long lost = free - items[item] - question[bin];
        boolean packs = lost <= spare && packs(item + 1, spare - lost, room);
        question[bin] = free;
        if (packs) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean equalsEarlier(int bin) {
    for (int earlier = 1; earlier < bin; earlier++) {
      if (question[earlier] == question[bin]) {
        return true;
      }
    }
    return false;
  }
}
