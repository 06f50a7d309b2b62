package org.mapschema.heuristics.internal.search;

import java.util.Optional;

/**
 * One way to begin a local search, which says for itself where it suits. {@link Starts} lists them
 * all.
 */
interface Start {
  boolean suits();

  /** A start, improved for about so much work; empty if the budget ran out before it was valid. */
  Optional<Draft> draw(long work);
}
