package org.mapschema.verification.compare;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.Optional;

/**
 * How long a {@link Comparison} looks for each optimum.
 *
 * @param limit in place of the runs' own time limit
 * @param fullUpTo with more inputs than this, a proof is unlikely, and it takes only as long as the
 *     algorithms did
 */
public record ReferenceTime(Optional<Duration> limit, int fullUpTo) {
  /** As long as any run may take. */
  public static final ReferenceTime FULL = new ReferenceTime(Optional.empty(), Integer.MAX_VALUE);

  /** Enough for the constructions. */
  private static final Duration LEAST = Duration.ofMillis(30);

  static Duration frugal(Duration spent, Duration limit) {
    return Comparators.min(limit, Comparators.max(spent, LEAST));
  }
}
