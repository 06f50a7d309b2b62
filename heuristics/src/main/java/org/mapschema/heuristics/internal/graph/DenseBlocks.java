package org.mapschema.heuristics.internal.graph;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.arrays.Items;

/**
 * Finds the blocks of a graph: two sets of inputs, which may overlap or be the same, between which
 * a good share of the pairs must meet. A block starts from one input's partners, and each set in
 * turn becomes the inputs that have many partners in the other. It works on kinds, and so lists no
 * pairs.
 */
final class DenseBlocks {

  /** Seeds are tried best first, so a few failures in a row end the search. */
  private static final int MOST_MISSES = 4;

  /** A design covers all pairs of a block; on a thinner one, expansion is the cheaper. */
  private static final double LEAST_DENSITY = 0.2;

  /**
   * A block of this density may be of any size while there is time, and is preferred to a wider one
   * that is thinner.
   */
  private static final double HIGH_DENSITY = 0.75;

  /** Any other holds at least one in so many of the pairs that are left. */
  private static final int LEAST_PART = 200;

  /**
   * All blocks together hold this part; so does one with a set that fills less than this part of a
   * reducer.
   */
  private static final int FAIR_PART = 8;

  /**
   * With this much of its size in both sets, a block is taken as a single set; with that little, as
   * two apart.
   */
  private static final double MOSTLY_SHARED = 0.7;

  private static final double HARDLY_SHARED = 0.03;

  /**
   * Every input of one set is to meet every other input of the second. Each list is in index order.
   *
   * @param shared the inputs of both sets
   * @param left the others of the first
   * @param right the others of the second
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Block(int[] shared, int[] left, int[] right) {
    /** Without the largest inputs, as far as they would not fit together. */
    Block fitting(Instance instance) {
      int[] all = Items.sortedSet(Ints.concat(shared, left, right));

      int skipped = 0;
      while (skipped < all.length && !fitsFrom(instance, all, all[skipped])) {
        skipped++;
      }
      int from = skipped < all.length ? all[skipped] : Integer.MAX_VALUE;
      UnaryOperator<int[]> kept =
          inputs -> Arrays.stream(inputs).filter(input -> input >= from).toArray();
      return new Block(kept.apply(shared), kept.apply(left), kept.apply(right));
    }

    private boolean fitsFrom(Instance instance, int[] all, int from) {
      long heaviest =
          shared.length > 0
              ? instance.size(from) + largestFrom(instance, all, from + 1)
              : largestFrom(instance, left, from) + largestFrom(instance, right, from);
      return heaviest <= instance.capacity();
    }

