package org.mapschema.exact.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.internal.engine.Search;

/** A complete search for a schema that is better than the best one known. */
public interface Prover {
  /** The name under which its word is reported. */
  String name();

  /** Why it cannot take a normalised instance. */
  Optional<String> refusal(Instance instance, Options options);

  /** Offers schemas and raises the bound until the search is settled or it is told to stop. */
  void prove(Search search, int threads, BooleanSupplier stop);
}
