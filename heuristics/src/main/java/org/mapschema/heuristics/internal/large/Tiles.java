package org.mapschema.heuristics.internal.large;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.Reduction;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Spread;

/**
 * For X2Y with few inputs a reducer, where bins waste room: searches a {@link Tiling}'s tile. Tiles
 * of a few sizes race, and the best goes on if it comes near the best schema.
 */
public final class Tiles implements Subsolver {
  /** Fewer inputs are searched well as they are. */
  private static final int LEAST_INPUTS = 500;

  /** Bins of more inputs waste less than a tile's rounding does. */
  private static final int MOST_INPUTS_PER_REDUCER = 12;

  /** A tile's most inputs a side: a small one is searched better, and a large one rounded less. */
  private static final int[] RANKS = {40, 80, 160};

  /** The winner keeps most of the time, in which it gains up to about 2% more. */
  private static final double RACE_SHARE = 0.4;

  private static final double NEAR = 1.02;

  private record Entry(Tiling tiling, Incumbent best, Plan plan) {}

  @Override
  public String name() {
    return "tiles";
  }

  @Override
  public boolean suits(SearchContext search) {
    Instance instance = search.instance();
    return instance.inputCount() >= LEAST_INPUTS
        && instance.inputCount() <= MOST_INPUTS_PER_REDUCER * Spread.of(instance)
        && instance.size(instance.xCount() - 1) > 0
        && instance.size(instance.inputCount() - 1) > 0;
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    // Building the schema takes about as long as all that follows the search.
    Budget searching = budget.reserving(search::finishingNanos).withStepsOver(RANKS.length + 1);
    Budget race = searching.share(RACE_SHARE);
    IntStream.range(0, RANKS.length)
        .mapToObj(
            i ->
                searched(
                    search,
                    new Tiling(search.instance(), RANKS[i]),
                    Optional.empty(),
                    race.share(1.0 / (RANKS.length - i)),
                    solver))
        .flatMap(Optional::stream)
        .min(Comparator.comparing(Entry::plan, Plan.order(search.objective())))
        .filter(
            won -> (double) won.plan.value(search.objective()) < NEAR * (double) search.cutoff())
        .map(
            won ->
                searched(search, won.tiling, Optional.of(won.best), searching, solver).orElse(won))
        .map(Entry::plan)
        .filter(plan -> plan.value(search.objective()) < search.cutoff() && !search.isAbandoned())
        .ifPresent(plan -> plan.offerTo(search));
  }

  private static Optional<Entry> searched(
      SearchContext whole, Tiling tiling, Optional<Incumbent> start, Budget budget, Solver solver) {
    if (budget.isSpent() || !Feasibility.needsSearch(tiling.tile)) {
      return Optional.empty();
    }
    return new Subsearch(whole, Reduction.onSameInputs(tiling.tile))
        .with(
            options ->
                whole.options().maxReducers().isEmpty()
                    ? options
                    : options.withMaxReducers((int) (whole.maxReducers() / tiling.repeats())))
        .improve(start, budget, solver)
        .best()
        .map(best -> new Entry(tiling, best, tiling.repeating(best.schema())));
  }
}
