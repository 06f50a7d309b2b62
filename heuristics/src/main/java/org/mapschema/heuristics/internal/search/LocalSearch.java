package org.mapschema.heuristics.internal.search;

import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Stage;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.engine.Threads;

/**
 * The search on single inputs. In each epoch a thread works on the current schema, and then races
 * fresh starts, the better half going on with twice the work. Epochs grow longer, and the share of
 * the current schema follows its success.
 */
public final class LocalSearch implements Subsolver {
  /** It keeps a table of pairs, which beyond this is too slow to fill again and again. */
  public static final int MOST_INPUTS = 2000;

  /** For that table on one thread, with the schemas of a race. */
  private static final int BYTES_PER_PAIR = 200;

  /** A field is halved until two are left, so it costs three times its first round. */
  private static final int FIELD = 8;

  private static final int ATTEMPTS_PER_RACE = 3 * FIELD;

  /** Fresh starts keep a small part of the time, however well the current schema does. */
  private static final int MOST_SHARE = 16;

  /** Enough for an attempt to come back to each pair a few times. */
  private static final int FIRST_WORK = 30_000;

  private static final int FIRST_WORK_PER_PAIR = 200;

  /** How fast epochs grow. Annealing gains from long runs, and pair weighting from many. */
  private static final double COST_GROWTH = 1.4;

  private static final double REDUCERS_GROWTH = 1.1;

  /** Years of work; it keeps the figures within a long if every technique is turned off. */
  private static final double MOST_WORK = 1e16;

  /** The work without progress after which a search gives up: soon on tiny instances only. */
  static double patience(long pairs) {
    return Math.min(MOST_WORK, 6 * Math.pow((double) Math.max(pairs, 20), 4));
  }

  @Override
  public String name() {
    return "local-search";
  }

  @Override
  public boolean suits(SearchContext search) {
    return search.instance().inputCount() <= MOST_INPUTS && affordableThreads(search) > 0;
  }

  private static long affordableThreads(SearchContext search) {
    return Runtime.getRuntime().maxMemory()
        / BYTES_PER_PAIR
        / LongMath.pow(search.instance().inputCount(), 2)
        * 2;
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    int threads = (int) Math.min(budget.threads(), affordableThreads(search));
    Threads.onEach(search, budget.withThreads(threads), own -> epochs(search, own, solver));
    if (search.objective() == Objective.REDUCERS) {
      search
          .best()
          .ifPresent(
              best ->
                  search.offer(withoutSpareCopies(search.instance(), best.schema()), best.by()));
    }
  }

  private static void epochs(SearchContext search, Budget budget, Solver solver) {
    long pairs = search.instance().pairCount();
    double work = FIRST_WORK + FIRST_WORK_PER_PAIR * (double) pairs;
    int share = 1;
    for (double idle = 0; idle < patience(pairs) && !budget.isSpent(); ) {
      Optional<Incumbent> before = search.current();
      solver.run(
          Stage.REFINE, search, budget.withWork((long) (share * ATTEMPTS_PER_RACE * work / 2)));
      share =
          hasImproved(search, before) ? Math.min(MOST_SHARE, 2 * share) : Math.max(1, share / 2);
      race(search, budget.withWork((long) work), solver);
      idle = hasImproved(search, before) ? 0 : idle + (1 + share) * ATTEMPTS_PER_RACE * work;
      work *= search.objective() == Objective.COST ? COST_GROWTH : REDUCERS_GROWTH;
    }
  }

  private static boolean hasImproved(SearchContext search, Optional<Incumbent> before) {
    return search
        .current()
        .filter(
            now ->
                before.isEmpty()
                    || Incumbent.order(search.options()).compare(now, before.get()) < 0)
        .isPresent();
  }

  private static void race(SearchContext search, Budget budget, Solver solver) {
    List<Incumbent> field = new ArrayList<>();
    for (int i = 0; i < FIELD; i++) {
      lastOffered(search, own -> solver.run(Stage.START, own, budget)).ifPresent(field::add);
    }
    for (long work = 2 * budget.work(); field.size() > 2; work *= 2) {
      field.sort(Incumbent.order(search.options()).thenComparingLong(Incumbent::cost));
      field.subList(field.size() / 2, field.size()).clear();
      Budget round = budget.withWork(work);
      field.replaceAll(
          entrant ->
              round.isSpent()
                  ? entrant
                  : lastOffered(
                          search,
                          own ->
                              new SchemaImprover(own, round)
                                  .improve(entrant.schema(), entrant.by(), false))
                      .orElse(entrant));
    }
  }

  private static Optional<Incumbent> lastOffered(
      SearchContext search, Consumer<SearchContext> attempt) {
    Deque<Incumbent> offered = new ArrayDeque<>();
    attempt.accept(search.observedBy(offered::push));
    return offered.stream().findFirst();
  }

  private static Schema withoutSpareCopies(Instance instance, Schema schema) {
    Cover cover = new Cover(instance, (a, b) -> 1);
    Greedy.complete(cover, schema, new SplittableRandom(0), () -> false);
    Greedy.dropSpareCopies(cover);
    cover.save();
    return cover.saved();
  }
}
