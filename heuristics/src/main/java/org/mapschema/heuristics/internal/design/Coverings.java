package org.mapschema.heuristics.internal.design;

/** Where a recursive construction gets its ingredients. */
public interface Coverings {
  /** A covering of v points by blocks of k, for k at least 2. There always is one. */
  Blueprint cover(int v, int k);
}
