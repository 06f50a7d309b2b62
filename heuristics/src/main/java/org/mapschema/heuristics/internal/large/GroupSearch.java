package org.mapschema.heuristics.internal.large;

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
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Reduction;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.heuristics.internal.construct.Decomposition;
import org.mapschema.heuristics.internal.construct.HubLayouts;
import org.mapschema.heuristics.internal.construct.Part;
import org.mapschema.heuristics.internal.construct.Plan;

/**
 * Searches each part of the best transversal design, a group with the hub, as an instance of its
 * own.
 */
public final class GroupSearch implements Subsolver {
  /** Parts that make up less than a 200th of the value are not worth building the schema again. */
  private static final int LEAST_PART = 200;

  /** The parts as far as they have been improved in this run. */
  private record Improved(List<Plan> plans) {}

  @Override
  public String name() {
    return "group-search";
  }

  @Override
  public boolean suits(SearchContext search) {
    Objective objective = search.objective();
    return HubLayouts.found(search)
        .filter(
            design ->
                design.plan().value(objective) - design.blocks().value(objective)
                    >= search.cutoff() / LEAST_PART)
        .isPresent();
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Decomposition design = HubLayouts.found(search).orElseThrow();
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
    AtomicLong reducersDue =
        new AtomicLong(due.stream().mapToLong(p -> plans.get(p).reducers()).sum());
    // Building the whole schema again takes about a third as long as all that follows the search.
    Budget searching =
        budget
            .reserving(() -> search.finishingNanos() / 3)
            .withStepsOver(Math.max(1, due.size()))
            .withThreads(1);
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
                        searching.share(share * budget.threads()),
                        solver)
                    .filter(plan -> Plan.order(search.objective()).compare(plan, old) < 0)
                    .orElse(old));
          }
        };
    Threads.inParallel(search, Collections.nCopies(budget.threads(), worker));
    Plan plan =
        new Decomposition(
                design.name() + ", its groups searched", design.blocks(), design.parts(), plans)
            .plan();
    if (!plans.equals(design.plans()) && plan.mayImprove(search) && !search.isAbandoned()) {
      plan.offerTo(search);
    }
  }

  private static Optional<Plan> searched(
      SearchContext whole, Part part, Budget budget, Solver solver) {
    Instance all = Instance.a2a(whole.instance().capacity(), part.sizes);
    // The hub's own pairs are another part's.
    Instance own =
        part.hub.cardinality() < 2 ? all : all.withDone(Schema.of(part.hub.stream().toArray()));
    return new Subsearch(whole, Reduction.onSameInputs(own))
        .run(
            budget,
            search -> {
              solver.construct(search);
              solver.improve(search, search.budget());
            })
        .lifted()
        .map(schema -> part.onInputs(Plan.of(all, schema)));
  }
}
