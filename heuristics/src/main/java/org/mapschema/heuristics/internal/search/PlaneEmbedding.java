package org.mapschema.heuristics.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.heuristics.internal.design.Geometry;

/**
 * Blows a projective plane up by weight: anneals a placement of the inputs on its points so that
 * few lines are needed and few are overloaded. Any placement covers every pair.
 */
final class PlaneEmbedding {
  private final long[] sizes;
  private final double capacity;
  private final Budget budget;
  private final int[][] linesOf;
  private final int[] pointOf;
  private final int[] population;
  private final int[] occupiedPoints;
  private final long[] loads;
  private final double[] prices;
  private final double idlePrice;
  private final double overloadFee;
  private final double overloadRate;

  PlaneEmbedding(Instance instance, int order, Objective objective, Budget budget) {
    this.budget = budget;
    sizes = instance.sizes();
    capacity = (double) instance.room().ordinary();
    List<int[]> lines = Geometry.projectiveLines(2, order);
    linesOf = Items.invert(lines.toArray(int[][]::new), lines.size());
    population = new int[lines.size()];
    occupiedPoints = new int[lines.size()];
    loads = new long[lines.size()];
    prices = new double[lines.size()];
    idlePrice =
        objective == Objective.COST
            ? budget.random().nextDouble(0, 0.3)
            : budget.random().nextDouble(0.1, 1);
    overloadFee = budget.random().nextDouble(0, 1);
    overloadRate = budget.around(0.02, 1) * sizes.length / (double) instance.totalSize();
    pointOf = budget.random().ints(sizes.length, 0, lines.size()).toArray();
    for (int input = 0; input < sizes.length; input++) {
      change(pointOf[input], sizes[input], 1);
    }
  }

  /** The lines as reducers, after about so much work. */
  List<int[]> reducers(long work) {
    SplittableRandom random = budget.random();
    long rounds = work / (256 * 12L * linesOf[0].length);
    double hot = budget.around(0.1, 0.6);
    // Half of the budget stays for making the lines a valid schema.
    for (Cooling cooling = new Cooling(budget, 0.5, hot, 0.2 * hot, rounds); cooling.goesOn(); ) {
      double temperature = cooling.temperature();
      for (int move = 0; move < 256; move++) {
        int input = random.nextInt(sizes.length);
        int other = random.nextInt(sizes.length);
        int from = pointOf[input];
        boolean swap = sizes[other] != sizes[input] && random.nextBoolean();
        int to = swap ? pointOf[other] : random.nextInt(linesOf.length);
        double worse = move(input, to) + (swap ? move(other, from) : 0);
        if (worse > Cooling.tolerance(temperature, random.nextInt())) {
          move(input, from);
          move(other, swap ? to : pointOf[other]);
        }
      }
      budget.took(16);
    }
    int[][] lines =
        Items.invert(
            Arrays.stream(pointOf).mapToObj(point -> linesOf[point]).toArray(int[][]::new),
            loads.length);
    return IntStream.range(0, lines.length)
        .filter(line -> occupiedPoints[line] > 1)
        .mapToObj(line -> lines[line])
        .toList();
  }

  private double move(int input, int to) {
    int from = pointOf[input];
    pointOf[input] = to;
    return from == to ? 0 : change(from, -sizes[input], -1) + change(to, sizes[input], 1);
  }

  private double change(int point, long size, int inputs) {
    int occupancy = Integer.signum(population[point] + inputs) - Integer.signum(population[point]);
    population[point] += inputs;
    double change = 0;
    for (int line : linesOf[point]) {
      loads[line] += size;
      occupiedPoints[line] += occupancy;
      double price = price((double) loads[line], occupiedPoints[line]);
      change += price - prices[line];
      prices[line] = price;
    }
    return change;
  }

  /**
   * In reducers. A light line may later merge with another, and an overloaded one must be split.
   */
  private double price(double load, int points) {
    double fill = load / capacity;
    if (fill > 1) {
      return 1.5 * fill * fill - 0.5 + overloadFee + overloadRate * (load - capacity);
    }
    return points < 2 ? 0 : idlePrice + (1 - idlePrice) * fill;
  }
}
