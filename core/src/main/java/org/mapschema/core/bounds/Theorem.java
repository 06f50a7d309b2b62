package org.mapschema.core.bounds;

import java.util.List;

/** One lower bound, which says for itself where it holds. {@link LowerBounds} lists them all. */
interface Theorem {
  /** Whether it applies to a feasible instance that has a pair. */
  boolean suits(Facts facts);

  /** Its bounds, in the scale of the instance as it was given. */
  List<Bound> bounds(Facts facts);
}
