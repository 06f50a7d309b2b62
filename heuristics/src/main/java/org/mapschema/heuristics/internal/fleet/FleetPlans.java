package org.mapschema.heuristics.internal.fleet;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.core.internal.instance.OversizePairs;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.Planning;
import org.mapschema.heuristics.internal.construct.Constructor;
import org.mapschema.heuristics.internal.search.LocalSearch;
import org.mapschema.heuristics.paper.CommonDivisor;

/**
 * Plans for a fleet, made of plans for one of its capacities. Each is then {@linkplain Upgrading
 * upgraded}.
 */
public final class FleetPlans implements Constructor {
  private static final int MOST_OVERSIZE_PAIRS = 5_000_000;
  private static final double CONSTRUCTING = 0.15;

  /** A plan for the largest reducers is followed if they can take this part of it. */
  private static final int LEAST_PART = 20;

  /**
   * Where the large reducers add less than this share of room, the plan without them gets most of
   * the time.
   */
  private static final double LITTLE_ROOM = 0.01;

  private static final int UPGRADING_PERCENT = 30;
  private static final long LEAST_UPGRADING_NANOS = 700_000_000;

  @Override
  public boolean suits(Search search) {
    return !search.instance().room().isUniform();
  }

  @Override
  public void offer(Search search) {
    fromOrdinary(search, CONSTRUCTING, Planning::construct);
    if (!search.isOver() || search.best().isEmpty()) {
      fromLargest(search, CONSTRUCTING, Planning::construct);
    }
    CommonDivisor paper = new CommonDivisor();
    if (!search.isOver() && paper.whyNot(search.instance(), search.options()).isEmpty()) {
      offerUpgraded(search, paper.build(search.instance(), search.options()), paper.name());
    }
  }

  /** Has {@code solver} work at one capacity, which it does best. */
  public static void solveAtOneCapacity(Search search, Consumer<Search> solver) {
    Instance instance = search.instance();
    ReducerRoom room = instance.room();
    if (room.isUniform() || search.isOver()) {
      return;
    }
    long[] loads = search.best().map(best -> best.schema().loads(instance)).orElse(new long[0]);
    boolean searchesOn =
        instance.inputCount() <= LocalSearch.MOST_INPUTS || instance.pairs().isListed();
    if (loads.length > 0 && loads.length <= room.tiers().get(0).count()) {
      fromLargest(search, searchesOn ? 0.6 : 0.8, solver);
    }
    double extra =
        Arrays.stream(loads)
            .mapToDouble(load -> (double) Math.max(0, load - room.ordinary()))
            .sum();
    boolean little = extra < LITTLE_ROOM * (double) room.ordinary() * loads.length;
    if (!search.isOver()) {
      fromOrdinary(search, little || !searchesOn ? 0.85 : 0.35, solver);
    }
  }

  /**
   * The pairs that fit nowhere else take as few large reducers as they can, and the others ordinary
   * ones.
   */
  private static void fromOrdinary(Search search, double share, Consumer<Search> solver) {
    Instance instance = search.instance();
    long ordinary = instance.room().ordinary();
    if (HeaviestPair.of(instance).size() <= ordinary) {
      around(search, Schema.of(), instance.withCapacity(ordinary), share, solver);
      return;
    }
    OversizePairs oversize = OversizePairs.of(instance, ordinary, MOST_OVERSIZE_PAIRS);
    // Beside so large an input, an ordinary reducer has little room for its other partners either.
    Stream.concat(oversize.widened(MOST_OVERSIZE_PAIRS).stream(), Stream.of(oversize))
        .filter(pairs -> pairs.isComplete() && (search.best().isEmpty() || !search.isOver()))
        .forEachOrdered(
            pairs ->
                new Subsearch(search, pairs.onReducersAbove(ordinary))
                    .with(options -> options.withObjective(Objective.REDUCERS))
                    .within(search.best().isEmpty() ? share / 2 : share / 8)
                    .run(solver)
                    .best()
                    .ifPresent(
                        large ->
                            around(
                                search,
                                large.schema(),
                                instance.withDone(large.schema()).withCapacity(ordinary),
                                share / 2,
                                solver)));
  }

  /**
   * With every reducer as large as the largest, no schema gets worse; so that search's bound holds
   * too.
   */
  private static void fromLargest(Search search, double share, Consumer<Search> solver) {
    Instance instance = search.instance();
    ReducerRoom room = instance.room();
    Instance relaxed = instance.withCapacity(room.largest());
    int count = room.tiers().get(0).count();
    if (search.best().isPresent()
        && count < LowerBounds.of(relaxed).best(Objective.REDUCERS).value() / LEAST_PART) {
      return;
    }
    Subsearch.Outcome outcome = new Subsearch(search, relaxed).within(share).run(solver);
    search.raise(outcome.lower(), outcome.proof());
    outcome
        .best()
        .ifPresent(
            best -> {
              if (room.keepsToTiers(best.schema().loads(instance))) {
                offerUpgraded(search, best.schema(), best.by());
              } else if (!search.isOver() || search.best().isEmpty()) {
                SchemaBuilder first = new SchemaBuilder();
                first.groups(best.schema().groups(instance));
                IntStream.range(0, count).forEach(r -> first.reducer(best.schema().groupsOf(r)));
                ReducerRoom others = ReducerRoom.of(room.fleet().subList(1, room.fleet().size()));
                around(
                    search,
                    first.build(),
                    instance.withDone(first.build()).withRoom(others),
                    share,
                    solver);
              }
            });
  }

  /** Offers some reducers together with a schema for the rest. */
  private static void around(
      Search search, Schema fixed, Instance rest, double share, Consumer<Search> solver) {
    if (!rest.pairs().isStored() || !Feasibility.eachPairFits(rest)) {
      return;
    }
    boolean tooMany = search.best().isEmpty() && search.options().maxReducers().isPresent();
    new Subsearch(search, rest)
        .with(options -> tooMany ? options.withObjective(Objective.REDUCERS) : options)
        .within(share)
        .run(solver)
        .best()
        .ifPresent(
            best ->
                offerUpgraded(
                    search,
                    fixed.reducerCount() == 0
                        ? best.schema()
                        : SchemaBuilder.joined(rest, fixed, best.schema()),
                    best.by()));
  }

  private static void offerUpgraded(Search search, Schema schema, String by) {
    Instance instance = search.instance();
    if (Costs.canState(instance, schema)) {
      search.offer(schema, by);
      long end =
          System.nanoTime()
              + Math.max(LEAST_UPGRADING_NANOS, search.nanosLeft() / 100 * UPGRADING_PERCENT);
      search.offer(
          Upgrading.of(
              instance,
              search.objective(),
              schema,
              () -> search.isAbandoned() || System.nanoTime() - end > 0),
          by + ", merged onto the large reducers");
    }
  }
}
