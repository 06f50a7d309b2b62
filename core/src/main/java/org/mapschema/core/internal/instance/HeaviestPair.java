package org.mapschema.core.internal.instance;

import java.util.Comparator;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;

/**
 * The required pair with the largest total size. A schema exists exactly when it fits, since one
 * reducer for each pair is then valid.
 */
public record HeaviestPair(int first, int second, long size) {
  /** The heaviest pair of an instance that has a pair. */
  public static HeaviestPair of(Instance instance) {
    return instance.pairs().links().stream()
        .map(
            link -> {
              int first = largest(instance, link.first(), -1);
              int second = largest(instance, link.second(), first);
              return new HeaviestPair(first, second, instance.size(first) + instance.size(second));
            })
        .max(Comparator.comparingLong(HeaviestPair::size))
        .orElseThrow();
  }

  /** An input's name and size, for messages. */
  public static String describe(Instance instance, int input) {
    return instance.name(input)
        + " (size "
        + instance.inUserUnit(instance.size(input)).toPlainString()
        + ")";
  }

  private static int largest(Instance instance, RequiredPairs.Side side, int except) {
    int largest = -1;
    for (int i = side.from(); i < side.to(); i++) {
      if (i != except && (largest < 0 || instance.size(i) > instance.size(largest))) {
        largest = i;
      }
    }
    return largest;
  }
}