    private static long largestFrom(Instance instance, int[] inputs, int from) {
      int found = Arrays.binarySearch(inputs, from);
      int place = found < 0 ? -found - 1 : found;
      return place < inputs.length ? instance.size(inputs[place]) : 0;
    }
  }

  private final Instance instance;
  private final BooleanSupplier hurry;
  private final RequiredPairs pairs;
  private final int[][] members;

  /**
   * For each kind: its size, where an input counts at least 1; and that of its partners outside all
   * blocks.
   */
  private final long[] weights;

  private final long[] unmet;

  /** For each kind, a bit for each block whose first set, and whose second, it is in. */
  private final BitSet[] firsts;

  private final BitSet[] seconds;
  private final List<Block> blocks = new ArrayList<>();
  private long pairsLeft;

  /**
   * For a normalised instance. Once in a hurry, it looks only for what it takes to list the other
   * pairs.
   */
  DenseBlocks(Instance instance, BooleanSupplier hurry) {
    this.instance = instance;
    this.hurry = hurry;
    pairs = instance.pairs();
    int[] inputs = Items.range(0, instance.inputCount());
    members =
        Items.byBin(inputs, Arrays.stream(inputs).map(pairs::kindOf).toArray(), pairs.kindCount());
    weights =
        Arrays.stream(members)
            .mapToLong(
                kind -> Arrays.stream(kind).mapToLong(i -> Math.max(1, instance.size(i))).sum())
            .toArray();
    unmet =
        Arrays.stream(members)
            .mapToLong(kind -> Math.max(1, instance.partnerSize(kind[0])))
            .toArray();
    firsts = none(members.length);
    seconds = none(members.length);
    pairsLeft = instance.pairCount();
    BitSet tried = new BitSet();
    for (int misses = 0;
        misses < MOST_MISSES
            && tried.cardinality() < members.length
            && pairsLeft > 0
            && !(hurry.getAsBoolean() && PairList.fits(pairsLeft)); ) {
      int seed = seed(tried);
      tried.set(seed);
      int[] partners = openRow(seed);
      misses = grow(partners, instance.capacity() / 2) || grow(partners, 0) ? 0 : misses + 1;
    }
    if (!PairList.fits(pairsLeft)) {
      int[] rest =
          IntStream.range(0, members.length).filter(kind -> openRow(kind).length > 0).toArray();
      add(rest, rest);
    }
  }

  /**
   * Whether the blocks hold a fair share of the pairs, or the pairs cannot be listed without them.
   */
  boolean areWorthwhile() {
    return instance.pairCount() - pairsLeft > instance.pairCount() / FAIR_PART
        || !PairList.fits(instance.pairCount());
  }

  List<Block> blocks() {
    return blocks;
  }

  private int seed(BitSet tried) {
    int best = 0;
    double most = -1;
    for (int kind = tried.nextClearBit(0);
        kind < members.length;
        kind = tried.nextClearBit(kind + 1)) {
      double area = (double) weights[kind] * (double) unmet[kind];
      best = area > most ? kind : best;
      most = Math.max(most, area);
    }
    return best;
  }

  /** The kind's partners that no block has joined to it. */
  private int[] openRow(int kind) {
    return Items.renumbered(
        pairs.partnerKinds(kind), other -> areJoined(firsts, seconds, kind, other) ? -1 : other);
  }

  private static boolean areJoined(BitSet[] firsts, BitSet[] seconds, int a, int b) {
    return firsts[a].intersects(seconds[b]) || seconds[a].intersects(firsts[b]);
  }

  /** Most are never in a block, so they share one set. */
  private static BitSet[] none(int count) {
    return Collections.nCopies(count, new BitSet()).toArray(BitSet[]::new);
  }

  private static void enter(BitSet[] sets, int[] indices, int block) {
    for (int index : indices) {
      sets[index] = sets[index].isEmpty() ? new BitSet() : sets[index];
      sets[index].set(block);
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Sets(int[] first, int[] second, double density) {}

  private Sets settled(int[] start, long leastWeight) {
    int[] first = attracted(pull(attracted(pull(start), leastWeight)), leastWeight);
    long[] pull = pull(first);
    int[] second = attracted(pull, leastWeight);
    double area =
        Arrays.stream(second)
            .mapToDouble(kind -> (double) weights[kind] * (double) pull[kind])
            .sum();
    return new Sets(
        first,
        second,
        area == 0
            ? 0
            : area / (double) Items.total(weights, first) / (double) Items.total(weights, second));
  }

  /** A seed in two blocks starts both at once. What it shares with a plain partner is just one. */
  private Sets densest(int[] start, long leastWeight) {
    Sets wide = settled(start, leastWeight);
    if (wide.density >= HIGH_DENSITY || start.length == 0) {
      return wide;
    }
    int[] shared =
        Items.without(
            start,
            Items.without(start, openRow(Items.largestFirst(unmet, start)[start.length / 2])));
    Sets narrow = settled(shared, leastWeight);
    return narrow.density >= HIGH_DENSITY
            && Items.total(weights, narrow.first) > instance.capacity()
        ? narrow
        : wide;
  }

  private boolean grow(int[] start, long leastWeight) {
    Sets sets = densest(start, leastWeight);
    int[] first = sets.first;
    int[] second = sets.second;
    int[] all = Items.sortedSet(Ints.concat(first, second));
    long total = Items.total(weights, all);
    long shared = Items.total(weights, first) + Items.total(weights, second) - total;
    boolean thin =
        Math.min(Items.total(weights, first), Items.total(weights, second))
            < instance.capacity() / FAIR_PART;
    double fewest =
        thin
            ? (double) pairsLeft / FAIR_PART
            : sets.density < HIGH_DENSITY || hurry.getAsBoolean()
                ? (double) pairsLeft / LEAST_PART
                : 0;
    if (total <= instance.capacity()
        || sets.density < LEAST_DENSITY
        || sets.density * inputsOf(first).length * inputsOf(second).length < fewest) {
      return false;
    }
    if ((double) shared >= MOSTLY_SHARED * (double) total) {
      add(all, all);
    } else {
      boolean apart =
          (double) shared
              < HARDLY_SHARED
                  * (double) Math.min(Items.total(weights, first), Items.total(weights, second));
      add(first, apart ? Items.without(second, first) : second);
    }
    return true;
  }

  /** For each kind, the size of its partners among these. */
  private long[] pull(int[] kinds) {
    long[] pull = new long[members.length];
    for (int kind : kinds) {
      for (int other : openRow(kind)) {
        pull[other] += weights[kind];
      }
    }
    return pull;
  }

  /** The kinds with half the pull, or more, that the most attracted ones of this size all have. */
  private int[] attracted(long[] pull, long leastWeight) {
    int[] order =
        Items.largestFirst(
            pull, IntStream.range(0, pull.length).filter(kind -> pull[kind] > 0).toArray());
    int last = 0;
    for (long weight = 0;
        last < order.length - 1 && (weight += weights[order[last]]) < leastWeight; ) {
      last++;
    }
    long least = order.length == 0 ? 0 : pull[order[last]] / 2;
    return Items.sortedSet(Arrays.stream(order).filter(kind -> pull[kind] > least).toArray());
  }

  private void add(int[] first, int[] second) {
    int[] all = Items.sortedSet(Ints.concat(first, second));
    long ends = Arrays.stream(all).mapToLong(this::openEnds).sum();
    enter(firsts, first, blocks.size());
    enter(seconds, second, blocks.size());
    pairsLeft -= (ends - Arrays.stream(all).mapToLong(this::openEnds).sum()) / 2;
    Arrays.stream(all).forEach(kind -> unmet[kind] = Items.total(weights, openRow(kind)));
    int[] left = Items.without(first, second);
    blocks.add(
        new Block(
                inputsOf(Items.without(first, left)),
                inputsOf(left),
                inputsOf(Items.without(second, first)))
            .fitting(instance));
  }

  private long openEnds(int kind) {
    return members[kind].length
        * Arrays.stream(openRow(kind))
            .mapToLong(other -> members[other].length - (other == kind ? 1L : 0))
            .sum();
  }

  private int[] inputsOf(int[] kinds) {
    return Items.sortedSet(Items.gather(members, kinds));
  }

  /** The pairs that are in no block. */
  PairList rest() {
    BitSet[] inFirst = none(instance.inputCount());
    BitSet[] inSecond = none(inFirst.length);
    for (int b = 0; b < blocks.size(); b++) {
      enter(inFirst, Ints.concat(blocks.get(b).shared, blocks.get(b).left), b);
      enter(inSecond, Ints.concat(blocks.get(b).shared, blocks.get(b).right), b);
    }
    IntStream.Builder ends = IntStream.builder();
    for (int kind = 0; kind < members.length; kind++) {
      int[] open = Items.gather(members, openRow(kind));
      for (int a : members[kind]) {
        // A block leaves out its largest inputs, so if it lacks one of a pair, it lacks the first.
        boolean leftOut = !inFirst[a].equals(firsts[kind]) || !inSecond[a].equals(seconds[kind]);
        for (int b : leftOut ? pairs.partners(a) : open) {
          if (a < b && !areJoined(inFirst, inSecond, a, b)) {
            ends.add(a).add(b);
          }
        }
      }
    }
    return new PairList(instance, ends.build().toArray());
  }
}
