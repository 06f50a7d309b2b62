package org.mapschema.heuristics.internal.construct;

import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.schema.Footprint;

/**
 * A greedy cover for A2A instances whose reducers hold only a few inputs, where designs waste the
 * most room. Each reducer starts from an uncovered pair and takes the largest input that has met
 * none of its members, or else none of its earlier members. It keeps one bit for each pair.
 */
public final class GreedyCover implements Subsolver {
  /** Its bits then take 18 MB, and scanning them some seconds. */
  private static final int MOST_INPUTS = 12_000;

  /** With more inputs in a reducer, the designs waste less than it does. */
  private static final int MOST_PER_REDUCER = 10;

  @Override
  public String name() {
    return "greedy-cover";
  }

  @Override
  public boolean suits(SearchContext search) {
    Instance instance = search.instance();
    long spread = instance.totalSize() / instance.capacity() + 1;
    return instance.inputCount() <= Math.min(MOST_INPUTS, MOST_PER_REDUCER * spread)
        && Footprint.fits(Footprint.bytes(2 * spread * spread, MOST_PER_REDUCER));
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    new UnmetPairs(search.instance())
        .cover(budget::isSpent)
        .ifPresent(schema -> search.offer(schema, "greedy"));
  }
}
