package org.mapschema.core;

import java.util.Optional;
import java.util.Set;

/**
 * A way in which an instance goes beyond the paper's. An {@link Algorithm} names those that it
 * knows.
 */
public enum Extension {
  /** The problem is {@link Problem#PAIRS}. */
  LISTED_PAIRS,
  /** The reducers differ in capacity, or their number is limited. */
  FLEET;

  /** Why an algorithm must not be handed an instance: it does not know one of its extensions. */
  public static Optional<String> refusal(Algorithm algorithm, Instance instance) {
    Set<Extension> known = algorithm.extensions();
    boolean users = algorithm.description().kind() == Algorithm.Kind.PLUGIN;
    if (instance.pairs().isListed() && !known.contains(LISTED_PAIRS)) {
      return Optional.of(
          "it is for A2A or X2Y instances, and here only some pairs must meet; "
              + (users
                  ? "a plug-in declares LISTED_PAIRS in its extensions(), and --external takes the"
                      + " library's with --external-pairs"
                  : "use heuristic or auto"));
    }
    if (!instance.room().isPlain() && !known.contains(FLEET)) {
      return Optional.of(
          "it is for reducers of one capacity, and not for a fleet; "
              + (users
                  ? "its extensions() can declare FLEET"
                  : "use common-divisor, heuristic or auto"));
    }
    return Optional.empty();
  }
}
