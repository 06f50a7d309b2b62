package org.mapschema.heuristics.internal.design;

import java.util.BitSet;

/**
 * The blocks that a symmetric covering has left to spend, against the pairs that it has yet to
 * cover. It only steers a search: a block meets k - 1 partners of each of its points. Immutable.
 */
final class BlockAccount {
  private final PairOrbits pairs;
  private final int k;
  private final long blocks;
  private final BitSet covered;

  /** For each orbit of points, the ends of open pairs in it. */
  private final int[] ends;

  BlockAccount(PairOrbits pairs, int k, long blocks) {
    this(pairs, k, blocks, new BitSet(), new int[pairs.pointOrbitSizes.length]);
    pairs.all.forEach(orbit -> count(orbit, orbit.size()));
  }

  private BlockAccount(PairOrbits pairs, int k, long blocks, BitSet covered, int[] ends) {
    this.pairs = pairs;
    this.k = k;
    this.blocks = blocks;
    this.covered = covered;
    this.ends = ends;
  }

  private void count(PairOrbits.Orbit orbit, int change) {
    ends[pairs.pointOrbit[orbit.first()]] += change;
    ends[pairs.pointOrbit[orbit.second()]] += change;
  }

  /** After so many blocks that cover these orbits. */
  BlockAccount with(int spent, BitSet orbits) {
    BlockAccount next =
        new BlockAccount(pairs, k, blocks - spent, (BitSet) covered.clone(), ends.clone());
    next.covered.or(orbits);
    for (int orbit = orbits.nextSetBit(0); orbit >= 0; orbit = orbits.nextSetBit(orbit + 1)) {
      next.count(pairs.all.get(orbit), covers(orbit) ? 0 : -pairs.all.get(orbit).size());
    }
    return next;
  }

  /** A full orbit of blocks spends as much on a short orbit of pairs as on a full one. */
  BlockAccount leavingToFullOrbit(int orbit) {
    BlockAccount next = new BlockAccount(pairs, k, blocks, covered, ends.clone());
    next.count(pairs.all.get(orbit), pairs.group.order() - pairs.all.get(orbit).size());
    return next;
  }

  boolean covers(int orbit) {
    return covered.get(orbit);
  }

  /** Whether the blocks have the places that each point still needs. */
  boolean isSolvent() {
    long places = 0;
    for (int orbit = 0; orbit < ends.length; orbit++) {
      places += roundedUp(ends[orbit], pairs.pointOrbitSizes[orbit]);
    }
    return places <= blocks * k;
  }

  /** Whether they still do if they come in full orbits only. */
  boolean suitsFullOrbits() {
    long places = 0;
    for (int count : ends) {
      places += roundedUp(count, pairs.group.order());
    }
    return blocks >= 0 && places <= (long) fullOrbits() * pairs.group.order() * k;
  }

  int fullOrbits() {
    return (int) (Math.max(0, blocks) / pairs.group.order());
  }

  /** The places for so many ends, where places come in lots of this size. */
  private long roundedUp(int count, int lot) {
    int endsPerLot = lot * (k - 1);
    return (long) ((count + endsPerLot - 1) / endsPerLot) * lot;
  }
}
