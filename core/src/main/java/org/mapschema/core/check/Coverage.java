package org.mapschema.core.check;

import com.google.common.primitives.Ints;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;

/**
 * Finds the required pairs that never meet, without a table of pairs.
 *
 * <p>Of inputs with the same groups, one stands for all. They are sorted into blocks by their first
 * group. If a block's group meets another block's, all pairs between the two are covered at once.
 * The partners that are left are then followed through the inputs' further groups, one group at a
 * time.
 */
final class Coverage {
  /** Receives an uncovered pair, the smaller index first, and says whether to go on. */
  interface Sink {
    boolean accept(int a, int b);
  }

  private final Instance instance;
  private final boolean allToAll;
  private final int[][] groupsOfInput;
  private final int[][] reducersOfGroup;
  private final int[][] reducers;

  /** The number of merged groups, and so the first "group" of an input that has none. */
  private final int nowhere;

  /** For an input that stands for others, all of them; for the others, nothing. */
  private final int[][] standsFor;

  /** A group is met if it bears the current mark. Bytes keep the table in the cache. */
  private final byte[] marks;

  private byte mark;

  /** Merges groups that lie in the same reducers, which makes flat schemas as quick as grouped. */
  Coverage(Instance instance, int[][] groupsOfInput, int[][] reducersOfGroup, int[][] reducers) {
    this.instance = instance;
    allToAll = instance.problem() == Problem.A2A;
    Map<IntBuffer, Integer> distinct = new LinkedHashMap<>();
    int[] merged = new int[reducersOfGroup.length];
    for (int g = 0; g < merged.length; g++) {
      merged[g] =
          distinct.computeIfAbsent(IntBuffer.wrap(reducersOfGroup[g]), unused -> distinct.size());
    }
    this.reducersOfGroup = distinct.keySet().stream().map(IntBuffer::array).toArray(int[][]::new);
    this.reducers = invert(this.reducersOfGroup, reducers.length);
    this.groupsOfInput = groupsOfInput;
    for (int[] own : groupsOfInput) {
      Arrays.setAll(own, i -> merged[own[i]]);
      Arrays.sort(own);
    }
    nowhere = distinct.size();
    marks = new byte[nowhere + 1];
    int[][] standIn = new int[groupsOfInput.length][];
    Map<IntBuffer, int[]> firstWithGroups = new HashMap<>();
    for (int input = 0; input < standIn.length; input++) {
      if (input == instance.xCount()) {
        firstWithGroups.clear();
      }
      int[] self = {input};
      standIn[input] =
          firstWithGroups.computeIfAbsent(IntBuffer.wrap(groupsOfInput[input]), unused -> self);
    }
    standsFor = invert(standIn, standIn.length);
  }

  /** For each member below {@code limit}, the lists that hold it, in increasing order. */
  static int[][] invert(int[][] lists, int limit) {
    int[] counts = new int[limit];
    for (int[] list : lists) {
      for (int member : list) {
        counts[member]++;
      }
    }
    int[][] inverse = new int[limit][];
    Arrays.setAll(inverse, member -> new int[counts[member]]);
    for (int list = lists.length - 1; list >= 0; list--) {
      for (int member : lists[list]) {
        inverse[member][--counts[member]] = list;
      }
    }
    return inverse;
  }

  void findUncovered(Sink sink) {
    int m = instance.inputCount();
    int x = instance.xCount();
    // From the side whose inputs have fewer groups each, whole blocks are settled sooner.
    boolean fromX = memberships(0, x) * (m - x) <= memberships(x, m) * x;
    int[][] blocks = allToAll ? blocks(0, m) : fromX ? blocks(0, x) : blocks(x, m);
    int[][] partnerBlocks = allToAll ? blocks : fromX ? blocks(x, m) : blocks(0, x);
    byte[] allMarked = new byte[marks.length];
    for (int group = 0; group <= nowhere; group++) {
      if (blocks[group].length == 0) {
        continue;
      }
      // In A2A the earlier blocks have checked their pairs with this one.
      int from = allToAll ? group : 0;
      mark(group, from);
      IntStream.Builder unmet = IntStream.builder();
      Arrays.fill(allMarked, mark);
      for (int other = nextUnmarked(from, allMarked);
          other <= nowhere;
          other = nextUnmarked(other + 1, allMarked)) {
        for (int partner : partnerBlocks[other]) {
          if (isUnmet(partner)) {
            unmet.add(partner);
          }
        }
      }
      if (!follow(blocks[group], unmet.build().toArray(), from, sink)) {
        return;
      }
    }
  }

