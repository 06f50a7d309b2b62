package org.mapschema.heuristics.internal.large;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Finishing;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.Planning;
import org.mapschema.heuristics.internal.construct.Decomposition;
import org.mapschema.heuristics.internal.construct.Part;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.WeightedPlans;
import org.mapschema.heuristics.internal.search.CellInstance;
import org.mapschema.heuristics.internal.search.LocalSearch;

/**
 * Searches each part of the best transversal design, a group with the hub, as an instance of its
 * own.
 */
final class PartSearch implements Phase {
  /**
   * A part with more inputs than this, and a hub, is searched as cells of this part of a reducer.
   */
  private static final int MOST_SINGLY = 150;

  private static final int CELLS_PER_REDUCER = 60;

  /** Parts that make up less than a 200th of the value are not worth building the schema again. */
  private static final int LEAST_PART = 200;

  /** The parts as far as they have been improved in this run. */
  private record Improved(List<Plan> plans) {}

  @Override
  public int percent(Search search) {
    Instance instance = search.instance();
    Optional<Decomposition> found = WeightedPlans.decomposition(search);
    if (found.isEmpty()
        || found.get().plan().value(search.objective())
                - found.get().blocks().value(search.objective())
            < search.cutoff() / LEAST_PART) {
      return 0;
    }
    boolean last = instance.inputCount() > LocalSearch.MOST_INPUTS && !BlowUps.suits(instance);
    return last
        ? 100
        : (int) (Math.pow(Phases.bulk(instance), 2) * (BlowUps.suits(instance) ? 15 : 70));
  }

  @Override
  public void run(Search search, Allowance allowance) {
    Decomposition design = WeightedPlans.decomposition(search).orElseThrow();
    List<Plan> plans =
        search.once(Improved.class, () -> new Improved(new CopyOnWriteArrayList<>(design.plans())))
            .plans;
    // The cheap parts go first, and often leave their time to the dear ones.
    Queue<Integer> due =
        IntStream.range(0, plans.size())
            .filter(p -> plans.get(p).reducers() > 1)
            .boxed()
            .sorted(Comparator.comparingLong(p -> plans.get(p).reducers()))
            .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
    long iterations = Allowance.iterations(search.options(), Math.max(1, due.size()));
    AtomicLong reducersDue =
        new AtomicLong(due.stream().mapToLong(p -> plans.get(p).reducers()).sum());
    // Building the whole schema again takes about a third as long as all that follows the search.
    Allowance searching =
        allowance.shortenedBy(
            search
                .best()
                .map(best -> Finishing.nanos(search.instance(), best.schema()) / 3)
                .orElse(0L));
    Runnable worker =
        () -> {
          for (Integer next = due.poll(); next != null && !searching.isSpent(); next = due.poll()) {
            Plan old = plans.get(next);
            double share =
                (double) old.reducers() / (double) reducersDue.getAndAdd(-old.reducers());
            plans.set(
                next,
                searched(
                        search,
                        design.parts().get(next),
                        searching.share(share * searching.threads(), 1),
                        iterations)
                    .filter(plan -> Plan.order(search.objective()).compare(plan, old) < 0)
                    .orElse(old));
          }
        };
    Threads.inParallel(search, Collections.nCopies(allowance.threads(), worker));
    Plan plan =
        new Decomposition(
                design.name() + ", its groups searched", design.blocks(), design.parts(), plans)
            .plan();
    if (!plans.equals(design.plans())
        && plan.value(search.objective()) / 101 * 100 < search.cutoff()
        && !search.isAbandoned()
        && Footprint.fits(plan.bytes())) {
      Schema schema = plan.build(search.grace()::endsBuilding);
      if (Costs.canState(search.instance(), schema)) {
        search.offer(schema, plan.name());
      }
    }
  }

  private static Optional<Plan> searched(
      Search whole, Part part, Allowance allowance, long iterations) {
    Instance instance = Instance.a2a(whole.instance().capacity(), part.sizes);
    if (!Feasibility.needsSearch(instance)) {
      return Optional.empty();
    }
    // The sizes descend already, so normalising keeps their order.
    Instance normal = new Normalised(instance).instance();
    return (part.hub.isEmpty()
            ? plan(whole, normal, allowance, iterations)
            : searchWithHub(whole, normal, part.hub, allowance, iterations))
        .map(schema -> part.onInputs(Plan.of(instance, schema)));
  }

  private static Optional<Schema> plan(
      Search whole, Instance instance, Allowance allowance, long iterations) {
    Search search = allowance.searchOn(instance, whole.options(), iterations);
    search.raise(
        LowerBounds.of(instance).best(search.objective()).value(), Proof.bound("theorems"));
    Planning.construct(search);
    Planning.improve(
        search, 1, () -> search.isOver() || allowance.isSpent(), allowance.nanosLeft());
    return search.best().map(Search.Incumbent::schema);
  }

  private static Optional<Schema> searchWithHub(
      Search whole, Instance instance, BitSet hub, Allowance allowance, long iterations) {
    CellInstance cells =
        new CellInstance(
            instance,
            hub,
            instance.inputCount() <= MOST_SINGLY ? 0 : instance.capacity() / CELLS_PER_REDUCER);
    Search search = allowance.searchOn(cells.instance(), whole.options(), iterations);
    LocalSearch.improve(search, cells.hub(), 1, allowance::isSpent, allowance.nanosLeft());
    return search.best().map(best -> cells.expand(best.schema()));
  }
}
