package org.mapschema.heuristics.internal.design;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.internal.arrays.Items;

/**
 * Wilson's fundamental construction. Each point of a transversal design with k groups of n, and one
 * shorter group, becomes k - 1 points, and each block a plane without one point. Every group is
 * then covered, by itself or together with one further point, the hub, which is point 0.
 */
final class Inflation {

  /** The largest orders leave the shortest last group, and so waste the least. */
  private static final int ORDERS_TRIED = 4;

  private Inflation() {}

  /** For k where both k - 1 and k are prime powers. */
  static Stream<Blueprint> offers(Coverings catalogue, int v, int k) {
    if (k < 4 || !Geometry.exists(k) || !Geometry.exists(k - 1)) {
      return Stream.of();
    }
    return Stream.of(1, 0).flatMap(hub -> offers(catalogue, v, k, hub));
  }

  private static Stream<Blueprint> offers(Coverings catalogue, int v, int k, int hub) {
    int points = IntMath.divide(v - hub, k - 1, CEILING);
    return IntStream.iterate(points / k, n -> n >= k && (k + 1) * n >= points, n -> n - 1)
        .filter(n -> Transversal.mostGroups(n) > k)
        .limit(ORDERS_TRIED)
        .mapToObj(n -> of(catalogue, v, k, hub, n, points - k * n));
  }

  private static Blueprint of(Coverings catalogue, int v, int k, int hub, int n, int shortGroup) {
    int groupSize = n * (k - 1);
    List<int[]> groups =
        IntStream.rangeClosed(0, k)
            .mapToObj(
                g ->
                    IntStream.concat(
                            IntStream.range(0, hub),
                            IntStream.range(
                                hub + g * groupSize, Math.min(v, hub + (g + 1) * groupSize)))
                        .toArray())
            .toList();
    long blocks =
        (long) n * (n - shortGroup) * (k - 1) * (k - 1)
            + (long) n * shortGroup * (k * k - 1)
            + groups.stream()
                .mapToLong(group -> catalogue.cover(group.length, k).blockCount())
                .sum();
    return new Blueprint(
            "group-divisible design",
            blocks,
            () -> {
              List<int[]> across = withoutPoint(Geometry.projectiveLines(2, k - 1));
              List<int[]> acrossAll = withoutPoint(Geometry.affineLines(2, k));
              List<int[]> all = new ArrayList<>();
              Transversal.forEachBlock(
                  k + 1,
                  n,
                  cells ->
                      (cells[k] < shortGroup ? acrossAll : across)
                          .forEach(
                              line ->
                                  all.add(
                                      Arrays.stream(line)
                                          .map(
                                              p ->
                                                  hub
                                                      + p / (k - 1) * groupSize
                                                      + cells[p / (k - 1)] * (k - 1)
                                                      + p % (k - 1))
                                          .toArray())));
              groups.forEach(
                  group ->
                      catalogue
                          .cover(group.length, k)
                          .builder()
                          .get()
                          .forEach(block -> all.add(Items.pick(group, block))));
              return all;
            })
        .truncatedTo(v);
  }

  /** The lines that miss point 0, with the points numbered along the lines through it. */
  private static List<int[]> withoutPoint(List<int[]> lines) {
    int[] order =
        lines.stream()
            .filter(line -> Ints.contains(line, 0))
            .flatMapToInt(Arrays::stream)
            .filter(point -> point != 0)
            .toArray();
    return lines.stream()
        .filter(line -> !Ints.contains(line, 0))
        .map(line -> Arrays.stream(line).map(point -> Ints.indexOf(order, point)).toArray())
        .toList();
  }
}
