package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Draws the stabilisers that the base blocks of a covering could have. It picks blocks with short
 * orbits that waste little together, and leaves the other pairs to full orbits.
 */
final class StabiliserDraws {

  /** Samples are kept few: most groups admit no covering, and the next one is soon drawn. */
  private static final int SUBGROUPS_FOR_PAIR = 4;

  private static final int FREE_SUBGROUPS = 8;
  private static final int SAMPLES = 6;
  private static final int MOST_FREE_BLOCKS = 10;

  private final PairOrbits pairs;
  private final PermutationGroup group;
  private final int k;
  private final SplittableRandom random;
  private final BlockAccount empty;

  /** The elements that could map a block to itself. */
  private final List<int[]> keepers;

  private final List<ShortBlock> pool = new ArrayList<>();

  /** For each orbit of pairs that is shorter than the group, some blocks that cover it. */
  private final List<Menu> menus = new ArrayList<>();

  private record ShortBlock(List<int[]> stabiliser, BitSet covered) {}

  private record Menu(int orbit, List<ShortBlock> blocks) {}

  StabiliserDraws(PairOrbits pairs, int k, long most, SplittableRandom random) {
    this.pairs = pairs;
    this.k = k;
    this.random = random;
    group = pairs.group;
    empty = new BlockAccount(pairs, k, most);
    keepers = group.elements.stream().skip(1).filter(element -> cycle(element) <= k).toList();
  }

  /** The length of the cycle of point 0, which lies in a longest orbit. */
  private static int cycle(int[] permutation) {
    int length = 1;
    for (int point = permutation[0]; point != 0; point = permutation[point]) {
      length++;
    }
    return length;
  }

  /** Samples short blocks, and tells whether the short orbits of pairs can be afforded. */
  boolean fillPool() {
    BlockAccount ledger = empty;
    for (int orbit = 0; orbit < pairs.all.size(); orbit++) {
      if (pairs.all.get(orbit).size() < group.order()) {
        List<ShortBlock> blocks = blocksOn(pairs.all.get(orbit));
        ledger = blocks.isEmpty() ? ledger.leavingToFullOrbit(orbit) : ledger;
        if (!ledger.isSolvent()) {
          return false;
        }
        menus.add(new Menu(orbit, blocks));
      }
    }
    for (int i = 0; i < FREE_SUBGROUPS && !keepers.isEmpty(); i++) {
      pool.addAll(sample(i % 4 == 3 ? List.of(any(keepers), any(keepers)) : List.of(any(keepers))));
    }
    return true;
  }

  private List<ShortBlock> blocksOn(PairOrbits.Orbit orbit) {
    int[] pair = {orbit.first(), orbit.second()};
    List<int[]> own = Orbits.stabiliser(group, pair);
    List<ShortBlock> blocks = new ArrayList<>(sample(own, pair));
    for (int i = 1; i < SUBGROUPS_FOR_PAIR && !keepers.isEmpty(); i++) {
      blocks.addAll(sample(List.of(any(own), any(i == 1 ? own : keepers)), pair));
    }
    return blocks;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Affordable blocks that hold these points, and that the permutations map to themselves. */
  private List<ShortBlock> sample(List<int[]> permutations, int... held) {
    int[] core = Orbits.closure(held, permutations, k);
    if (core.length > k) {
      return List.of();
    }
    int[][] atoms = Orbits.of(group.points, permutations);
    List<ShortBlock> blocks = new ArrayList<>();
    for (int i = 0; i < (core.length == k ? 1 : SAMPLES) && atoms.length < group.points; i++) {
      int[] block = core;
      for (int tries = 0; tries < 3 * atoms.length && block.length < k; tries++) {
        int[] atom = atoms[random.nextInt(atoms.length)];
        if (block.length + atom.length <= k && !Ints.contains(block, atom[0])) {
          block = Ints.concat(block, atom);
        }
      }
      ShortBlock sampled = new ShortBlock(Orbits.stabiliser(group, block), pairs.coveredBy(block));
      if (block.length > 1 && with(empty, sampled).isSolvent()) {
        blocks.add(sampled);
      }
    }
    return blocks;
  }

  private BlockAccount with(BlockAccount ledger, ShortBlock block) {
    return ledger.with(group.order() / block.stabiliser.size(), block.covered);
  }

  /** A stabiliser for each base block, unless this draw needs too many blocks. */
  Optional<List<List<int[]>>> draw() {
    List<List<int[]>> stabilisers = new ArrayList<>();
    BlockAccount ledger = empty;
    for (Menu menu : menus) {
      if (!ledger.covers(menu.orbit)) {
        BlockAccount before = ledger;
        ledger =
            pick(menu.blocks, ledger, stabilisers)
                .orElseGet(() -> before.leavingToFullOrbit(menu.orbit));
        if (!ledger.isSolvent()) {
          return Optional.empty();
        }
      }
    }
    int free = random.nextInt(1 + random.nextInt(MOST_FREE_BLOCKS));
    for (int i = 0; i < MOST_FREE_BLOCKS && (i < free || !ledger.suitsFullOrbits()); i++) {
      ledger = pick(pool, ledger, stabilisers).orElse(ledger);
    }
    stabilisers.addAll(Collections.nCopies(ledger.fullOrbits(), group.elements.subList(0, 1)));
    return ledger.suitsFullOrbits() ? Optional.of(stabilisers) : Optional.empty();
  }

  private Optional<BlockAccount> pick(
      List<ShortBlock> menu, BlockAccount ledger, List<List<int[]>> chosen) {
    for (int tries = Math.min(SAMPLES, menu.size()); tries > 0; tries--) {
      ShortBlock block = any(menu);
      BlockAccount next = with(ledger, block);
      if (next.isSolvent()) {
        chosen.add(block.stabiliser);
        return Optional.of(next);
      }
    }
    return Optional.empty();
  }
}
