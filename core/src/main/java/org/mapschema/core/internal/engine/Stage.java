package org.mapschema.core.internal.engine;

/** When a technique runs, and how it shares the time with the others of its stage. */
public enum Stage {
  /** Builds schemas, in turn. These run even when time is up, as a run must have a schema. */
  CONSTRUCT,
  /** Has the whole table solve a part of the instance. */
  DIVIDE,
  /** Proves, on all threads. */
  PROVE,
  /** Proves, in turn on one thread, while the others search; they have a head start. */
  PROVE_BESIDE,
  /** The same with no head start, for a bound that does not depend on the best schema. */
  BOUND_BESIDE,
  /**
   * Bounds on one thread, which then joins the searches. They go on throughout, as one long run
   * gains more than two.
   */
  BOUND_AHEAD,
  /** Searches with many inputs moving as one. */
  COARSEN,
  /** Searches on single inputs. */
  IMPROVE,
  /**
   * Begins one attempt of a local search. At most one runs: the first that wins its share as a
   * chance.
   */
  START,
  /** Makes one attempt on the current schema. */
  REFINE
}
