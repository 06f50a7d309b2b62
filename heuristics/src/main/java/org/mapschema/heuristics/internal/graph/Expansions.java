package org.mapschema.heuristics.internal.graph;

import java.util.concurrent.CancellationException;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;

/** Covers listed pairs by {@link Expansion}, in several styles. */
public final class Expansions implements Subsolver {
  /** Beyond so many pairs, an expansion is not tried for the sake of it. */
  private static final int MANY_PAIRS = 200_000;

  /** On a dense graph it comes no nearer to the bound than this. */
  private static final int HOPELESS_PERCENT = 125;

  /** The first style may be the run's only schema; the others must leave time for annealing. */
  private static final double FIRST_SHARE = 0.85;

  private static final double FURTHER_SHARE = 0.15;

  /** Hurrying an expansion beyond this would save little, and cost much. */
  private static final long LEAST_NANOS = 200_000_000;

  private static final long LEAST_NANOS_PER_PAIR = 600;

  @Override
  public String name() {
    return "expansion";
  }

  @Override
  public boolean suits(SearchContext search) {
    long pairs = search.instance().pairCount();
    boolean nearBound = search.cutoff() / HOPELESS_PERCENT * 100 < search.lower();
    boolean tooSlow = LEAST_NANOS_PER_PAIR * pairs > search.budget().nanosLeft();
    return PairList.fits(pairs)
        && (search.best().isEmpty()
            || !(search.isOver() || ((nearBound || tooSlow) && pairs > MANY_PAIRS)));
  }

  /** Further styles get a turn while there is time, unless the first is far behind the designs. */
  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Budget further = budget.share(FURTHER_SHARE);
    for (Expansion.Style style : Expansion.STYLES) {
      Schema schema = expanded(search, budget, PairList.of(search), style);
      MergedOffers.offer(search, schema, "expansion");
      int fewest =
          search.best().map(best -> best.schema().reducerCount()).orElse(Integer.MAX_VALUE);
      if (further.isSpent()
          || (search.instance().pairCount() > MANY_PAIRS
              && schema.reducerCount() / HOPELESS_PERCENT * 100L > fewest)) {
        return;
      }
    }
  }

  static Schema expanded(
      SearchContext search, Budget budget, PairList pairs, Expansion.Style style) {
    Budget own =
        budget.share(FIRST_SHARE).atLeast(LEAST_NANOS + LEAST_NANOS_PER_PAIR * pairs.count());
    return pairs.schema(
        new Expansion(pairs, style)
            .cover(
                () -> {
                  if (search.grace().endsBuilding()) {
                    throw new CancellationException("stopped while building a schema");
                  }
                  return search.isAbandoned() ? Double.POSITIVE_INFINITY : own.timeUsed();
                }));
  }
}
