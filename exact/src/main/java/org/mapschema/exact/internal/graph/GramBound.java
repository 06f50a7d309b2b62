package org.mapschema.exact.internal.graph;

import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.instance.Copies;

/**
 * Bounds the cost of a dense list by what one reducer can hold of its pairs.
 *
 * <p>Give each input v any vector L(v), and any price p(v) of 0 or more. Within a reducer, the sum
 * of the vectors has a square of 0 or more, and the other members of v weigh at most q - w(v). So
 * with G(u, v) = p(u) w(v) + p(v) w(u) - 2 L(u) L(v) and a(v) = L(v) L(v) + p(v) (q - w(v)), the
 * sum of G over its pairs is at most that of a over its members. A negative G is made 0 by adding
 * half of it to both ends' a. Every required pair is in some reducer, so the sum of a(v) times v's
 * copies is at least that of G over the required pairs. What the least copies leave of that needs
 * further copies, at the best ratio of a to size.
 */
public final class GramBound implements Subsolver {
  /** Factoring and checking take about so long for the cube of the inputs. */
  private static final double NANOS_PER_CUBE = 0.25;

  private static final double CHECKING_SHARE = 0.3;
  private static final int MOST_INPUTS = 3000;

  /** For two triangles, of doubles and of ints, and three figures for each pair. */
  private static final int BYTES_PER_SQUARE = 64;

  /** With partners below this part of a reducer, it has not been seen to add to the trees. */
  private static final int LEAST_PART = 6;

  @Override
  public String name() {
    return "gram-matrix";
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Instance instance = search.instance();
    long[] copies = Copies.byVolume(instance);
    double affordable =
        Math.min(
            Math.cbrt(CHECKING_SHARE * (double) budget.nanosLeft() / NANOS_PER_CUBE),
            Math.sqrt((double) Runtime.getRuntime().maxMemory() / BYTES_PER_SQUARE));
    DenseCore core = new DenseCore(instance, copies, (int) Math.min(MOST_INPUTS, affordable));
    if (core.total() <= core.capacity
        || core.meanPartners() * LEAST_PART < (double) core.capacity) {
      return;
    }
    GramPrices prices = new GramPrices(core);
    if (prices.settle(budget.share(1 - 1.5 * CHECKING_SHARE))) {
      GramVectors.of(core, prices, budget::isSpent)
          .ifPresent(
              vectors -> {
                long cost =
                    Math.addExact(
                        Copies.cost(instance, copies),
                        vectors.furtherCost(instance, budget::isSpent));
                search.raise(
                    search.objective() == Objective.COST
                        ? cost
                        : instance.room().fewestCarrying(cost),
                    Proof.solver(name()));
              });
    }
  }
}
