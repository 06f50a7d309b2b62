package org.mapschema.heuristics.internal.construct;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.schema.Footprint;

/** The best transversal design, perhaps with a hub, that a {@link LayoutSearch} finds. */
public final class HubLayouts implements Subsolver {
  /** Below this s/q, a plane with weights does better. */
  private static final int LEAST_SPREAD = 5;

  /** About what pricing two layouts takes. */
  private static final long LEAST_NANOS_PER_INPUT = 700;

  /** In less time, it does not get beyond the layouts that the plain designs have too. */
  private static final long LEAST_NANOS = 500_000_000;

  private record Found(AtomicReference<@Nullable Decomposition> design) {}

  /** What it has found in this run. */
  public static Optional<Decomposition> found(SearchContext search) {
    return Optional.ofNullable(slot(search).get());
  }

  public static boolean isFound(SearchContext search) {
    return found(search).isPresent();
  }

  private static AtomicReference<@Nullable Decomposition> slot(SearchContext search) {
    return search.once(Found.class, () -> new Found(new AtomicReference<>())).design;
  }

  @Override
  public String name() {
    return "hub-layouts";
  }

  @Override
  public boolean suits(SearchContext search) {
    Instance instance = search.instance();
    return Spread.of(instance) >= LEAST_SPREAD
        && !search.isOver()
        && search.budget().nanosLeft() > LEAST_NANOS_PER_INPUT * instance.inputCount();
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    new LayoutSearch(PlanContext.of(search, search.objective(), search::isOver))
        .best(budget.atLeast(LEAST_NANOS).until(search::isOver)::isSpent)
        .filter(design -> Footprint.fits(design.plan().bytes()))
        .ifPresent(
            design -> {
              slot(search).set(design);
              design.plan().offerTo(search);
            });
  }
}
