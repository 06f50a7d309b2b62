package org.mapschema.heuristics.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.heuristics.internal.search.SearchBudget;

/**
 * One thread's annealing of listed pairs. Each cooling starts from the best schema, and is longer
 * than the last.
 */
public final class SparseSearch {
  private static final int BATCH = 4096;
  private static final int STEPS_PER_BATCH = BATCH / 16;
  private static final int BYTES_PER_PAIR = 300;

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
  private static final double PRICE_RATE = 0.05;

  /** About what it takes to load a schema and to offer one. */
  private static final long NANOS_PER_PAIR = 500;

  private static final String FROM = "annealing from ";

  private final Search search;
  private final PairList pairs;
  private final SearchBudget budget;

  private SparseSearch(Search search, SearchBudget budget) {
    this.search = search;
    this.budget = budget;
    pairs = PairList.of(search);
  }

  /**
   * Searches until {@code stop}, which holds after {@code nanos} at the latest, or until it stalls.
   */
  public static void improve(Search search, int threads, BooleanSupplier stop, long nanos) {
    long count = search.instance().pairCount();
    long affordable = Math.min(threads, Runtime.getRuntime().maxMemory() / BYTES_PER_PAIR / count);
    long usable = nanos - count * NANOS_PER_PAIR;
    if (GraphPlans.start(search).isEmpty()
        || !PairList.fits(count)
        || affordable == 0
        || usable < count * NANOS_PER_PAIR
        || stop.getAsBoolean()) {
      return;
    }
    SplittableRandom seeds = new SplittableRandom(search.options().seed() + 31 * search.cutoff());
    Threads.inParallel(
        search,
        Stream.generate(seeds::split)
            .limit(affordable)
            .map(
                random ->
                    new SparseSearch(
                        search,
                        new SearchBudget(random, stop, usable, search.options().iterationLimit())))
            .<Runnable>map(thread -> thread::run)
            .toList());
  }

  private void run() {
    for (long sweeps = FIRST_SWEEPS; sweeps <= MOST_SWEEPS && !budget.isSpent(); ) {
      long start = System.nanoTime();
      Search.Incumbent from = GraphPlans.start(search).orElseThrow();
      Assignment state = new Assignment(pairs, pairs.owners(from.schema()));
      String by = FROM + from.by().replace(FROM, "");
      boolean shrinks =
          search.objective() == Objective.REDUCERS || search.exceedsLimit(state.reducerCount);
      cool(state, sweeps, shrinks ? 0.5 : 0.98);
      Schema schema = Eviction.schema(state);
      GraphPlans.offer(search, schema, by);
      if (search.objective() == Objective.REDUCERS || search.exceedsLimit(schema.reducerCount())) {
        shrink(new Assignment(pairs, pairs.owners(schema)), sweeps, by);
      }
      // If there is no time for two more, the next one takes all that is left.
      boolean last = budget.timeShareSince(start) * GROWTH * GROWTH > 1;
      sweeps =
          sweeps == MOST_SWEEPS
              ? Long.MAX_VALUE
              : last ? MOST_SWEEPS : Math.min(MOST_SWEEPS, sweeps * GROWTH);
    }
  }

  /** Over so many sweeps, or over this share of the time that is left if that ends first. */
  private void cool(Assignment state, long sweeps, double timeShare) {
    Moves moves = new Moves(state, budget.random);
    double hot = HOT * budget.around(0.7, 1.3);
    long batches =
        1
            + Math.min(
                sweeps * state.copyLimit / BATCH, budget.stepsLeft() / STEPS_PER_BATCH * 9 / 10);
    long start = System.nanoTime();
    int most =
        search.objective() == Objective.COST
            ? Math.max(search.maxReducers(), state.reducerCount)
            : state.reducerCount;
    double progress = 0;
    for (long batch = 0; progress < 1 && !budget.isSpent(); batch++) {
      double settling = Math.max(0, progress - 1 + SETTLING) / SETTLING;
      moves.run(
          BATCH,
          hot * StrictMath.pow(COLD / hot, progress) * (1 - settling / 2),
          SOFT * StrictMath.pow(1 / SOFT, progress) * StrictMath.pow(STIFF, settling),
          PRICE_RATE * (1 + 10 * settling),
          most);
      budget.took(STEPS_PER_BATCH);
      progress =
          Math.max((double) batch / (double) batches, budget.timeShareSince(start) / timeShare);
    }
  }

  /** Closes the lightest reducers, and works the overload off, for as long as that succeeds. */
  private void shrink(Assignment state, long sweeps, String by) {
    Moves moves = new Moves(state, budget.random);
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
        GraphPlans.offer(search, Eviction.schema(state), by);
      }
    }
  }
}
