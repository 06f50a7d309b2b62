package org.mapschema.exact.internal.model;

import org.mapschema.core.Instance;
import org.mapschema.core.internal.instance.Copies;

/**
 * A cost is a sum of sizes times copies, so with large sizes most integers are no schema's cost.
 */
public final class AttainableCosts {
  private final Instance instance;
  private final long from;
  private long least;
  private int stepsLeft = 20_000_000;

  private AttainableCosts(Instance instance, long from, long most) {
    this.instance = instance;
    this.from = from;
    least = most;
  }

  /**
   * Raises a lower bound {@code from} to the next such sum, up to {@code most}, if that is quick.
   */
  public static long leastFrom(ModelScope scope, long from, long most) {
    AttainableCosts costs = new AttainableCosts(scope.instance(), from, most);
    costs.addCopies(0, Copies.cost(scope.instance(), Copies.byPacking(scope.instance())), 0);
    return costs.stepsLeft > 0 ? costs.least : from;
  }

  private void addCopies(int firstInput, long cost, int added) {
    if (cost >= from) {
      least = Math.min(least, cost);
      return;
    }
    stepsLeft = added > 100 ? 0 : stepsLeft;
    for (int i = firstInput; i < instance.inputCount() && --stepsLeft > 0; i++) {
      if (instance.size(i) > 0 && instance.size(i) < least - cost) {
        addCopies(i, cost + instance.size(i), added + 1);
      }
    }
  }
}
