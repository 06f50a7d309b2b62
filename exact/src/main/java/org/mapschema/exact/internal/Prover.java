package org.mapschema.exact.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.engine.Search;

/** A complete search for a schema that is better than the best one known. */
public interface Prover {
  /** The name under which its word is reported. */
  String name();

  /** Why it cannot take the search's instance. */
  Optional<String> refusal(Search search);

  /** Why it cannot run on this machine. */
  default Optional<String> unavailable() {
    return Optional.empty();
  }

  /** Whether a proof by this name is its own. */
  default boolean signs(String proof) {
    return name().equals(proof);
  }

  /** Offers schemas and raises the bound until the search is settled or it is told to stop. */
  void prove(Search search, int threads, BooleanSupplier stop);
}
