package org.mapschema.core.bounds;

import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.schema.Costs;

/**
 * A reducer with a of X and b of Y covers ab of the area sx sy, and ab is at most (a + b) q / 4. If
 * a side's total t is below q/2, then ab is even at most (a + b) t (q - t) / q.
 */
final class Area implements Theorem {

  @Override
  public boolean suits(Facts facts) {
    return facts.isNormally(Problem.X2Y);
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    return facts.fromNormal(
        "x2y-area", area(facts.normal()), 0, "4 sx sy / q, and more if a side is below q/2");
  }

  private static long area(Instance instance) {
    long q = instance.capacity();
    long smaller = Math.min(instance.xSize(), instance.totalSize() - instance.xSize());
    long larger = instance.totalSize() - smaller;
    return 2 * smaller < q
        ? Costs.productOver(larger, q, q - smaller)
        : Costs.productOver(4 * smaller, larger, q);
  }
}
