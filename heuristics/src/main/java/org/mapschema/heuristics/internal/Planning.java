package org.mapschema.heuristics.internal;

import com.google.common.math.LongMath;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.construct.PairByPair;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Plans;
import org.mapschema.heuristics.internal.construct.Repacking;
import org.mapschema.heuristics.internal.search.LocalSearch;

/** The planner's phases, for a normalised instance: constructions, then local search. */
public final class Planning {
  /** Plans are priced by estimates, so the best few are built if they are this small. */
  private static final long SMALL_PLAN_BYTES = 40 << 20;

  private static final int PLANS_BUILT = 4;
  private static final long PACKING_SLICE = 1_000_000;

  private Planning() {}

  /** Why the schema would not fit in memory. */
  public static Optional<String> refusal(Instance instance) {
    // Pairing half-capacity bins is the leanest schema that always exists.
    return PaperSchemas.refusal(instance, Options.defaults());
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

  /** Offers the paper's schemas and the weighted constructions. */
  public static void construct(Search search) {
    Options given = search.options();
    Options paper =
        Options.defaults().withObjective(given.objective()).withPacking(given.packing());
    PaperSchemas.offerInTime(
        search, given.k().isPresent() ? paper.withK(given.k().getAsInt()) : paper);
    if (!search.isSettled()) {
      PairByPair.of(search.instance(), search::isOver)
          .ifPresent(schema -> search.offer(schema, "greedy"));
    }
    // Under a reducer limit, the plan with the fewest reducers may be the only one that counts.
    for (Objective objective :
        given.maxReducers().isPresent()
            ? EnumSet.of(search.objective(), Objective.REDUCERS)
            : EnumSet.of(search.objective())) {
      if (search.isSettled() || search.isAbandoned()) {
        return;
      }
      List<Plan> plans =
          Plans.of(search.instance(), search.instance().capacity(), objective, search::isOver)
              .stream()
              .filter(plan -> Footprint.fits(plan.bytes()))
              .toList();
      for (int i = 0;
          i < Math.min(PLANS_BUILT, plans.size())
              && (i == 0 || plans.get(i).bytes() < SMALL_PLAN_BYTES)
              && !search.isAbandoned();
          i++) {
        Schema schema = plans.get(i).build();
        if (Costs.canState(search.instance(), schema)) {
          search.offer(schema, plans.get(i).name());
        }
      }
    }
  }

  /** The work without progress after which a search gives up: soon on tiny instances only. */
  private static long patience(long pairs) {
    return LongMath.saturatedMultiply(6, LongMath.saturatedPow(Math.max(pairs, 20), 4));
  }

  /**
   * Runs the local search, or the bin packer, until {@code stop}, which is due within {@code
   * nanos}.
   */
  public static void improve(Search search, int threads, BooleanSupplier stop, long nanos) {

    if (stop.getAsBoolean()) {
      return;
    }
    OneSided.of(search.instance())
        .ifPresentOrElse(
            packing ->
                pack(
                    search,
                    packing,
                    threads,
                    stop,
                    patience(LongMath.pow(search.instance().inputCount(), 2) / 4)),
            () ->
                LocalSearch.improve(
                    search, threads, stop, nanos, patience(search.instance().pairCount())));
  }

  private static void pack(
      Search search, OneSided packing, int threads, BooleanSupplier stop, long patience) {
    SplittableRandom seeds = new SplittableRandom(search.options().seed());
    long stepLimit = search.options().iterationLimit();
    Threads.inParallel(
        search,
        Stream.generate(seeds::split)
            .limit(threads)
            .<Runnable>map(
                random ->
                    () -> {
                      Repacking repacking =
                          new Repacking(
                              search.instance().sizes(),
                              packing.items(),
                              packing.binSize(),
                              random);
                      long least = repacking.lowerBound();
                      for (long idle = 0;
                          idle < patience
                              && repacking.best().length > least
                              && repacking.steps() < stepLimit
                              && !stop.getAsBoolean();
                          idle += PACKING_SLICE) {
                        int before = repacking.best().length;
                        repacking.improve(least, PACKING_SLICE, stepLimit);
                        if (repacking.best().length < before) {
                          search.offer(packing.schema(repacking.best()), "bin-packing search");
                          idle = 0;
                        }
                      }
                    })
            .toList());
  }
}
