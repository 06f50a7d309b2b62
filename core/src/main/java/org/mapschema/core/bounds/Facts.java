package org.mapschema.core.bounds;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.schema.Costs;

/** What several theorems need of one instance, worked out at most once. */
final class Facts {
  /** With its fleet, if it has one. */
  final Instance given;

  /** The same with every reducer as large as the largest, which can only make schemas cheaper. */
  final Instance instance;

  /** Whether the instance has a normal form, which the theorems beyond the paper's work on. */
  final boolean needsSearch;

  private final Supplier<Normalised> normalised;
  private final Supplier<long[]> leastCopies;

  Facts(Instance given) {
    this.given = given;
    instance = given.withCapacity(given.capacity());
    needsSearch = Feasibility.needsSearch(instance) && instance.pairs().isStored();
    normalised = Suppliers.memoize(() -> new Normalised(instance));
    leastCopies = Suppliers.memoize(() -> Copies.byPacking(normal()));
  }

  /** Whether it has a normal form of this kind. */
  boolean isNormally(Problem problem) {
    return needsSearch && normal().problem() == problem;
  }

  Instance normal() {
    return normalised.get().instance();
  }

  int originalIndex(int input) {
    return normalised.get().originalIndex(input);
  }

  /** For each input of the normal form. */
  long[] leastCopies() {
    return leastCopies.get();
  }

  /** Whether s/q of the normal form exceeds this quotient. */
  boolean spreadExceeds(long numerator, long denominator) {
    return BigInteger.valueOf(normal().totalSize())
            .multiply(BigInteger.valueOf(denominator))
            .compareTo(
                BigInteger.valueOf(normal().room().common())
                    .multiply(BigInteger.valueOf(numerator)))
        > 0;
  }

  /** The bounds that follow from those on the normal form. */
  List<Bound> fromNormal(String name, long cost, long reducers, String basis) {
    return both(
        name,
        Costs.product(cost, normalised.get().unit(Objective.COST)),
        Math.max(reducers, normal().room().fewestCarrying(cost)),
        basis);
  }

  /** A bound on the cost, and one on the reducers, which have to carry that cost. */
  List<Bound> both(String name, long cost, long reducers, String basis) {
    if (cost > Instance.MAX_TOTAL_SIZE) {
      throw Costs.beyondLimit();
    }
    return List.of(
        new Bound(name, Objective.COST, cost, basis),
        new Bound(
            name,
            Objective.REDUCERS,
            Math.max(reducers, given.room().fewestCarrying(cost)),
            basis));
  }
}
