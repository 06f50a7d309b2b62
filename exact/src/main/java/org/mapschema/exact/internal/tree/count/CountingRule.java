package org.mapschema.exact.internal.tree.count;

import java.util.Optional;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.SearchContext;

/**
 * What follows from the copies alone. A reducer is one copy of each member, who needs further ones
 * for the partners that are not in it; and the cost is the sum of size times copies.
 */
final class CountingRule {
  private final Columns columns;
  private final long[] sizes;
  private final boolean cost;

  CountingRule(SearchContext search, Columns columns) {
    this.columns = columns;
    sizes = search.instance().sizes();
    cost = search.objective() == Objective.COST;
  }

  /**
   * Caps the copies that the target leaves, and bans the sets that would force a member above its
   * copies, or the cost up to the target.
   */
  void ban(Relaxation lp, long target) {

    long gap = target;
    for (int i = 0; cost && i < sizes.length; i++) {
      gap -= sizes[i] * lp.least[1 + i];
    }
    for (int i = 0; cost && gap > 0 && i < sizes.length; i++) {
      long affordable = sizes[i] == 0 ? Long.MAX_VALUE : (gap - 1) / sizes[i];
      if (affordable < Relaxation.MOST_STEPS) {
        lp.most[1 + i] = Math.min(lp.most[1 + i], lp.least[1 + i] + (int) affordable);
      }
    }
    for (int c = 0; c < lp.columnCount; c++) {
      byte[] forced = columns.forcedCopies[lp.ids[c]];
      long extra = 0;
      long members = columns.masks[lp.ids[c]];
      for (int k = 0; members != 0; members &= members - 1, k++) {
        int i = Long.numberOfTrailingZeros(members);
        extra += sizes[i] * Math.max(0, forced[k] - lp.least[1 + i]);
        lp.banned[c] |= forced[k] > lp.most[1 + i];
      }
      lp.banned[c] |= cost && extra >= gap;
    }
  }

  /** The multipliers that price the copies, or the reducer count, and nothing else. */
  Optional<Duals> countsAlone(Relaxation lp, long target) {
    long[] multipliers = new long[lp.rowCount];
    long bound = 0;
    for (int r = 0; r <= sizes.length; r++) {
      multipliers[r] = cost ? (r == 0 ? 0 : sizes[r - 1]) : (r == 0 ? 1 : 0);
      bound += multipliers[r] * lp.least[r];
    }
    return bound >= target ? Duals.of(lp, 1, multipliers) : Optional.empty();
  }
}
