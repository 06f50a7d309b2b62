package org.mapschema.exact.internal.tree;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.mapschema.exact.internal.tree.count.BranchAndBound;
import org.mapschema.exact.internal.tree.placement.PatternSearch;

/** Which tree is likelier to finish, as weights for each thread's turns. */
enum TreeWeights {
  PATTERNS(40, 1, 1),
  EVEN(10, 12, 1),
  /** Without a proof in sight, the bound matters more. */
  COUNTS(1, 10, 2);

  /** Shares of the time limit, by the pattern search's forecast. */
  private static final double LIKELY = 0.35;

  private static final double POSSIBLE = 6;

  final int patterns;
  final int counts;
  final int rungs;

  TreeWeights(int patterns, int counts, int rungs) {
    this.patterns = patterns;
    this.counts = counts;
    this.rungs = rungs;
  }

  /**
   * The pattern search is far the quicker if it finishes at all, unless the linear program closes
   * most of its gap.
   */
  static TreeWeights of(Map<Refuter, RefutationAttempts> attempts) {
    Optional<PatternSearch> patterns = find(attempts, PatternSearch.class);
    Optional<BranchAndBound> counts = find(attempts, BranchAndBound.class);
    if (patterns.isEmpty()) {
      return COUNTS;
    }
    if (counts.isPresent()
        && requireNonNull(attempts.get(counts.get())).gap()
            < requireNonNull(attempts.get(patterns.get())).gap() / 3) {
      return COUNTS;
    }
    double share = patterns.get().forecastShare();
    return share > POSSIBLE
        ? COUNTS
        : share < LIKELY || counts.map(BranchAndBound::isSlow).orElse(true) ? PATTERNS : EVEN;
  }

  private static <R> Optional<R> find(Map<Refuter, RefutationAttempts> attempts, Class<R> kind) {
    return attempts.keySet().stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }
}
