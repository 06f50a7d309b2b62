package org.mapschema.verification.balance;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.mapschema.core.Tasks;
import org.mapschema.core.internal.arrays.Items;

/** Joins each job's parcels into few tasks. Equal lists are one. */
final class TaskMaker {
  private final Parcels parcels;

  /** Lists of pieces, with their numbers. */
  private final Map<List<Integer>, Integer> lists = new LinkedHashMap<>();

  private final List<Tasks.Task> tasks = new ArrayList<>();

  private TaskMaker(Parcels parcels) {
    this.parcels = parcels;
  }

  /** The jobs are numbered from 0. */
  static Tasks of(Parcels parcels, int[][] jobs) {
    TaskMaker maker = new TaskMaker(parcels);
    for (int job = 0; job < jobs.length; job++) {
      maker.add(job, jobs[job]);
    }
    return Tasks.of(
        maker.lists.keySet().stream()
            .map(list -> Items.sortedSet(Items.gather(parcels.pieces, Ints.toArray(list))))
            .toArray(int[][]::new),
        maker.tasks);
  }

  private void add(int job, int[] owned) {
    // Ascending, as the parcels are. A piece that is its own partner comes first.
    Map<Integer, List<Integer>> later = new TreeMap<>();
    for (int parcel : owned) {
      later
          .computeIfAbsent(parcels.firsts[parcel], unused -> new ArrayList<>())
          .add(parcels.seconds[parcel]);
      later.computeIfAbsent(parcels.seconds[parcel], unused -> new ArrayList<>());
    }
    takeCliques(job, later);
    int[] blocks =
        later.keySet().stream().mapToInt(piece -> parcels.blockOf[piece]).distinct().toArray();
    IntUnaryOperator rank = piece -> Arrays.binarySearch(blocks, parcels.blockOf[piece]);
    // Dealing cuts up the pairs within a block, and seldom those between blocks.
    Map<List<Integer>, List<Integer>> inTurn = grouped(later, rank, (a, b) -> a == b ? 0 : 1);
    // Half the blocks against the others, and so on in each half: as many tasks, on shorter lists.
    Map<List<Integer>, List<Integer>> inHalves =
        grouped(later, rank, (a, b) -> Integer.highestOneBit(a ^ b));
    (inHalves.size() <= inTurn.size() * 5 / 4 ? inHalves : inTurn)
        .forEach((right, left) -> tasks.add(new Tasks.Task(job, number(left), number(right))));
  }

  /**
   * Cuts each piece's partners where the step changes, and gathers the pieces that have the same
   * ones. The step is a function of the ranks of the two blocks.
   */
  private static Map<List<Integer>, List<Integer>> grouped(
      Map<Integer, List<Integer>> later, IntUnaryOperator rank, IntBinaryOperator step) {
    Map<List<Integer>, List<Integer>> byPartners = new LinkedHashMap<>();
    later.forEach(
        (piece, partners) -> {
          int own = rank.applyAsInt(piece);
          int[] steps =
              partners.stream()
                  .mapToInt(other -> step.applyAsInt(own, rank.applyAsInt(other)))
                  .toArray();
          for (int from = 0, to = 1; to <= steps.length; to++) {
            if (to == steps.length || steps[to] != steps[from]) {
              byPartners
                  .computeIfAbsent(partners.subList(from, to), unused -> new ArrayList<>())
                  .add(piece);
              from = to;
            }
          }
        });
    return byPartners;
  }

  /** Makes a task of each run of pieces of which the job has all pairs, and takes those out. */
  private void takeCliques(int job, Map<Integer, List<Integer>> later) {
    List<Integer> order = List.copyOf(later.keySet());
    List<List<Integer>> partners = List.copyOf(later.values());
    for (int start = 0, end = 0; start < order.size(); start = end = Math.max(end, start + 1)) {
      while (end < order.size() && extendsClique(order, partners, start, end)) {
        end++;
      }
      // Two single inputs may be of X and of Y, which a task keeps apart.
      if (end - start > 2 || order.subList(start, end).stream().anyMatch(this::isLooped)) {
        int last = order.get(end - 1);
        partners.subList(start, end).forEach(list -> list.removeIf(other -> other <= last));
        int list = number(order.subList(start, end));
        tasks.add(new Tasks.Task(job, list, list));
      }
    }
  }

  private boolean extendsClique(
      List<Integer> order, List<List<Integer>> partners, int start, int end) {
    int piece = order.get(end);
    return partners.subList(start, isLooped(piece) ? end + 1 : end).stream()
        .allMatch(list -> Collections.binarySearch(list, piece) >= 0);
  }

  /** A piece of one input has no pair within. */
  private boolean isLooped(int piece) {
    return parcels.pieces[piece].length > 1;
  }

  private int number(List<Integer> pieces) {
    return lists.computeIfAbsent(pieces, unused -> lists.size());
  }
}
