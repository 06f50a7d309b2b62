package org.mapschema.heuristics.internal.large;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.heuristics.internal.search.LocalSearch;

/** The searches on many inputs at a time, and then the one on single inputs. */
public final class Phases {
  private static final List<Phase> PHASES =
      List.of(new WeightedPlanes(), new PartSearch(), new BlowUps(), new Tiles(), new Regrouping());

  private Phases() {}

  /**
   * Searches until {@code stop}, which holds after {@code nanos} at the latest, or until it stalls.
   */
  public static void improve(Search search, int threads, BooleanSupplier stop, long nanos) {
    Allowance all = new Allowance(threads, stop, System.nanoTime() + nanos);
    for (Phase phase : PHASES) {
      int percent =
          all.isSpent() || search.options().iterationLimit() == 0 ? 0 : phase.percent(search);
      if (percent > 0) {
        phase.run(search, all.share(percent / 100.0, threads));
      }
    }
    LocalSearch.improve(search, new BitSet(), threads, stop, all.nanosLeft());
  }

  static double spread(Instance instance) {
    return (double) instance.totalSize() / (double) instance.room().common();
  }

  /** From 0 to 1, as the search on single inputs slows down and then ends. */
  static double bulk(Instance instance) {
    return Math.min(1, (double) instance.inputCount() / LocalSearch.MOST_INPUTS);
  }
}
