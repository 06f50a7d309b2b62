package org.mapschema.heuristics.internal.large;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Plans;
import org.mapschema.heuristics.internal.construct.UnpackedItems;

/**
 * Puts the inputs onto the points of a {@link PlaneShape}, as near to its weights as their sizes
 * allow.
 */
final class PlaneFilling {
  private PlaneFilling() {}

  /** A line that ends up overloaded is covered by several reducers, so the plan is always valid. */
  static Plan plan(Instance instance, Objective objective, PlaneShape shape) {
    long[] sizes = instance.sizes();
    double q = (double) instance.capacity();
    int[] points =
        IntStream.range(0, shape.weights.length)
            .filter(point -> shape.weights[point] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(point -> -shape.weights[point]))
            .mapToInt(point -> point)
            .toArray();
    int[][] homes = Arrays.stream(points).mapToObj(shape::homes).toArray(int[][]::new);
    double[] room =
        IntStream.range(0, shape.lines.length)
            .mapToDouble(line -> shape.capacity(line) * q)
            .toArray();
    UnpackedItems unpacked = new UnpackedItems(sizes, Items.range(0, sizes.length));
    int[] pointOf = new int[sizes.length];
    for (int p = 0; p < points.length; p++) {
      for (int input : unpacked.take((long) (shape.weights[points[p]] * q))) {
        pointOf[input] = p;
        load(room, homes[p], sizes[input]);
      }
    }
    for (int input : unpacked.rest()) {
      pointOf[input] =
          IntStream.range(0, points.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      p -> Arrays.stream(homes[p]).mapToDouble(line -> room[line]).min().orElse(0)))
              .orElseThrow();
      load(room, homes[pointOf[input]], sizes[input]);
    }
    int[][] lines =
        Items.invert(
            Arrays.stream(pointOf).mapToObj(p -> homes[p]).toArray(int[][]::new),
            shape.lines.length);
    return Plans.ofLines(
        "weighted plane of order " + (shape.lines[0].length - 1),
        instance,
        objective,
        List.of(lines));
  }

  private static void load(double[] room, int[] lines, long size) {
    for (int line : lines) {
      room[line] -= (double) size;
    }
  }
}
