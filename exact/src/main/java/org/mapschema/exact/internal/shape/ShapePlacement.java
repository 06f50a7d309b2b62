package org.mapschema.exact.internal.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.exact.internal.ortools.Natives;

/**
 * {@linkplain ShapeFilling Fills} the shapes that flows leave open, for a bound and for schemas.
 */
public final class ShapePlacement implements Subsolver {
  /** It leaves CP-SAT's sums room in 64 bits. */
  private static final long MOST_TOTAL = 1L << 48;

  /** With more different sizes, placing them has not been seen to add to the flow or the plan. */
  private static final int MOST_SIZES = 200;

  /** Several shapes often tie, and not each can be completed at its cost. */
  private static final int MOST_STARTS = 8;

  /** Whole inputs seldom add 1% to a flow, and dearer shapes are many. */
  private static final int NEAR_PART = 100;

  @Override
  public String name() {
    return "shape-placement";
  }

  @Override
  public boolean suits(SearchContext search) {
    return ShapeBound.mayRaise(search)
        && search.instance().totalSize() < MOST_TOTAL
        && Arrays.stream(search.instance().sizes()).distinct().count() <= MOST_SIZES
        && Natives.failure().isEmpty();
  }

  /** Whether the best schema is so near the bound that this may prove it optimal. */
  public static boolean mayClose(SearchContext search) {
    return search.cutoff() <= reach(search);
  }

  private static long reach(SearchContext search) {
    return search.lower() + 1 + search.lower() / NEAR_PART;
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Optional<ShapeTree> open =
        ShapeTree.withLeftovers(
            search.instance(), Math.min(search.cutoff(), reach(search)), budget::isSpent);
    if (open.isEmpty()) {
      return;
    }
    List<ShapeTree.Leftover> shapes = open.get().leftovers();
    long[] bounds = shapes.stream().mapToLong(ShapeTree.Leftover::bound).toArray();
    Runnable raise =
        () ->
            search.raise(
                Arrays.stream(bounds).reduce(open.get().bound(), Math::min),
                Proof.solver(ShapeTree.NAME + " and cp-sat"));
    IntFunction<ShapeFilling> filling =
        s -> new ShapeFilling(shapes.get(s).shape(), search, budget, solver);
    long least = search.cutoff();
    for (int s = 0;
        s < bounds.length
            && bounds[s] < (s < MOST_STARTS ? search.cutoff() : least)
            && !budget.isSpent();
        s++) {
      bounds[s] = Math.max(bounds[s], filling.apply(s).byUnits(search.cutoff()));
      least = Math.min(least, bounds[s]);
    }
    raise.run();
    // No bound can pass that of one shape, so later ones need only be searched below it.
    least = search.cutoff();
    for (int s = 0; s < bounds.length && !budget.isSpent(); s++) {
      if (bounds[s] < least) {
        bounds[s] = Math.max(bounds[s], filling.apply(s).byInputs(least));
        least = Math.min(least, bounds[s]);
      }
    }
    raise.run();
  }
}
