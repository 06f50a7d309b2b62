package org.mapschema.spark.internal;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * A large key of a join that needs no plan, because one side fits in memory. That side is held in a
 * few lanes, and the other streams past it. A streamed record's lane follows from its partition,
 * which neither its order nor its bytes change.
 *
 * @param holdsY whether Y is the side that is held
 * @param firstLane its first lane among those of all keys
 * @param lanes its number of lanes
 * @param batch how many streamed records fit beside the held side
 * @param pairsPerLane the pairs of each lane, on average
 */
record Streaming(boolean holdsY, int firstLane, int lanes, int batch, long pairsPerLane)
    implements Serializable {

  /** A larger batch saves no more overhead. */
  private static final int LARGEST_BATCH = 1024;

  /**
   * Empty if the smaller side does not fit, or a plan would copy less or spread the pairs better.
   */
  static Optional<Streaming> of(
      KeyCounts counts, long capacity, long mostPairs, List<Integer> partitions, int firstLane) {
    int held = counts.size(0) < counts.size(1) ? 0 : 1;
    int streamed = 1 - held;
    long room = capacity - counts.size(held);
    long pairs = counts.pairs(false);
    int lanes =
        (int)
            Math.min(
                partitions.get(streamed),
                pairs <= mostPairs ? 1 : LongMath.divide(2 * pairs, mostPairs, CEILING));
    boolean suits =
        counts.largest(streamed) <= room
            && counts.records(held) * counts.mostInAPartition(streamed) <= mostPairs
            && (lanes == 1 || counts.size(held) <= 2 * (counts.size(streamed) / (lanes - 1)));
    int batch = (int) Math.min(LARGEST_BATCH, room / Math.max(1, counts.largest(streamed)));
    return suits
        ? Optional.of(new Streaming(held == 1, firstLane, lanes, Math.max(1, batch), pairs / lanes))
        : Optional.empty();
  }
}
