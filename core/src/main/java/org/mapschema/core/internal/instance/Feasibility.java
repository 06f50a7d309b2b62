package org.mapschema.core.internal.instance;

import java.util.Optional;
import org.mapschema.core.Instance;

/** The questions that are settled before any search. */
public final class Feasibility {
  private Feasibility() {}

  /** Why the instance has no schema at all; empty if it has one. */
  public static Optional<String> obstacle(Instance instance) {
    if (instance.pairCount() == 0) {
      return Optional.empty();
    }
    HeaviestPair pair = HeaviestPair.of(instance);
    if (pair.size() <= instance.room().largest()) {
      return Optional.empty();
    }
    return Optional.of(
        "inputs "
            + HeaviestPair.describe(instance, pair.first())
            + " and "
            + HeaviestPair.describe(instance, pair.second())
            + " cannot share a reducer of capacity "
            + instance.inUserUnit(instance.room().largest()).toPlainString()
            + "; the least workable capacity is "
            + instance.inUserUnit(pair.size()).toPlainString());
  }

  /** Whether the instance is feasible and needs more than one reducer. */
  public static boolean needsSearch(Instance instance) {
    return instance.pairCount() > 0
        && instance.totalSize() > instance.room().largest()
        && obstacle(instance).isEmpty();
  }
}
