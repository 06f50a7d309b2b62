package org.mapschema.heuristics.internal;

import com.google.common.math.LongMath;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.construct.Constructor;
import org.mapschema.heuristics.internal.construct.OneSided;
import org.mapschema.heuristics.internal.construct.PairByPair;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Plans;
import org.mapschema.heuristics.internal.construct.WeightedPlans;
import org.mapschema.heuristics.internal.fleet.FleetPlans;
import org.mapschema.heuristics.internal.graph.GraphPlans;
import org.mapschema.heuristics.internal.graph.PairSearches;
import org.mapschema.heuristics.internal.graph.PartByPart;
import org.mapschema.heuristics.internal.large.Phases;
import org.mapschema.heuristics.internal.paper.PaperSchemas;
import org.mapschema.heuristics.internal.search.LocalSearch;
import org.mapschema.heuristics.internal.search.PackingSearch;

/** The planner's phases, for a normalised instance: constructions, then local search. */
public final class Planning {
  /** In this order: the paper's give a schema at once, unless it is large. */
  private static final List<Constructor> CONSTRUCTORS =
      List.of(
          new PaperSchemas(true),
          new PairByPair(),
          new WeightedPlans(),
          new PaperSchemas(false),
          new GraphPlans(),
          new FleetPlans());

  private record Yardstick(Optional<Search.Incumbent> best) {}

  private Planning() {}

  /** Whether it is A2A or X2Y with reducers of one capacity, which the designs are for. */
  public static boolean isThePapers(Instance instance) {
    return !instance.pairs().isListed() && instance.room().isUniform();
  }

  /**
   * A schema that is quick to build, whatever the search has found: the paper's, where that
   * applies.
   */
  public static Optional<Search.Incumbent> yardstick(Search search) {
    if (isThePapers(search.instance())) {
      return PaperSchemas.best(search);
    }
    return search.once(
            Yardstick.class,
            () -> {
              Search own = search.again(Duration.ofSeconds(1));
              construct(own);
              return new Yardstick(own.close().best());
            })
        .best;
  }

  /**
   * Hands {@code solver} what the instance can be cut into: its connected parts, or one capacity of
   * its fleet.
   */
  public static void divide(Search search, Consumer<Search> solver) {
    PartByPart.solve(search, solver);
    FleetPlans.solveAtOneCapacity(search, solver);
  }

  /** Why the schema would not fit in memory. */
  public static Optional<String> refusal(Instance instance) {
    // Pairing half-capacity bins is the leanest schema that always exists.
    if (instance.pairs().isListed() && instance.pairs().isStored()) {
      return Optional.empty();
    }
    return PaperSchemas.refusal(
        instance.whole().withCapacity(instance.capacity()), Options.defaults());
  }

  /**
   * The best construction for any feasible instance that about so much time finds, with no bound
   * and no search. It is not verified yet.
   *
   * @throws InputException if it would not fit in memory
   */
  public static Schema constructed(Instance instance, Duration time) {
    if (!Feasibility.needsSearch(instance)) {
      return instance.pairCount() == 0
          ? Schema.of()
          : Schema.of(Items.range(0, instance.inputCount()));
    }
    refusal(instance)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    Normalised normalised = new Normalised(instance);
    long start = System.nanoTime();
    List<Plan> plans =
        Plans.of(
            normalised.instance(),
            normalised.instance().capacity(),
            Objective.COST,
            () -> System.nanoTime() - start >= time.toNanos());
    Plan leanest = Collections.min(plans, Comparator.comparingLong(Plan::bytes));
    return normalised.restore(
        plans.stream()
            .filter(plan -> Footprint.fits(plan.bytes()))
            .findFirst()
            .orElse(leanest)
            .build());
  }

  /** Constructs, and searches for this share of the time, or until the search stalls. */
  public static void plan(Search search, int percent, Duration atMost) {
    construct(search);
    long nanos = Math.min(search.nanosLeft() / 100 * percent, atMost.toNanos());
    improve(search, search.options().threads(), search.phase(percent, atMost), nanos);
  }

  /** Offers the schemas of each constructor that suits. */
  public static void construct(Search search) {
    for (Constructor constructor : CONSTRUCTORS) {
      if (!search.isSettled() && constructor.suits(search)) {
        constructor.offer(search);
      }
    }
  }

  /**
   * Runs the local search, or the bin packer, until {@code stop}, which is due within {@code
   * nanos}.
   */
  public static void improve(Search search, int threads, BooleanSupplier stop, long nanos) {

    if (stop.getAsBoolean()) {
      return;
    }
    if (!isThePapers(search.instance())) {
      PairSearches.improve(search, threads, stop, nanos);
      return;
    }
    OneSided.of(search.instance())
        .ifPresentOrElse(
            packing ->
                PackingSearch.improve(
                    search,
                    packing,
                    threads,
                    stop,
                    LocalSearch.patience(LongMath.pow(search.instance().inputCount(), 2) / 4)),
            () -> Phases.improve(search, threads, stop, nanos));
  }
}
