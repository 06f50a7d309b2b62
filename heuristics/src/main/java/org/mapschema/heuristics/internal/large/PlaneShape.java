package org.mapschema.heuristics.internal.large;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.heuristics.internal.design.Geometry;

/**
 * A use of a projective plane for inputs as fine as dust, with the best weights on its points. A
 * line is a reducer, shares one with another line, is wide and so covered by several, or is
 * dropped, and then only one of its points may have weight. Weights are in reducers.
 */
final class PlaneShape {
  /** The best small coverings: the weight that they hold, their reducers, and their copies. */
  private static final double[][] WIDTHS = {
    {1, 1, 1}, {1.5, 3, 2}, {5.0 / 3, 4, 2.4}, {2, 6, 3}, {7.0 / 3, 7, 3}, {3, 12, 4}
  };

  /** The share of room that is left for the inputs' grain. */
  static final double MARGIN = 0.0004;

  private static final int NONE = -1;

  final int[][] lines;

  /** For each line, the first line of its reducer, or {@link #NONE} if it is dropped. */
  final int[] host;

  private final int[][] linesOf;
  private final int[] keeper;
  private final int[] width;

  double[] weights = {};
  double weight;
  double cost;
  int reducers;

  PlaneShape(int order) {
    lines = Geometry.projectiveLines(2, order).toArray(int[][]::new);
    linesOf = Items.invert(lines, lines.length);
    host = Items.range(0, lines.length);
    keeper = new int[lines.length];
    width = new int[lines.length];
  }

  PlaneShape(PlaneShape other) {
    lines = other.lines;
    linesOf = other.linesOf;
    host = other.host.clone();
    keeper = other.keeper.clone();
    width = other.width.clone();
    weights = other.weights;
  }

  double capacity(int line) {
    return WIDTHS[width[line]][0] * (width[line] > 0 ? 1 - MARGIN : 1);
  }

  /** Widens the lines through one point, which can then be a heavy hub. */
  void widenPencil(SplittableRandom random) {
    int kind = 1 + random.nextInt(WIDTHS.length - 1);
    Arrays.stream(linesOf[0]).forEach(line -> width[line] = kind);
  }

  /** One random change; if {@code widening}, mostly to a width. */
  void mutate(SplittableRandom random, boolean widening) {
    int kind = random.nextInt(10);
    if (widening ? kind < 8 : kind == 9 && random.nextInt(4) == 0) {
      int line =
          widening && kind < 7
              ? linesOf[0][random.nextInt(linesOf[0].length)]
              : random.nextInt(lines.length);
      restore(line);
      width[line] = random.nextInt(WIDTHS.length);
    } else if (kind < 3) {
      int[] changed =
          IntStream.range(0, lines.length)
              .filter(line -> host[line] != line || width[line] > 0)
              .toArray();
      restore(changed.length == 0 ? 0 : changed[random.nextInt(changed.length)]);
    } else if (kind < 5) {
      int first = lightLine(random);
      int second = lightLine(random);
      restore(first);
      restore(second);
      host[second] = first;
    } else {
      int line = lightLine(random);
      restore(line);
      host[line] = NONE;
      keeper[line] = lines[line][random.nextInt(lines[line].length)];
      for (int point : random.nextBoolean() ? lines[line] : new int[0]) {
        keeper[line] = weights[point] > weights[keeper[line]] ? point : keeper[line];
      }
    }
  }

  private void restore(int line) {
    for (int other = 0; other < lines.length; other++) {
      host[other] = other == line || host[other] == line ? other : host[other];
    }
    width[line] = 0;
  }

  /** The lightest of a few lines, apart from its heaviest point. */
  private int lightLine(SplittableRandom random) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int draws = 1 + random.nextInt(6); draws > 0; draws--) {
      int line = random.nextInt(lines.length);
      double[] own = Arrays.stream(lines[line]).mapToDouble(point -> weights[point]).toArray();
      double load =
          host[line] == NONE && draws > 1 ? 1 : Arrays.stream(own).sum() - Doubles.max(own);
      if (load < least) {
        least = load;
        best = line;
      }
    }
    return best;
  }

  /** The reducers of a point, each named by its first line. */
  int[] homes(int point) {
    return Arrays.stream(linesOf[point])
        .map(line -> host[line])
        .filter(line -> line != NONE)
        .distinct()
        .toArray();
  }

  /**
   * Finds the most weight up to {@code wanted}, where a copy costs {@code copyPrice} of what a unit
   * of weight gains.
   */
  void weigh(double wanted, double copyPrice) {
    int[] points =
        IntStream.range(0, lines.length)
            .filter(
                point ->
                    Arrays.stream(linesOf[point])
                        .allMatch(line -> host[line] != NONE || keeper[line] == point))
            .filter(point -> Arrays.stream(linesOf[point]).anyMatch(line -> host[line] != NONE))
            .toArray();
    int[] rowOf = new int[lines.length];
    double[] limits = new double[lines.length + 1];
    int count = 0;
    reducers = 0;
    for (int line = 0; line < lines.length; line++) {
      if (host[line] == line) {
        limits[count] = capacity(line);
        rowOf[line] = count++;
        reducers += (int) WIDTHS[width[line]][1];
      }
    }
    limits[count] = wanted;
    double[][] rows = new double[count + 1][points.length];
    Arrays.fill(rows[count], 1);
    double[] copies = new double[points.length];
    for (int p = 0; p < points.length; p++) {
      for (int line : linesOf[points[p]]) {
        if (host[line] != NONE && rows[rowOf[host[line]]][p] == 0) {
          rows[rowOf[host[line]]][p] = 1;
          copies[p] += WIDTHS[width[host[line]]][2];
        }
      }
    }
    double[] x =
        WeightProgram.maximise(
            Arrays.stream(copies).map(each -> 1 - copyPrice * each).toArray(), rows, limits);
    weights = new double[lines.length];
    weight = 0;
    cost = 0;
    for (int p = 0; p < points.length; p++) {
      weights[points[p]] = x[p];
      weight += x[p];
      cost += x[p] * copies[p];
    }
  }
}
