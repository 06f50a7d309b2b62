package org.mapschema.core.bounds;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.RequiredPairs;

/**
 * {@link ConvexShares} for listed pairs. Divide the inputs into any X and Y, and forget the pairs
 * within each. That argument never needs two inputs of X to have the same partners in Y.
 */
final class Cut implements Theorem {

  /** Any cut gives a bound, and further passes seldom move an input. */
  private static final int PASSES = 3;

  /**
   * With partners below this part of a reducer, an input's share is little more than its copies.
   */
  private static final int LEAST_PART = 8;

  private record Share(long copies, long partners) {}

  @Override
  public boolean suits(Facts facts) {
    return facts.isNormally(Problem.PAIRS)
        && IntStream.range(0, facts.normal().inputCount())
                .filter(i -> facts.normal().partnerSize(i) > facts.normal().capacity() / LEAST_PART)
                .mapToLong(facts.normal()::size)
                .sum()
            > facts.normal().totalSize() / LEAST_PART;
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    Instance normal = facts.normal();
    RequiredPairs pairs = normal.pairs();
    long[] weights = new long[pairs.kindCount()];
    IntStream.range(0, normal.inputCount())
        .forEach(i -> weights[pairs.kindOf(i)] += normal.size(i));
    int[] sides = heavyCut(pairs, weights);
    long[] across = new long[weights.length];
    Arrays.setAll(across, kind -> weightOn(-sides[kind], pairs.partnerKinds(kind), sides, weights));
    return facts.fromNormal(
        "cut",
        Math.max(paidBy(facts, sides, 1, across), paidBy(facts, sides, -1, across)),
        0,
        "x2y-convex on the pairs across a division of the inputs");
  }

  /**
   * Any division is valid. Kinds take the side away from most of their partners, neighbours in
   * turn.
   */
  private static int[] heavyCut(RequiredPairs pairs, long[] weights) {
    int[] sides = new int[weights.length];
    int[] order = new int[weights.length];
    boolean[] queued = new boolean[weights.length];
    int end = 0;
    int unreached = 0;
    for (long step = 0; step < (long) PASSES * order.length; step++) {
      if (step == end && end < order.length) {
        while (queued[unreached]) {
          unreached++;
        }
        queued[unreached] = true;
        order[end++] = unreached;
      }
      int kind = order[(int) (step % order.length)];
      int[] partners = pairs.partnerKinds(kind);
      sides[kind] = 0;
      sides[kind] =
          weightOn(1, partners, sides, weights) > weightOn(-1, partners, sides, weights) ? -1 : 1;
      for (int i = 0; i < partners.length && end < order.length; i++) {
        if (!queued[partners[i]]) {
          queued[partners[i]] = true;
          order[end++] = partners[i];
        }
      }
    }
    return sides;
  }

  private static long weightOn(int side, int[] kinds, int[] sides, long[] weights) {
    long weight = 0;
    for (int kind : kinds) {
      weight += sides[kind] == side ? weights[kind] : 0;
    }
    return weight;
  }

  private static long paidBy(Facts facts, int[] sides, int side, long[] across) {
    Instance normal = facts.normal();
    long[] copies = facts.leastCopies();
    Map<Share, Long> sizes = new HashMap<>();
    for (int i = 0; i < copies.length; i++) {
      int kind = normal.pairs().kindOf(i);
      if (sides[kind] == side && normal.size(i) > 0) {
        sizes.merge(new Share(copies[i], across[kind]), normal.size(i), Long::sum);
      }
    }
    return Quotients.toCost(
        sizes.entrySet().stream()
            .map(
                e ->
                    ConvexShares.leastPrice(
                        e.getValue(), e.getKey().copies, normal.capacity(), e.getKey().partners))
            .reduce(BigInteger.ZERO, BigInteger::add));
  }
}
