package org.mapschema.heuristics.internal.fleet;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Reduction;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.core.internal.instance.OversizePairs;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.SchemaBuilder;

/**
 * Plans for a fleet, made of plans for one of its capacities. Each is then {@linkplain Upgrading
 * upgraded}.
 *
 * @param search the search on the fleet
 * @param budget of which each plan gets a share
 * @param solver what is done at one capacity
 */
record FleetPlans(SearchContext search, Budget budget, Consumer<SearchContext> solver) {
  /** They are listed, at some tens of bytes each. */
  private static final int MOST_OVERSIZE_PAIRS = 5_000_000;

  /** A plan for the largest reducers is followed if they can take this part of it. */
  private static final int LEAST_PART = 20;

  /** Upgrading is worth much for its time, so it gets some even when that is up. */
  private static final double UPGRADING_SHARE = 0.3;

  private static final long LEAST_UPGRADING_NANOS = 700_000_000;

  /**
   * The pairs that fit nowhere else take as few large reducers as they can, and the others ordinary
   * ones.
   */
  void fromOrdinary(double share) {
    Instance instance = search.instance();
    long ordinary = instance.room().ordinary();
    if (HeaviestPair.of(instance).size() <= ordinary) {
      around(Schema.of(), instance.withCapacity(ordinary), share);
      return;
    }
    OversizePairs oversize = OversizePairs.of(instance, ordinary, MOST_OVERSIZE_PAIRS);
    // Beside so large an input, an ordinary reducer has little room for its other partners either.
    Stream.concat(oversize.widened(MOST_OVERSIZE_PAIRS).stream(), Stream.of(oversize))
        .filter(pairs -> pairs.isComplete() && (search.best().isEmpty() || !search.isOver()))
        .forEachOrdered(
            pairs ->
                new Subsearch(search, Reduction.onSameInputs(pairs.onReducersAbove(ordinary)))
                    .with(options -> options.withObjective(Objective.REDUCERS))
                    .run(budget.share(search.best().isEmpty() ? share / 2 : share / 8), solver)
                    .best()
                    .ifPresent(
                        large ->
                            around(
                                large.schema(),
                                instance.withDone(large.schema()).withCapacity(ordinary),
                                share / 2)));
  }

  /**
   * With every reducer as large as the largest, no schema gets worse; so that search's bound holds
   * too.
   */
  void fromLargest(double share) {
    Instance instance = search.instance();
    ReducerRoom room = instance.room();
    Instance relaxed = instance.withCapacity(room.largest());
    int count = room.tiers().get(0).count();
    if (search.best().isPresent()
        && count < LowerBounds.of(relaxed).best(Objective.REDUCERS).value() / LEAST_PART) {
      return;
    }
    Subsearch.Answer outcome =
        new Subsearch(search, Reduction.onSameInputs(relaxed)).run(budget.share(share), solver);
    search.raise(outcome.lower(), outcome.proof());
    outcome
        .best()
        .ifPresent(
            best -> {
              if (room.keepsToTiers(best.schema().loads(instance))) {
                offerUpgraded(best.schema(), best.by());
              } else if (!search.isOver() || search.best().isEmpty()) {
                SchemaBuilder first = new SchemaBuilder();
                first.groups(best.schema().groups(instance));
                IntStream.range(0, count).forEach(r -> first.reducer(best.schema().groupsOf(r)));
                ReducerRoom others = ReducerRoom.of(room.fleet().subList(1, room.fleet().size()));
                around(first.build(), instance.withDone(first.build()).withRoom(others), share);
              }
            });
  }

  /** Offers some reducers together with a schema for the rest. */
  private void around(Schema fixed, Instance rest, double share) {
    if (!rest.pairs().isStored() || !Feasibility.eachPairFits(rest)) {
      return;
    }
    boolean tooMany = search.best().isEmpty() && search.options().maxReducers().isPresent();
    UnaryOperator<Schema> joined =
        schema -> fixed.reducerCount() == 0 ? schema : SchemaBuilder.joined(rest, fixed, schema);
    Subsearch.Answer answer =
        new Subsearch(search, new Reduction(rest, joined))
            .with(options -> tooMany ? options.withObjective(Objective.REDUCERS) : options)
            .run(budget.share(share), solver);
    answer.lifted().ifPresent(schema -> offerUpgraded(schema, answer.best().orElseThrow().by()));
  }

  void offerUpgraded(Schema schema, String by) {
    Instance instance = search.instance();
    if (Costs.canState(instance, schema)) {
      search.offer(schema, by);
      Budget upgrading = budget.share(UPGRADING_SHARE).atLeast(LEAST_UPGRADING_NANOS);
      search.offer(
          Upgrading.of(
              instance,
              search.objective(),
              schema,
              () -> search.isAbandoned() || upgrading.nanosLeft() == 0),
          by + ", merged onto the large reducers");
    }
  }
}
