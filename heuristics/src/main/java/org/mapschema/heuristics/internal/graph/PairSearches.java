package org.mapschema.heuristics.internal.graph;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.heuristics.internal.search.LocalSearch;

/**
 * Shares the time between the two searches that take any pairs and any fleet. The one with a table
 * of all pairs is the stronger where much of the table is of use.
 */
public final class PairSearches {
  /** A graph is dense with one in so many of all pairs. */
  private static final int DENSE = 4;

  /** Between these numbers of inputs, either search may win on a dense graph. */
  private static final int TINY = 30;

  private static final int SMALL = 300;
  private static final int PERCENT_ON_SMALL = 35;

  private PairSearches() {}

  /**
   * Searches until {@code stop}, which holds after {@code nanos} at the latest, or until both
   * stall.
   */
  public static void improve(Search search, int threads, BooleanSupplier stop, long nanos) {
    long start = System.nanoTime();
    long sparse = nanos / 100 * percentWithoutTable(search.instance());
    if (sparse > 0) {
      SparseSearch.improve(
          search, threads, () -> stop.getAsBoolean() || System.nanoTime() - start > sparse, sparse);
    }
    long left = nanos - (System.nanoTime() - start);
    if (left > nanos / 10) {
      LocalSearch.improve(search, new BitSet(), threads, stop, left);
    }
  }

  private static int percentWithoutTable(Instance instance) {
    long m = instance.inputCount();
    if (m > LocalSearch.MOST_INPUTS) {
      return 100;
    }
    if (m <= TINY || !instance.pairs().isListed()) {
      return 0;
    }
    return 2 * DENSE * instance.pairCount() < m * m ? 100 : m <= SMALL ? PERCENT_ON_SMALL : 0;
  }
}
