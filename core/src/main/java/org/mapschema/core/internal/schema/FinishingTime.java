package org.mapschema.core.internal.schema;

import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;

/**
 * About how long a schema takes to build and verify. It steers plans and warnings, and decides no
 * result.
 */
public final class FinishingTime {

  /** Rough times of building and verifying, on the machine of the benchmarks. */
  private static final double NANOS_PER_REDUCER = 120;

  private static final double NANOS_PER_ENTRY = 70;
  private static final double NANOS_PER_PAIR = 0.7;
  private static final double NANOS_PER_INPUT = 400;
  private static final double NANOS_PER_LISTED_PAIR = 150;
  private static final double NANOS_PER_PLANNED_PAIR = 1500;

  /** Each better schema is estimated, so that must not follow its size. */
  private static final int SAMPLED_REDUCERS = 64;

  /** The verifier takes the groups of a longer reducer by the word. */
  private static final int MOST_SCANNED = 400;

  private FinishingTime() {}

  public static long nanos(long reducers, double groupsEach) {
    return (long)
        ((double) reducers
            * (NANOS_PER_REDUCER
                + groupsEach
                    * (NANOS_PER_ENTRY + NANOS_PER_PAIR * Math.min(MOST_SCANNED, groupsEach) / 2)));
  }

  public static long nanos(Instance instance, Schema schema) {
    int count = schema.reducerCount();
    double each =
        IntStream.iterate(0, r -> r < count, r -> r + 1 + count / SAMPLED_REDUCERS)
            .map(r -> schema.groupsOf(r).length)
            .average()
            .orElse(0);
    return nanos(count, each)
        + (long) (NANOS_PER_INPUT * instance.inputCount())
        + forListed(instance, NANOS_PER_LISTED_PAIR);
  }

  /** The time for a first schema and its check, as far as it follows the number of listed pairs. */
  public static long firstOfListed(Instance instance) {
    return forListed(instance, NANOS_PER_PLANNED_PAIR);
  }

  /** Where the kinds are few, so is the work. */
  private static long forListed(Instance instance, double nanosEach) {
    RequiredPairs pairs = instance.pairs();
    return !pairs.isListed() || !pairs.isStored()
        ? 0
        : (long)
            (nanosEach
                * (double) Math.min(pairs.count(), (long) pairs.kindCount() * pairs.kindCount()));
  }
}
