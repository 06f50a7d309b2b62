package org.mapschema.heuristics.internal.large;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Finishing;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.Planning;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.search.LocalSearch;

/**
 * For X2Y with few inputs a reducer, where bins waste room: searches a {@link Tiling}'s tile. Tiles
 * of a few sizes race, and the best goes on if it comes near the best schema.
 */
final class Tiles implements Phase {
  private static final int LEAST_INPUTS = 500;
  private static final int MOST_INPUTS_PER_REDUCER = 12;
  private static final int[] RANKS = {40, 80, 160};
  private static final double RACE_SHARE = 0.4;
  private static final double NEAR = 1.02;

  private record Entry(Tiling tiling, Schema schema, Plan plan) {}

  @Override
  public int percent(Search search) {
    Instance instance = search.instance();
    boolean suits =
        instance.problem() == Problem.X2Y
            && instance.inputCount() >= LEAST_INPUTS
            && instance.inputCount() <= MOST_INPUTS_PER_REDUCER * Phases.spread(instance)
            && instance.size(instance.xCount() - 1) > 0
            && instance.size(instance.inputCount() - 1) > 0;
    return !suits ? 0 : instance.inputCount() > LocalSearch.MOST_INPUTS ? 100 : 60;
  }

  @Override
  public void run(Search search, Allowance allowance) {
    // Building the schema takes about as long as all that follows the search.
    Allowance searching =
        allowance.shortenedBy(
            search
                .best()
                .map(best -> Finishing.nanos(search.instance(), best.schema()))
                .orElse(0L));
    Allowance race = searching.share(RACE_SHARE, allowance.threads());
    List<Entry> field =
        IntStream.range(0, RANKS.length)
            .mapToObj(
                i ->
                    searched(
                        search,
                        new Tiling(search.instance(), RANKS[i]),
                        Optional.empty(),
                        race.share(1.0 / (RANKS.length - i), race.threads())))
            .flatMap(Optional::stream)
            .toList();
    field.stream()
        .min(Comparator.comparing(Entry::plan, Plan.order(search.objective())))
        .filter(
            best -> (double) best.plan.value(search.objective()) < NEAR * (double) search.cutoff())
        .map(
            best -> searched(search, best.tiling, Optional.of(best.schema), searching).orElse(best))
        .map(Entry::plan)
        .filter(plan -> plan.value(search.objective()) < search.cutoff())
        .filter(plan -> !search.isAbandoned() && Footprint.fits(plan.bytes()))
        .ifPresent(plan -> offer(search, plan));
  }

  private static void offer(Search search, Plan plan) {
    Schema schema = plan.build(search.grace()::endsBuilding);
    if (Costs.canState(search.instance(), schema)) {
      search.offer(schema, plan.name());
    }
  }

  private static Optional<Entry> searched(
      Search whole, Tiling tiling, Optional<Schema> start, Allowance allowance) {
    if (allowance.isSpent() || !Feasibility.needsSearch(tiling.tile)) {
      return Optional.empty();
    }
    Search search =
        allowance.searchOn(
            tiling.tile, whole.options(), Allowance.iterations(whole.options(), RANKS.length + 1));
    start.ifPresentOrElse(schema -> search.offer(schema, "tile"), () -> Planning.construct(search));
    LocalSearch.improve(
        search,
        new BitSet(),
        allowance.threads(),
        () -> search.isOver() || allowance.isSpent(),
        allowance.nanosLeft());
    return search
        .best()
        .map(best -> new Entry(tiling, best.schema(), tiling.repeating(best.schema())));
  }
}
