package org.mapschema.exact.internal.tree.count;

import java.util.Optional;

/**
 * A relaxation's multipliers, rounded to integers over a common scale, and what they prove.
 *
 * <p>For any multipliers y, a schema's value is the sum over rows of y times the row's count, plus
 * the reduced costs of its reducers. A positive y takes the count's lower bound and a negative one
 * the upper, and a best schema uses no set twice. So rounding can weaken the bound but not falsify
 * it.
 */
final class Duals {
  final long scale;
  final long[] multipliers;

  /** The bound on the value, times the scale. */
  final long scaledBound;

  private final long[] reducedCosts;

  private Duals(Relaxation lp, long scale, long[] multipliers) {
    this.scale = scale;
    this.multipliers = multipliers;
    reducedCosts = new long[lp.columnCount];
    long bound = 0;
    for (int r = 0; r < multipliers.length; r++) {
      bound =
          Math.addExact(
              bound,
              Math.multiplyExact(multipliers[r], multipliers[r] > 0 ? lp.least[r] : lp.most[r]));
    }
    for (int c = 0; c < lp.columnCount; c++) {
      if (!lp.banned[c]) {
        long reduced = Math.multiplyExact(lp.all.costs[lp.ids[c]], scale);
        for (int e = lp.starts[c]; e < lp.starts[c + 1]; e++) {
          reduced = Math.subtractExact(reduced, multipliers[lp.entries[e]]);
        }
        reducedCosts[c] = reduced;
        bound = Math.addExact(bound, Math.min(0, reduced));
      }
    }
    scaledBound = bound;
  }

  /** The relaxation's own multipliers; empty if they are too large for 64-bit arithmetic. */
  static Optional<Duals> of(Relaxation lp, long scale) {
    long[] multipliers = new long[lp.rowCount];
    for (int r = 0; r < multipliers.length; r++) {
      long rounded = Math.round(lp.duals[r] * lp.unit * (double) scale);
      multipliers[r] = rounded < 0 && lp.most[r] == Relaxation.UNBOUNDED ? 0 : rounded;
    }
    return of(lp, scale, multipliers);
  }

  static Optional<Duals> of(Relaxation lp, long scale, long[] multipliers) {
    try {
      return Optional.of(new Duals(lp, scale, multipliers));
    } catch (ArithmeticException tooLarge) {
      return Optional.empty();
    }
  }

  /** Whether every schema at this node has a value of at least the target. Values are integers. */
  boolean closes(long target) {
    return scaledBound > Math.multiplyExact(target - 1, scale);
  }

  /**
   * Bans the sets that no schema below the target uses, and narrows the counts to what it can have:
   * each step away from its bound adds a count's multiplier to the value. Tells whether anything
   * changed.
   */
  boolean narrow(Relaxation lp, long target) {
    long allowed = Math.multiplyExact(target - 1, scale);
    if (scaledBound < allowed - Long.MAX_VALUE) {
      return false;
    }
    long gap = allowed - scaledBound;
    boolean any = false;
    for (int c = 0; c < reducedCosts.length; c++) {
      if (reducedCosts[c] > gap) {
        lp.banned[c] = true;
        any = true;
      }
    }
    for (int r = 0; r < multipliers.length; r++) {
      long steps = multipliers[r] == 0 ? Long.MAX_VALUE : gap / Math.abs(multipliers[r]);
      if (steps < Math.min(Relaxation.MOST_STEPS, lp.most[r] - lp.least[r])) {
        if (multipliers[r] > 0) {
          lp.most[r] = lp.least[r] + (int) steps;
        } else {
          lp.least[r] = lp.most[r] - (int) steps;
        }
        any = true;
      }
    }
    return any;
  }
}
