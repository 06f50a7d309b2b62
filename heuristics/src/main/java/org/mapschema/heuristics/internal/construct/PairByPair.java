package org.mapschema.heuristics.internal.construct;

import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.schema.Footprint;

/**
 * A greedy cover for A2A instances whose reducers hold only a few inputs, where designs waste the
 * most room. Each reducer starts from an uncovered pair and takes the largest input that has met
 * none of its members, or else none of its earlier members. It keeps one bit for each pair.
 */
public final class PairByPair implements Constructor {
  private static final int MOST_INPUTS = 12_000;
  private static final int MOST_PER_REDUCER = 10;

  @Override
  public boolean suits(Search search) {
    Instance instance = search.instance();
    long spread = instance.totalSize() / instance.capacity() + 1;
    return instance.problem() == Problem.A2A
        && instance.room().isUniform()
        && instance.inputCount() <= Math.min(MOST_INPUTS, MOST_PER_REDUCER * spread)
        && Footprint.fits(Footprint.bytes(2 * spread * spread, MOST_PER_REDUCER));
  }

  @Override
  public void offer(Search search) {
    new UnmetPairs(search.instance())
        .cover(search::isOver)
        .ifPresent(schema -> search.offer(schema, "greedy"));
  }
}
