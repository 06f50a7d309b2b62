package org.mapschema.core.internal.instance;

import java.util.Comparator;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;

/**
 * The required pair with the largest total size. At one capacity, a schema exists exactly when it
 * fits, since one reducer for each pair is then valid.
 */
public record HeaviestPair(int first, int second, long size) {
  /** The heaviest pair of an instance that has a pair. */
  public static HeaviestPair of(Instance instance) {
    if (instance.pairs().isListed()) {
      return ofListed(instance);
    }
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

  private static HeaviestPair ofListed(Instance instance) {
    HeaviestPair heaviest = new HeaviestPair(-1, -1, -1);
    for (int input = 0; input < instance.inputCount(); input++) {
      int partner = instance.pairs().largestPartner(input);
      if (partner >= 0 && instance.size(input) + instance.size(partner) > heaviest.size) {
        heaviest = new HeaviestPair(input, partner, instance.size(input) + instance.size(partner));
      }
    }
    return heaviest;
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
