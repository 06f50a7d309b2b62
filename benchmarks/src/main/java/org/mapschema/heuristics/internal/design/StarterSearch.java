package org.mapschema.heuristics.internal.design;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Searches for a {@link Starter} under random groups, with and without a hole. */
public final class StarterSearch {

  /** Most draws fail on their counts at once; after so many, another hole is tried. */
  private static final int GROUP_DRAWS = 200;

  private static final int OUTLINE_DRAWS = 40;
  private static final int OUTLINES_TRIED = 4;

  /** Annealing starts briefly, and goes on only while it comes closer. */
  private static final int FIRST_MOVES = 1200;

  private static final int MOST_MOVES = 50_000_000;

  /** Every element is listed. */
  private static final int MOST_GROUP_ORDER = 2000;

  /** Annealing seldom succeeds on more orbits of pairs than this over k. */
  private static final int MOST_ORBITS_TIMES_K = 700;

  private static final int LEAST_ORBITS_TIMES_K = 120;

  /** A first round that leaves more orbits uncovered than this is given up. */
  private static final int ORBITS_PER_MISS = 22;

  private static final int MOST_MISSES = 4;

  private final int v;
  private final int k;
  private final Catalogue catalogue;
  private final SplittableRandom random;

  /** The catalogue fills the holes. */
  public StarterSearch(int v, int k, Catalogue catalogue, SplittableRandom random) {
    this.v = v;
    this.k = k;
    this.catalogue = catalogue;
    this.random = random;
  }

  /** Tries one hole and one group, aiming at {@code most} blocks with those that fill the hole. */
  public Optional<Starter> attempt(long most) {
    int hole = random.nextInt(4) == 0 ? 0 : 2 + random.nextInt(Math.max(1, v / (k - 1)));
    long outside = most - catalogue.cover(hole, k).blockCount();
    long places =
        (long) (v - hole) * IntMath.divide(v - 1, k - 1, CEILING)
            + (long) hole * IntMath.divide(v - hole, k - 1, CEILING);
    if (hole >= v - 1 || LongMath.divide(places, k, CEILING) > outside) {
      return Optional.empty();
    }
    long pairs = (v * (v - 1L) - hole * (hole - 1L)) / 2;
    long leastOrder =
        LongMath.divide(
            pairs * k, random.nextInt(LEAST_ORBITS_TIMES_K, MOST_ORBITS_TIMES_K), CEILING);
    return Stream.generate(() -> AffineGroups.draw(v, hole, leastOrder, random))
        .limit(GROUP_DRAWS)
        .flatMap(Optional::stream)
        .findFirst()
        .flatMap(generators -> searchUnder(generators, hole, outside));
  }

  private Optional<Starter> searchUnder(List<int[]> generators, int hole, long most) {
    PermutationGroup group = new PermutationGroup(v, generators);
    if (group.order() > MOST_GROUP_ORDER) {
      return Optional.empty();
    }
    PairOrbits pairs = new PairOrbits(group, hole);
    StabiliserDraws draws = new StabiliserDraws(pairs, k, most, random);
    if (!draws.fillPool()) {
      return Optional.empty();
    }
    Set<List<Integer>> tried = new HashSet<>();
    return Stream.generate(draws::draw)
        .limit(OUTLINE_DRAWS)
        .flatMap(Optional::stream)
        .filter(outline -> tried.add(outline.stream().map(List::size).sorted().toList()))
        .limit(OUTLINES_TRIED)
        .flatMap(outline -> anneal(pairs, outline).stream())
        .findFirst()
        .map(
            blocks ->
                new Starter(
                    v,
                    k,
                    hole,
                    blocks.stream().mapToInt(block -> group.develop(block).size()).sum(),
                    generators,
                    blocks));
  }

  private Optional<List<int[]>> anneal(PairOrbits pairs, List<List<int[]>> stabilisers) {
    BaseBlocks blocks =
        new BaseBlocks(new OrbitCoverage(v, pairs.table, pairs.all.size()), k, random);
    stabilisers.forEach(stabiliser -> blocks.addBlock(Orbits.of(v, stabiliser)));
    return blocks.settle(
            (long) FIRST_MOVES * stabilisers.size(),
            MOST_MOVES,
            Math.min(MOST_MISSES, 1 + pairs.all.size() / ORBITS_PER_MISS))
        ? Optional.of(blocks.blocks())
        : Optional.empty();
  }
}
