package org.mapschema.heuristics.internal.design;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines of affine and projective spaces over a finite field. Any two points lie on one. */
public final class Geometry {
  private Geometry() {}

  /** Whether there is a field, and so a geometry, of this order. */
  public static boolean exists(int order) {
    return FiniteField.isOrder(order);
  }

  /** The number of points of the projective space of this dimension. */
  public static long projectivePoints(int dimension, int order) {
    return (LongMath.pow(order, dimension + 1) - 1) / (order - 1);
  }

  /** Lines of n points on n^d points. */
  static List<int[]> affineLines(int dimension, int order) {
    return lines(dimension, new FiniteField(order), false);
  }

  /** Lines of n + 1 points: each affine line with its direction, and the lines among directions. */
  public static List<int[]> projectiveLines(int dimension, int order) {
    if (dimension == 0) {
      return List.of();
    }
    List<int[]> lines = lines(dimension, new FiniteField(order), true);
    int affinePoints = IntMath.pow(order, dimension);
    for (int[] line : projectiveLines(dimension - 1, order)) {
      lines.add(Arrays.stream(line).map(point -> point + affinePoints).toArray());
    }
    return lines;
  }

  /** Directions are numbered as the points of the projective space one dimension down. */
  private static List<int[]> lines(int dimension, FiniteField field, boolean withDirection) {
    int n = field.order;
    int points = IntMath.pow(n, dimension);
    List<int[]> lines = new ArrayList<>();
    int directionPoint = points;
    for (int lead = points / n; lead > 0; lead /= n) {
      for (int direction = lead; direction < 2 * lead; direction++, directionPoint++) {
        for (int start = 0; start < points; start++) {
          if (start / lead % n == 0) {
            int[] line = new int[withDirection ? n + 1 : n];
            line[line.length - 1] = directionPoint;
            for (int t = 0; t < n; t++) {
              line[t] = step(field, start, t, direction, points);
            }
            lines.add(line);
          }
        }
      }
    }
    return lines;
  }

  private static int step(FiniteField field, int start, int times, int direction, int points) {
    int n = field.order;
    int point = 0;
    for (int place = 1; place < points; place *= n) {
      point += place * field.add(start / place % n, field.multiply(times, direction / place % n));
    }
    return point;
  }
}
