package org.mapschema.core.bounds;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.ConnectedParts;
import org.mapschema.core.internal.schema.Costs;

/**
 * The cost is the sum of what the connected parts cost, and each has bounds of its own. If a part
 * of size s lies in b reducers, the graph of its inputs and those reducers is connected. So b - 1
 * copies or more are not an input's first, and with w the least size, s + (b - 1) w is at most its
 * cost and bq.
 */
final class Connection implements Theorem {
  /**
   * So many of the heaviest parts are given to all the theorems, if they have few pairs or kinds.
   */
  private static final int MOST_STUDIED = 50;

  private static final int MOST_STUDIED_PAIRS = 200_000;

  @Override
  public boolean suits(Facts facts) {
    return facts.isNormally(Problem.PAIRS);
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    Instance normal = facts.normal();
    long q = normal.capacity();
    long[] sizes = normal.sizes();
    int[][] parts = ConnectedParts.of(normal);
    long[] totals = Arrays.stream(parts).mapToLong(part -> Items.total(sizes, part)).toArray();
    long cost = 0;
    long reducers = 0;
    int studied = 0;
    for (int p : Items.largestFirst(totals, Items.range(0, parts.length))) {
      long least = sizes[parts[p][parts[p].length - 1]];
      long spanned = Math.max(1, LongMath.divide(totals[p] - least, q - least, CEILING));
      long own =
          Math.max(
              Costs.sum(totals[p], Costs.product(spanned - 1, least)),
              Arrays.stream(parts[p])
                  .mapToLong(i -> Costs.product(facts.leastCopies()[i], sizes[i]))
                  .reduce(0, Costs::sum));
      if (parts.length > 1
          && totals[p] > q
          && studied++ < MOST_STUDIED
          && isQuick(normal.pairs(), parts[p])) {
        LowerBounds bounds = LowerBounds.of(normal.select(parts[p]));
        own = Math.max(own, bounds.best(Objective.COST).value());
        spanned = Math.max(spanned, bounds.best(Objective.REDUCERS).value());
      }
      cost = Costs.sum(cost, own);
      reducers = Math.max(reducers, spanned);
    }
    return facts.fromNormal(
        "connected-parts",
        cost,
        reducers,
        "the parts' own bounds; a part in b reducers has b - 1 further copies");
  }

  private static boolean isQuick(RequiredPairs pairs, int[] part) {
    return Arrays.stream(part).mapToLong(pairs::partnerCount).sum() <= 2L * MOST_STUDIED_PAIRS
        || Arrays.stream(part).map(pairs::kindOf).distinct().limit(3).count() <= 2;
  }
}
