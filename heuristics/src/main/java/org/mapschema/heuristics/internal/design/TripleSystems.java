package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;

/**
 * Coverings by the least number of triples, ceil(v/3 * ceil((v-1)/2)) (Fort and Hedlund), for every
 * v. They come from Bose's and Skolem's constructions on three copies of a quasigroup.
 */
final class TripleSystems {
  private static final int[][] ON_FIVE = {{0, 1, 2}, {0, 3, 4}, {1, 3, 4}, {2, 3, 4}};
  private static final int[][] ON_SIX = {
    {0, 1, 2}, {0, 1, 3}, {2, 3, 4}, {2, 3, 5}, {4, 5, 0}, {4, 5, 1}
  };

  private final List<int[]> blocks = new ArrayList<>();

  private TripleSystems() {}

  static long blockCount(long v) {
    return (v * (v / 2) + 2) / 3;
  }

  static List<int[]> cover(int v) {
    TripleSystems system = new TripleSystems();
    int odd = v - 1 + v % 2;
    int[] hole = {};
    switch (odd % 6) {
      case 1 -> system.skolem(odd / 6);
      case 3 -> system.bose(odd / 3);
      default -> hole = system.withHoleOfFive(odd / 3);
    }
    if (v > odd) {
      int[] inside = hole;
      int[] others =
          IntStream.range(0, odd).filter(point -> !Ints.contains(inside, point)).toArray();
      for (int i = 0; i < others.length; i += 2) {
        system.add(
            Ints.concat(
                new int[] {odd}, Arrays.copyOfRange(others, i, Math.min(i + 2, others.length))));
      }
    }
    if (hole.length > 0) {
      int[] points = Ints.concat(hole, new int[] {odd});
      Arrays.stream(v > odd ? ON_SIX : ON_FIVE)
          .forEach(block -> system.add(Items.pick(points, block)));
    }
    return system.blocks;
  }

  private void bose(int n) {
    for (int x = 0; x < n; x++) {
      add(point(x, 0), point(x, 1), point(x, 2));
    }
    joinLevels(n, (x, y) -> half(x + y, n));
  }

  private void skolem(int h) {
    for (int x = 0; x < h; x++) {
      add(point(x, 0), point(x, 1), point(x, 2));
      for (int level = 0; level < 3; level++) {
        add(6 * h, point(x + h, level), point(x, level + 1));
      }
    }
    joinLevels(2 * h, (x, y) -> (x + y) % (2 * h) / 2 + (x + y) % 2 * h);
  }

  /** Covers every pair of 3n + 2 points once, except those among the five that are returned. */
  private int[] withHoleOfFive(int n) {
    int first = 3 * n;
    int second = first + 1;
    IntUnaryOperator cycle = x -> x == 0 ? 0 : x % (n - 1) + 1;
    for (int x = 1; x < n; x += 2) {
      for (int level = 0; level < 3; level++) {
        // The pairs (x, level) and (cycle(x), level + 1) form paths that the two new points share.
        add(first, point(x, level), point(x + 1, level + 1));
        add(second, point(x + 1, level), point(cycle.applyAsInt(x + 1), level + 1));
      }
    }
    joinLevels(n, (x, y) -> cycle.applyAsInt(half(x + y, n)));
    return new int[] {point(0, 0), point(0, 1), point(0, 2), first, second};
  }

  private void joinLevels(int n, IntBinaryOperator product) {
    for (int x = 0; x < n; x++) {
      for (int y = x + 1; y < n; y++) {
        for (int level = 0; level < 3; level++) {
          add(point(x, level), point(y, level), point(product.applyAsInt(x, y), level + 1));
        }
      }
    }
  }

  private static int half(int value, int oddModulus) {
    return (value % 2 == 0 ? value : value + oddModulus) / 2 % oddModulus;
  }

  private static int point(int x, int level) {
    return 3 * x + level % 3;
  }

  private void add(int... block) {
    blocks.add(block);
  }
}
