package org.mapschema.exact.internal.graph;

import com.google.common.primitives.Doubles;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.arrays.Items;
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
 * further copies, at the best ratio of a to size. An input u outside the core has no vector and no
 * price, so its G is p(v) w(u).
 */
public final class GramBound implements Subsolver {
  /** Factoring and checking take about so long for the cube of the inputs. */
  private static final double NANOS_PER_CUBE = 0.2;

  private static final double CHECKING_SHARE = 0.5;

  /**
   * The same for finding prices on all pairs, which gain far more, but only on most of the size.
   */
  private static final double PRICING_NANOS_PER_CUBE = 20;

  private static final double MOST_OF_THE_SIZE = 0.8;
  private static final int MOST_INPUTS = 3000;

  /** For the factor, as floats and as ints, and the prices of each pair. */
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
    DenseCore dense =
        new DenseCore(instance, copies, affordable(budget, PRICING_NANOS_PER_CUBE), true);
    DenseCore core =
        (double) Items.total(instance.sizes(), dense.inputs)
                >= MOST_OF_THE_SIZE * (double) instance.totalSize()
            ? dense
            : new DenseCore(
                instance, copies, affordable(budget, NANOS_PER_CUBE / CHECKING_SHARE), false);
    if (core.total() <= core.capacity
        || core.meanPartners() * LEAST_PART < (double) core.capacity) {
      return;
    }
    long checking = (long) (NANOS_PER_CUBE * Math.pow(core.count(), 3));
    GramPrices prices = new GramPrices(core);
    if (prices.settle(budget.reserving(() -> checking).share(0.9))) {
      // Half a check is worth nothing, so it may outlast its share.
      BooleanSupplier stop = search.budget()::isSpent;
      GramVectors.of(core, prices, stop)
          .ifPresent(
              vectors -> {
                long cost =
                    Math.addExact(
                        Copies.cost(instance, copies), vectors.furtherCost(instance, stop));
                search.raise(
                    search.objective() == Objective.COST
                        ? cost
                        : instance.room().fewestCarrying(cost),
                    Proof.solver(name()));
              });
    }
  }

  /** How many inputs the time and the heap allow. */
  private static int affordable(Budget budget, double nanosPerCube) {
    return (int)
        Doubles.min(
            MOST_INPUTS,
            Math.cbrt((double) budget.nanosLeft() / nanosPerCube),
            Math.sqrt((double) Runtime.getRuntime().maxMemory() / BYTES_PER_SQUARE));
  }
}
