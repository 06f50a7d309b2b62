package org.mapschema.core.internal.instance;

import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.arrays.Items;

/** The questions that are settled before any search. */
public final class Feasibility {

  /** The count only serves a message. */
  private static final int MOST_COUNTED = 10_000;

  private Feasibility() {}

  /** The pair that no reducer holds, in words. Without one, only a fleet can lack a schema. */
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
            + asTyped(instance, pair.size())
            + wayOut(instance, pair));
  }

  /** One larger reducer for each such pair is always enough. */
  private static String wayOut(Instance instance, HeaviestPair heaviest) {
    if (!instance.room().fleet().isEmpty()) {
      return "";
    }
    OversizePairs pairs = OversizePairs.of(instance, instance.room().largest(), MOST_COUNTED);
    return ", or give just such pairs larger reducers, as with --fleet "
        + asTyped(instance, heaviest.size())
        + "x"
        + (pairs.isComplete() ? String.valueOf(pairs.count()) : "COUNT")
        + ","
        + asTyped(instance, instance.room().largest());
  }

  /** A bare number would be read in the list's own unit, which need not be bytes. */
  private static String asTyped(Instance instance, long amount) {
    return instance.inUserUnit(amount).toPlainString() + (instance.unitBytes() == 1 ? "B" : "");
  }

  public static boolean eachPairFits(Instance instance) {
    return instance.pairCount() == 0
        || HeaviestPair.of(instance).size() <= instance.room().largest();
  }

  /** The inputs that have a partner. No other needs a reducer. */
  public static int[] partnered(Instance instance) {
    return Items.renumbered(
        Items.range(0, instance.inputCount()),
        input -> instance.pairs().partnerCount(input) > 0 ? input : -1);
  }

  public static long partneredSize(Instance instance) {
    return instance.pairs().isListed()
        ? Items.total(instance.sizes(), partnered(instance))
        : instance.totalSize();
  }

  /** Whether each pair fits, and more than one reducer is needed. */
  public static boolean needsSearch(Instance instance) {
    return instance.pairCount() > 0
        && partneredSize(instance) > instance.room().largest()
        && eachPairFits(instance);
  }
}