  private void mark(int group, int from) {
    if (++mark == 0) {
      Arrays.fill(marks, (byte) 0);
      mark = 1;
    }
    if (group == nowhere) {
      return;
    }
    for (int r : reducersOfGroup[group]) {
      int[] members = reducers[r];
      markFrom(members, from == 0 ? 0 : Arrays.binarySearch(members, from), marks, mark);
    }
  }

  /** The hot loop. {@code found} is the result of a binary search for where to start. */
  private static void markFrom(int[] members, int found, byte[] marks, byte mark) {
    for (int i = found < 0 ? -found - 1 : found; i < members.length; i++) {
      marks[members[i]] = mark;
    }
  }

  private int nextUnmarked(int from, byte[] allMarked) {
    int offset = Arrays.mismatch(marks, from, marks.length, allMarked, from, marks.length);
    return offset < 0 ? marks.length : from + offset;
  }

  private boolean isUnmet(int input) {
    for (int group : groupsOfInput[input]) {
      if (marks[group] == mark) {
        return false;
      }
    }
    return true;
  }

  /** Inputs that share their first {@code depth} groups, and the partners those groups miss. */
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

  private boolean follow(int[] block, int[] unmet, int from, Sink sink) {
    Deque<Pending> stack = new ArrayDeque<>();
    if (unmet.length > 0) {
      stack.push(new Pending(block, unmet, 1));
    }
    while (!stack.isEmpty()) {
      Pending pending = stack.pop();
      Map<Integer, List<Integer>> byNextGroup =
          Arrays.stream(pending.inputs)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      input -> groupAt(input, pending.depth), TreeMap::new, Collectors.toList()));
      for (Map.Entry<Integer, List<Integer>> entry : byNextGroup.entrySet()) {
        int[] inputs = Ints.toArray(entry.getValue());
        if (entry.getKey() == nowhere) {
          if (!report(inputs, pending.unmet, sink)) {
            return false;
          }
          continue;
        }
        mark(entry.getKey(), from);
        int[] left = Arrays.stream(pending.unmet).filter(this::isUnmet).toArray();
        if (left.length > 0) {
          stack.push(new Pending(inputs, left, pending.depth + 1));
        }
      }
    }
    return true;
  }

  private boolean report(int[] inputs, int[] unmet, Sink sink) {
    int[] partners = everyone(unmet);
    for (int a : everyone(inputs)) {
      for (int b : partners) {
        boolean reportedFromOtherEnd = allToAll && b <= a && groupAt(a, 0) == groupAt(b, 0);
        if (!reportedFromOtherEnd && !sink.accept(Math.min(a, b), Math.max(a, b))) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] everyone(int[] standIns) {
    return Arrays.stream(standIns).flatMap(input -> Arrays.stream(standsFor[input])).toArray();
  }

  private int groupAt(int input, int depth) {
    return depth < groupsOfInput[input].length ? groupsOfInput[input][depth] : nowhere;
  }

  private long memberships(int from, int to) {
    return IntStream.range(from, to).mapToLong(input -> groupsOfInput[input].length).sum();
  }

  private int[][] blocks(int from, int to) {
    int[][] first = new int[to][];
    int[] none = {};
    Arrays.setAll(
        first,
        input ->
            input < from || standsFor[input].length == 0 ? none : new int[] {groupAt(input, 0)});
    return invert(first, nowhere + 1);
  }
}
