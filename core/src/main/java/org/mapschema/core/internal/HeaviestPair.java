package org.mapschema.core.internal;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;

/**
 * The required pair with the largest total size. A schema exists exactly when it fits, since one
 * reducer for each pair is then valid.
 */
public record HeaviestPair(int first, int second, long size) {
  /** The heaviest pair of an instance that has a pair. */
  public static HeaviestPair of(Instance instance) {
    int first = largest(instance, i -> instance.problem() == Problem.A2A || i < instance.xCount());
    int second = largest(instance, i -> instance.mustMeet(first, i));
    return new HeaviestPair(first, second, instance.size(first) + instance.size(second));
  }

  /** Why the instance has no schema at all; empty if it has one. */
  public static Optional<String> obstacle(Instance instance) {
    if (instance.pairCount() == 0) {
      return Optional.empty();
    }
    HeaviestPair pair = of(instance);
    if (pair.size <= instance.capacity()) {
      return Optional.empty();
    }
    return Optional.of(
        "inputs "
            + describe(instance, pair.first)
            + " and "
            + describe(instance, pair.second)
            + " cannot share a reducer of capacity "
            + instance.inUserUnit(instance.capacity()).toPlainString()
            + "; the least workable capacity is "
            + instance.inUserUnit(pair.size).toPlainString());
  }

  /** An input's name and size, for messages. */
  public static String describe(Instance instance, int input) {
    return instance.name(input)
        + " (size "
        + instance.inUserUnit(instance.size(input)).toPlainString()
        + ")";
  }

  private static int largest(Instance instance, IntPredicate eligible) {
    int largest = -1;
    for (int i = 0; i < instance.inputCount(); i++) {
      if (eligible.test(i) && (largest < 0 || instance.size(i) > instance.size(largest))) {
        largest = i;
      }
    }
    return largest;
  }
}
