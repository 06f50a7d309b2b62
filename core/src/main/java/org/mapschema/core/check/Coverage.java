package org.mapschema.core.check;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.mapschema.core.RequiredPairs;

/**
 * Finds the required pairs that never meet, without a table of pairs.
 *
 * <p>Inputs are sorted into blocks by their first group. If a block's group meets another block's,
 * all pairs between the two are covered at once. The partners that are left are then followed
 * through the inputs' further groups, one group at a time.
 */
final class Coverage {

  /** Receives an uncovered pair, the smaller index first, and says whether to go on. */
  interface Sink {
    boolean accept(int a, int b);
  }

  private final Incidence incidence;
  private final Thresholds thresholds;
  private final boolean within;
  private final Lists blocks;
  private final Lists partnerBlocks;

  /** A bit for each group that is some partner's first. */
  private final long[] leading;

  private final IntConsumer progress;

  /**
   * Inputs that share their first {@code depth} groups, and the partners that those groups miss.
   */
  private static final class Pending {
    final int[] inputs;
    final int[] unmet;
    final int depth;

    Pending(int[] inputs, int[] unmet, int depth) {
      this.inputs = inputs;
      this.unmet = unmet;
      this.depth = depth;
    }
  }

  private Coverage(
      RequiredPairs.Link link, Incidence incidence, Thresholds thresholds, IntConsumer progress) {
    this.thresholds = thresholds;
    this.incidence = incidence;
    this.progress = progress;
    within = link.isWithin();
    // From the side whose inputs have fewer groups each, whole blocks are settled sooner.
    long first = incidence.memberships(link.first()) * link.second().count();
    long second = incidence.memberships(link.second()) * link.first().count();
    boolean fromFirst =
        first < second || (first == second && link.first().count() <= link.second().count());
    blocks = incidence.blocks(fromFirst ? link.first() : link.second());
    partnerBlocks = within ? blocks : incidence.blocks(fromFirst ? link.second() : link.first());
    leading = new long[incidence.nowhere / Long.SIZE + 1];
    for (int group = 0; group <= incidence.nowhere; group++) {
      leading[group >>> 6] |= partnerBlocks.length(group) > 0 ? 1L << group : 0;
    }
  }

  /** {@code progress} is told the percentage that is done, often and from any thread. */
  static void findUncovered(
      RequiredPairs pairs,
      Incidence incidence,
      Thresholds thresholds,
      IntConsumer progress,
      Sink sink) {
    Meetings meetings = new Meetings(incidence, thresholds);
    int threads =
        Math.min(thresholds.threads(), incidence.places.length / thresholds.entriesPerThread());
    for (RequiredPairs.Link link : pairs.links()) {
      Coverage coverage = new Coverage(link, incidence, thresholds, progress);
      if (!(threads >= 2 && coverage.isComplete(threads, meetings))
          && !coverage.scan(new AtomicInteger(), meetings, sink, () -> false)) {
        return;
      }
    }
  }

  /**
   * Threads only establish that nothing is missing; a report comes from one pass, in a fixed order.
   */
  private boolean isComplete(int threads, Meetings meetings) {
    AtomicInteger next = new AtomicInteger();
    long start = System.nanoTime();
    return scan(
            next,
            meetings,
            (a, b) -> false,
            () -> System.nanoTime() - start >= thresholds.warmUpNanos())
        && IntStream.range(0, threads)
            .parallel()
            .allMatch(
                thread -> scan(next, meetings.forAnotherThread(), (a, b) -> false, () -> false));
  }

  /**
   * Takes runs of blocks until none is left or it is to pause. Returns false if the sink stopped
   * it.
   */
  private boolean scan(AtomicInteger next, Meetings meetings, Sink sink, BooleanSupplier pause) {
    int[] unmet = new int[partnerBlocks.entries.length];
    while (next.get() < blocks.count() && !pause.getAsBoolean()) {
      int run = next.getAndAdd(thresholds.run());
      for (int group = run; group < Math.min(run + thresholds.run(), blocks.count()); group++) {
        if (blocks.length(group) > 0 && !check(group, meetings, unmet, sink)) {
          next.set(blocks.count());
          return false;
        }
      }
    }
    return true;
  }

  private boolean check(int group, Meetings meetings, int[] unmet, Sink sink) {
    // Within one side, the earlier blocks check their pairs with this one.
    int from = within ? group : 0;
    meetings.of(group, from);
    int count = 0;
    for (int word = from >>> 6; word < leading.length; word++) {
      for (long rest =
              leading[word] & ~meetings.met[word] & (word == from >>> 6 ? -1L << from : -1);
          rest != 0;
          rest &= rest - 1) {
        int other = Long.SIZE * word + Long.numberOfTrailingZeros(rest);

        for (int i = partnerBlocks.starts[other]; i < partnerBlocks.starts[other + 1]; i++) {
          unmet[count++] = partnerBlocks.entries[i];
        }
      }
    }
    long left = 100L * (blocks.count() - group) / blocks.count();
    int percent = (int) (100 - (within ? left * left / 100 : left));
    Deque<Pending> stack =
        new ArrayDeque<>(
            List.of(new Pending(blocks.get(group), stillUnmet(unmet, count, meetings), 1)));
    while (!stack.isEmpty()) {
      progress.accept(percent);
      if (!follow(stack.pop(), from, meetings, stack, sink)) {
        return false;
      }
    }
    return true;
  }

  /** Splits the inputs by their next group. Those that have none never meet the partners. */
  private boolean follow(
      Pending pending, int from, Meetings meetings, Deque<Pending> stack, Sink sink) {
    long[] keyed = new long[pending.unmet.length == 0 ? 0 : pending.inputs.length];
    Arrays.setAll(
        keyed,
        i -> (long) incidence.groupAt(pending.inputs[i], pending.depth) << 32 | pending.inputs[i]);
    Arrays.sort(keyed);
    int end = 0;
    while (end < keyed.length) {
      int start = end;
      int group = (int) (keyed[start] >> 32);
      while (end < keyed.length && keyed[end] >> 32 == group) {
        end++;
      }
      int[] inputs = new int[end - start];
      Arrays.setAll(inputs, i -> (int) keyed[start + i]);
      if (group == incidence.nowhere) {
        return report(incidence.everyone(inputs), incidence.everyone(pending.unmet), sink);
      }
      meetings.of(group, from);
      stack.push(
          new Pending(
              inputs,
              stillUnmet(pending.unmet, pending.unmet.length, meetings),
              pending.depth + 1));
    }
    return true;
  }

  private int[] stillUnmet(int[] partners, int count, Meetings meetings) {
    Lists groups = incidence.groupsOfInput;
    int[] left = new int[count];
    int kept = 0;
    for (int p = 0; p < count; p++) {
      int i = groups.starts[partners[p]];
      int end = groups.starts[partners[p] + 1];
      while (i < end && !meetings.has(groups.entries[i])) {
        i++;
      }
      left[kept] = partners[p];
      kept += i == end ? 1 : 0;
    }
    return Arrays.copyOf(left, kept);
  }

  private boolean report(int[] inputs, int[] partners, Sink sink) {
    for (int a : inputs) {
      for (int b : partners) {
        boolean reportedFromOtherEnd =
            within && b <= a && incidence.groupAt(a, 0) == incidence.groupAt(b, 0);
        if (!reportedFromOtherEnd && !sink.accept(Math.min(a, b), Math.max(a, b))) {
          return false;
        }
      }
    }
    return true;
  }
}
