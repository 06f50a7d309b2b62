package org.mapschema.heuristics.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.heuristics.internal.search.Cooling;

/**
 * One thread's annealing of listed pairs. Each cooling starts from the best schema, and is longer
 * than the last.
 */
final class SparseAnnealing {

  /** Attempts between two looks at the clock, and between two moves of the prices. */
  private static final int BATCH = 4096;

  private static final int STEPS_PER_BATCH = BATCH / 16;

  /** In attempts for each copy. */
  private static final int FIRST_SWEEPS = 40;

  private static final int MOST_SWEEPS = 200_000;
  private static final int GROWTH = 12;

  /** Temperatures, in the mean size of a copy. */
  private static final double HOT = 0.55;

  private static final double COLD = 0.13;

  /**
   * The stiffness of {@link Overloads} goes from soft to 1; in the last part of a cooling, which
   * settles the loads, on to stiff.
   */
  private static final double SOFT = 0.2;

  private static final double STIFF = 30;
  private static final double SETTLING = 0.15;

  /** Prices must move more slowly than the loads that answer them. */
  private static final double PRICE_RATE = 0.05;

  private static final String FROM = "annealing from ";

  private final SearchContext search;
  private final PairList pairs;
  private final Budget budget;

  SparseAnnealing(SearchContext search, Budget budget) {
    this.search = search;
    this.budget = budget;
    pairs = PairList.of(search);
  }

  /** The best schema; or without one, the nearest to the reducer limit. */
  static Optional<Incumbent> start(SearchContext search) {
    return search.best().or(search::current);
  }

  void run() {
    for (long sweeps = FIRST_SWEEPS; sweeps <= MOST_SWEEPS && !budget.isSpent(); ) {
      Budget rest = budget.share(1);
      Incumbent from = start(search).orElseThrow();
      PairOwners state = new PairOwners(pairs, pairs.owners(from.schema()));
      String by = FROM + from.by().replace(FROM, "");
      boolean shrinks =
          search.objective() == Objective.REDUCERS || search.exceedsLimit(state.reducerCount);
      cool(state, sweeps, shrinks ? 0.5 : 0.98);
      Schema schema = Eviction.schema(state);
      MergedOffers.offer(search, schema, by);
      if (search.objective() == Objective.REDUCERS || search.exceedsLimit(schema.reducerCount())) {
        shrink(new PairOwners(pairs, pairs.owners(schema)), sweeps, by);
      }
      // If there is no time for two more, the next one takes all that is left.
      boolean last = !rest.countsSteps() && rest.timeUsed() * GROWTH * GROWTH > 1;
      sweeps =
          sweeps == MOST_SWEEPS
              ? Long.MAX_VALUE
              : last ? MOST_SWEEPS : Math.min(MOST_SWEEPS, sweeps * GROWTH);
    }
  }

  /** Over so many sweeps, or over this share of the budget if that ends first. */
  private void cool(PairOwners state, long sweeps, double share) {
    OwnerMoves moves = new OwnerMoves(state, budget.random());
    double hot = HOT * budget.around(0.7, 1.3);
    long batches = 1 + sweeps * state.copyLimit / BATCH;
    int most =
        search.objective() == Objective.COST
            ? Math.max(search.maxReducers(), state.reducerCount)
            : state.reducerCount;
    for (Cooling cooling = new Cooling(budget, share, hot, COLD, batches); cooling.goesOn(); ) {
      double progress = cooling.progress();
      double settling = Math.max(0, progress - 1 + SETTLING) / SETTLING;
      moves.run(
          BATCH,
          cooling.temperature() * (1 - settling / 2),
          SOFT * StrictMath.pow(1 / SOFT, progress) * StrictMath.pow(STIFF, settling),
          PRICE_RATE * (1 + 10 * settling),
          most);
      budget.took(STEPS_PER_BATCH);
    }
  }

  /** Closes the lightest reducers, and works the overload off, for as long as that succeeds. */
  private void shrink(PairOwners state, long sweeps, String by) {
    OwnerMoves moves = new OwnerMoves(state, budget.random());
    long enough =
        search.objective() == Objective.COST ? search.maxReducers() : Math.max(1, search.lower());
    while (state.overloaded == 0 && state.reducerCount > Math.max(1, enough) && !budget.isSpent()) {
      long spare =
          state.reducerCount
              - pairs.instance.room().fewestCarrying(Arrays.stream(state.loads).sum());
      int[] order =
          Items.largestFirst(
              state.loads,
              IntStream.range(0, state.loads.length).filter(r -> state.lengths[r] > 0).toArray());
      BitSet lightest = new BitSet();
      Arrays.stream(order)
          .skip(Math.max(1, order.length - Math.max(1, spare / 4)))
          .forEach(lightest::set);
      moves.dissolve(lightest);
      int most = state.reducerCount;
      long batches = 1 + sweeps * state.copyLimit / BATCH / 2;
      for (long batch = 0; batch < batches && state.overloaded > 0 && !budget.isSpent(); batch++) {
        moves.run(BATCH, COLD, 1, 4 * PRICE_RATE, most);
        budget.took(STEPS_PER_BATCH);
      }
      if (!search.isOver() || state.overloaded == 0) {
        MergedOffers.offer(search, Eviction.schema(state), by);
      }
    }
  }
}
