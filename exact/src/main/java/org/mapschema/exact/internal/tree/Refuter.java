package org.mapschema.exact.internal.tree;

import java.util.function.BooleanSupplier;

/** Shows that no schema has a value below a target, offering the schemas that it meets instead. */
public interface Refuter {
  /** The name under which its word is reported. */
  String name();

  /** A target that it can probably refute at its root. This is not itself a proof. */
  long estimate(BooleanSupplier stop);

  /**
   * Whether it finished: no schema within the reducer limit is then below the smaller of {@code
   * target} and the search's cutoff.
   */
  boolean refute(long target, BooleanSupplier stop, ProofLog log);
}
