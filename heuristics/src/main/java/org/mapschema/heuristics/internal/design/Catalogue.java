package org.mapschema.heuristics.internal.design;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/**
 * Says, without building it, the smallest covering of v points by blocks of k that it can build.
 */
public final class Catalogue implements Coverings {
  /** Heavier points leave so few to a block that the other rules do as well. */
  private static final int MOST_WEIGHT = 8;

  private interface Rule {
    Stream<Blueprint> offers(int v, int k);
  }

  private final List<Rule> rules;
  private final Map<List<Integer>, Blueprint> known = new HashMap<>();

  public Catalogue() {
    this(StoredDesigns.shipped());
  }

  public Catalogue(StoredDesigns stored) {
    rules =
        List.of(
            Catalogue::pairs,
            Catalogue::triples,
            Catalogue::geometries,
            this::transversals,
            (v, k) -> Inflation.offers(this, v, k),
            this::blowUps,
            (v, k) -> stored.offers(this, v, k));
  }

  /** The best one. */
  @Override
  public Blueprint cover(int v, int k) {
    if (v <= k) {
      return new Blueprint(
          "one block", v < 2 ? 0 : 1, () -> v < 2 ? List.of() : List.of(Items.range(0, v)));
    }
    Blueprint best = known.get(List.of(v, k));
    if (best == null) {
      best =
          rules.stream()
              .flatMap(rule -> rule.offers(v, k))
              .min(Comparator.comparingLong(Blueprint::blockCount))
              .orElseThrow();
      known.put(List.of(v, k), best);
    }
    return best;
  }

  private static Stream<Blueprint> pairs(int v, int k) {
    return Stream.of(
        new Blueprint(
            "all pairs",
            v * (v - 1L) / 2,
            () -> {
              List<int[]> blocks = new ArrayList<>();
              UnitSchemas.twoStep(Items.range(0, v), 2, blocks::add);
              return blocks;
            }));
  }

  private static Stream<Blueprint> triples(int v, int k) {
    return k < 3
        ? Stream.of()
        : Stream.of(
            new Blueprint(
                "triple system", TripleSystems.blockCount(v), () -> TripleSystems.cover(v)));
  }

  private static Stream<Blueprint> geometries(int v, int k) {
    return IntStream.rangeClosed(Math.max(2, k - 8), k)
        .filter(Geometry::exists)
        .boxed()
        .flatMap(
            order ->
                order < k
                    ? Stream.of(geometry(v, order, true))
                    : Stream.of(geometry(v, order, false)));
  }

  private static Blueprint geometry(int v, int order, boolean projective) {
    IntToLongFunction points =
        d -> projective ? Geometry.projectivePoints(d, order) : LongMath.pow(order, d);
    int dimension =
        IntStream.iterate(2, d -> d + 1)
            .filter(d -> points.applyAsLong(d) >= v)
            .findFirst()
            .orElseThrow();
    long total = points.applyAsLong(dimension);
    long onLine = projective ? order + 1L : order;
    return new Blueprint(
            (projective ? "projective " : "affine ") + (dimension == 2 ? "plane" : "geometry"),
            LongMath.saturatedMultiply(total, (total - 1) / (onLine - 1)) / onLine,
            () ->
                projective
                    ? Geometry.projectiveLines(dimension, order)
                    : Geometry.affineLines(dimension, order))
        .truncatedTo(v);
  }

  /** With a hub, one point is left out of the groups and joins the covering of each. */
  private Stream<Blueprint> transversals(int v, int k) {
    return k < 4
        ? Stream.of()
        : Stream.of(0, 1)
            .flatMap(
                hub -> {
                  int order =
                      IntStream.iterate(
                              Math.max(k - 1, IntMath.divide(v - hub, k, CEILING)), n -> n + 1)
                          .filter(n -> Transversal.mostGroups(n) >= k)
                          .findFirst()
                          .orElseThrow();
                  return order + hub < v ? Stream.of(transversal(v, k, order, hub)) : Stream.of();
                });
  }

  private Blueprint transversal(int v, int k, int order, int hub) {
    int[][] groups =
        IntStream.range(0, k)
            .mapToObj(g -> IntStream.range(g * order, Math.min(v - hub, (g + 1) * order)).toArray())
            .toArray(int[][]::new);
    List<Blueprint> fillings =
        Arrays.stream(groups).map(group -> cover(group.length + hub, k)).toList();
    return new Blueprint(
            "transversal design",
            (long) order * order + fillings.stream().mapToLong(Blueprint::blockCount).sum(),
            () -> {
              List<int[]> blocks = new ArrayList<>();
              Transversal.forEachBlock(
                  k,
                  order,
                  cells ->
                      blocks.add(
                          IntStream.range(0, k)
                              .filter(g -> cells[g] < groups[g].length)
                              .map(g -> groups[g][cells[g]])
                              .toArray()));
              for (int g = 0; g < k; g++) {
                int[] points = Ints.concat(groups[g], Items.range(v - hub, v));
                fillings
                    .get(g)
                    .builder()
                    .get()
                    .forEach(block -> blocks.add(Items.pick(points, block)));
              }
              return blocks;
            })
        .truncatedTo(v);
  }

  private Stream<Blueprint> blowUps(int v, int k) {
    return IntStream.rangeClosed(2, Math.min(MOST_WEIGHT, k / 2))
        .mapToObj(
            weight ->
                cover(IntMath.divide(v, weight, CEILING), k / weight)
                    .blownUp(weight)
                    .truncatedTo(v));
  }
}
