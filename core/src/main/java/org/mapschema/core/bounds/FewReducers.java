package org.mapschema.core.bounds;

import java.util.List;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;

/**
 * Cutting every input into unit inputs turns a schema into a covering design with v = s and k = q.
 * Two reducers are never enough: each would lack an input, and those two inputs would not meet.
 */
final class FewReducers implements Theorem {
  /**
   * The largest v/k for which b blocks cover all pairs, for b = 3 to 13: Mills (1979) and Todorov
   * (1985), with the ratios as they appear in the La Jolla Covering Repository.
   */
  private static final int[][] LARGEST_RATIO = {
    {3, 2}, {5, 3}, {9, 5}, {2, 1}, {7, 3}, {12, 5}, {5, 2}, {8, 3}, {14, 5}, {3, 1}, {13, 4}
  };

  @Override
  public boolean suits(Facts facts) {
    return facts.isNormally(Problem.A2A);
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    return List.of(
        new Bound(
            "few-reducers",
            Objective.REDUCERS,
            fewReducers(facts),
            "the largest s/q that up to 13 reducers cover (Mills, Todorov)"));
  }

  private static long fewReducers(Facts facts) {
    int reducers = 3;
    for (int[] ratio : LARGEST_RATIO) {
      if (!facts.spreadExceeds(ratio[0], ratio[1])) {
        break;
      }
      reducers++;
    }
    return reducers;
  }
}
