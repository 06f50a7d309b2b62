package org.mapschema.exact.internal.graph;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Random;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Budget;

/**
 * The sum of rows of a {@link TreePacking}. An input's length grows steeply as its load nears its
 * size, a tree is added while it is short, and each round forgets a part of the earlier ones.
 */
final class TreeLoads {
  /**
   * In the first round: what a tree adds to a load, as a share of the size, and what is forgotten.
   */
  private static final double STEP = 0.4;

  private static final double FORGET = 0.15;

  /**
   * A length falls by e to this power from a full input to an empty one. It grows with the rounds.
   */
  private static final double STEEP = 7;

  /** It ends once doubling the rounds has added less than this part. */
  private static final int STALLED_PART = 50;

  /** Fewer rounds are too coarse to show that. */
  private static final int LEAST_ROUNDS = 16;

  private final long scale;
  private final long[] sizes;
  private final int[] roots;
  private final PairTree tree;
  private final long[] loads;
  private final double[] lengths;
  private long value;
  private double steepness;

  /** Loads count so many units for a unit of size. */
  TreeLoads(Instance instance, long[] copies, long scale) {
    this.scale = scale;
    sizes = instance.sizes();
    int[][] partners =
        IntStream.range(0, sizes.length)
            .mapToObj(
                i -> copies[i] == 1 && sizes[i] > 0 ? instance.pairs().partners(i) : new int[0])
            .toArray(int[][]::new);
    roots = IntStream.range(0, sizes.length).filter(i -> partners[i].length > 1).toArray();
    tree = new PairTree(partners, sizes, instance.room().largest());
    loads = new long[sizes.length];
    lengths = new double[sizes.length];
  }

  /** Reports each round's bound on the size that needs a further copy. */
  void pack(Budget budget, LongConsumer bounds) {
    Random random = new Random(0);
    long best = 0;
    long atHalf = 0;
    for (int round = 1; !budget.isSpent(); round++) {
      double fineness = Math.sqrt(round);
      steepness = STEEP * Math.sqrt(fineness);
      forget((long) (fineness / FORGET));
      Collections.shuffle(Ints.asList(roots), random);
      for (int i = 0; i < roots.length && (i % 16 > 0 || !budget.isSpent()); i++) {
        add(roots[i], STEP / fineness);
      }
      best = Math.max(best, bound());
      bounds.accept(best);
      if (Integer.bitCount(round) == 1) {
        if (round >= LEAST_ROUNDS && best - atHalf <= best / STALLED_PART) {
          return;
        }
        atHalf = best;
      }
    }
  }

  /** Scales all rows down by one part in so many. Loads are rounded up, and the value down. */
  private void forget(long parts) {
    value -= LongMath.divide(value, parts, RoundingMode.CEILING);
    for (int input : roots) {
      loads[input] -= loads[input] / parts;
      measure(input);
    }
  }

  private void measure(int input) {
    double fullness = (double) loads[input] / (double) (sizes[input] * scale);
    lengths[input] = fullness >= 1 ? 1 : Math.exp(steepness * (fullness - 1));
  }

  private void add(int root, double step) {
    if (lengths[root] >= 1) {
      return;
    }
    tree.grow(root, lengths);
    long excess = tree.excess;
    double length = 0;
    double most = Double.POSITIVE_INFINITY;
    for (int place = 0; place < tree.count && excess > 0; place++) {
      if (tree.below[place] > 0) {
        double share = (double) Math.min(tree.below[place], excess);
        length += share * lengths[tree.inputs[place]];
        most = Math.min(most, (double) sizes[tree.inputs[place]] / share);
      }
    }
    if (excess <= 0 || length >= (double) excess) {
      return;
    }
    long multiple = (long) (step * most * (double) scale);
    value = Math.addExact(value, Math.multiplyExact(multiple, excess));
    for (int place = 0; place < tree.count; place++) {
      if (tree.below[place] > 0) {
        int input = tree.inputs[place];
        loads[input] =
            Math.addExact(
                loads[input], Math.multiplyExact(multiple, Math.min(tree.below[place], excess)));
        measure(input);
      }
    }
  }

  /** The rows may be scaled by any factor, so some are tried. */
  private long bound() {
    long best = 0;
    for (int percent = 84; percent <= 140; percent += 2) {
      long left = value / 100 * percent;
      for (int i = 0; i < roots.length && left > 0; i++) {
        long load =
            Math.multiplyExact(
                LongMath.divide(loads[roots[i]], 100, RoundingMode.CEILING), percent);
        left -= Math.max(0, load - sizes[roots[i]] * scale);
      }
      best = Math.max(best, left);
    }
    return LongMath.divide(best, scale, RoundingMode.CEILING);
  }
}
