package org.mapschema.core.check;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
  private static final int GROUPS_PER_THREAD = 4000;

  /** Receives an uncovered pair, the smaller index first, and says whether to go on. */
  interface Sink {
    boolean accept(int a, int b);
  }

  private final Incidence incidence;
  private final boolean within;
  private final int[][] blocks;
  private final int[][] partnerBlocks;

  /** A group is met if it bears the current mark. Bytes keep the table in the cache. */
  private final byte[] marks;

  private final byte[] allMarked;
  private byte mark;

  /** Groups below this are settled, and each reducer's cursor has passed them. */
  private int from;

  private final int[] cursors;

  /**
   * Inputs that share their first {@code depth} groups, and the partners that those groups miss.
   */
  private record Pending(List<Integer> inputs, List<Integer> unmet, int depth) {}

  private Coverage(Incidence incidence, boolean within, int[][] blocks, int[][] partnerBlocks) {
    this.incidence = incidence;
    this.within = within;
    this.blocks = blocks;
    this.partnerBlocks = partnerBlocks;
    marks = new byte[incidence.nowhere + 1];
    allMarked = new byte[marks.length];
    cursors = new int[incidence.groupsOfReducer.length];
  }

  static void findUncovered(RequiredPairs pairs, Incidence incidence, Sink sink) {
    for (RequiredPairs.Link link : pairs.links()) {
      if (!findUncovered(link, incidence, sink)) {
        return;
      }
    }
  }

  /** Returns false if the sink stopped it. */
  private static boolean findUncovered(RequiredPairs.Link link, Incidence incidence, Sink sink) {
    boolean within = link.isWithin();
    // From the side whose inputs have fewer groups each, whole blocks are settled sooner.
    boolean fromFirst =
        within
            || incidence.memberships(link.first()) * link.second().count()
                <= incidence.memberships(link.second()) * link.first().count();
    int[][] blocks = incidence.blocks(fromFirst ? link.first() : link.second());
    int[][] partners = within ? blocks : incidence.blocks(fromFirst ? link.second() : link.first());
    int threads =
        Math.min(Runtime.getRuntime().availableProcessors(), incidence.nowhere / GROUPS_PER_THREAD);
    // Threads only establish that nothing is missing; a report comes from one pass, in a fixed
    // order.
    return (threads >= 2
            && IntStream.range(0, threads)
                .parallel()
                .allMatch(
                    first ->
                        new Coverage(incidence, within, blocks, partners)
                            .scan(first, threads, (a, b) -> false)))
        || new Coverage(incidence, within, blocks, partners).scan(0, 1, sink);
  }

  /** Returns false if the sink stopped it. */
  private boolean scan(int first, int stride, Sink sink) {
    for (int group = first; group < blocks.length; group += stride) {
      if (blocks[group].length == 0) {
        continue;
      }
      // Within one side, the earlier blocks check their pairs with this one.
      from = within ? group : 0;
      markMet(group);
      Arrays.fill(allMarked, mark);
      IntStream.Builder unmet = IntStream.builder();
      for (int other = nextUnmarked(from); other < marks.length; other = nextUnmarked(other + 1)) {
        for (int partner : partnerBlocks[other]) {
          if (isUnmet(partner)) {
            unmet.add(partner);
          }
        }
      }
      if (!follow(
          new Pending(Ints.asList(blocks[group]), Ints.asList(unmet.build().toArray()), 1), sink)) {
        return false;
      }
    }
    return true;
  }

  private void markMet(int group) {
    if (++mark == 0) {
      Arrays.fill(marks, (byte) 0);
      mark = 1;
    }
    for (int r : group == incidence.nowhere ? new int[0] : incidence.reducersOfGroup[group]) {
      int[] members = incidence.groupsOfReducer[r];
      int start = cursors[r];
      while (members[start] < from) {
        start++;
      }
      cursors[r] = start;
      markAll(members, start, marks, mark);
    }
  }

  private static void markAll(int[] members, int start, byte[] marks, byte mark) {
    for (int i = start; i < members.length; i++) {
      marks[members[i]] = mark;
    }
  }

  private int nextUnmarked(int start) {
    int offset = Arrays.mismatch(marks, start, marks.length, allMarked, start, marks.length);
    return offset < 0 ? marks.length : start + offset;
  }

  private boolean isUnmet(int input) {
    for (int group : incidence.groupsOfInput[input]) {
      if (marks[group] == mark) {
        return false;
      }
    }
    return true;
  }

  private boolean follow(Pending block, Sink sink) {
    Deque<Pending> stack = new ArrayDeque<>(List.of(block));
    while (!stack.isEmpty()) {
      Pending pending = stack.pop();
      int[] unmet = Ints.toArray(pending.unmet);
      Map<Integer, List<Integer>> byNextGroup =
          unmet.length == 0
              ? Map.of()
              : pending.inputs.stream()
                  .collect(
                      Collectors.groupingBy(
                          input -> incidence.groupAt(input, pending.depth),
                          TreeMap::new,
                          Collectors.toList()));
      for (Map.Entry<Integer, List<Integer>> entry : byNextGroup.entrySet()) {
        if (entry.getKey() != incidence.nowhere) {
          markMet(entry.getKey());
          stack.push(
              new Pending(entry.getValue(), Ints.asList(stillUnmet(unmet)), pending.depth + 1));
        } else if (!report(
            incidence.everyone(Ints.toArray(entry.getValue())), incidence.everyone(unmet), sink)) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] stillUnmet(int[] partners) {
    int[] left = new int[partners.length];
    int count = 0;
    for (int partner : partners) {
      left[count] = partner;
      count += isUnmet(partner) ? 1 : 0;
    }
    return Arrays.copyOf(left, count);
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
