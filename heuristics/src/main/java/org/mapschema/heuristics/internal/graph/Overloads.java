package org.mapschema.heuristics.internal.graph;

import com.google.common.primitives.Doubles;

/**
 * What the annealing charges for a reducer's load: an augmented Lagrangian. Each reducer has a
 * price that rises while it is overloaded, and a spring keeps its load near the capacity. A soft
 * spring lets inputs pass through full reducers; a stiff one makes the schema valid.
 */
final class Overloads {
  private final PairOwners state;
  private final double unit;
  private double[] prices = {};
  private double stiffness = 1;

  /** Loads and charges are measured in this size. */
  Overloads(PairOwners state, double unit) {
    this.state = state;
    this.unit = unit;
  }

  /** Moves each price by this part of what its spring pulls. */
  void adjust(double newStiffness, double rate) {
    stiffness = newStiffness;
    prices = Doubles.ensureCapacity(prices, state.loads.length, 0);
    for (int reducer = 0; reducer < state.loads.length; reducer++) {
      prices[reducer] += rate * (margin(reducer, 0) - prices[reducer]);
    }
  }

  /** What one more unit of load costs, after this change. */
  double margin(int reducer, long change) {
    double excess = (double) (state.loads[reducer] + change - state.capacities[reducer]) / unit;
    return Math.max(0, (reducer < prices.length ? prices[reducer] : 0) + stiffness * excess);
  }

  /** The charge for a change of load, as a size. */
  double charge(int reducer, long change) {
    double before = margin(reducer, 0);
    double after = margin(reducer, change);
    return (after * after - before * before) / (2 * stiffness) * unit;
  }
}
