package org.mapschema.core.internal.packing;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.Arrays;

/** Lower bounds on the number of bins. */
public final class BinBounds {
  /** Nine times a size still fits in 63 bits. */
  private static final int MOST_PARTS = 8;

  private BinBounds() {}

  /** The least number of bins that the volume needs, and at least one. */
  public static long byVolume(long total, long binSize) {
    return total == 0 ? 1 : LongMath.divide(total, binSize, CEILING);
  }

  /** The best of three bounds, in linear time, for sizes in decreasing order that each fit. */
  public static long of(long[] descending, long binSize) {
    long total = Arrays.stream(descending).sum();
    if (total <= binSize) {
      return 1;
    }
    return Math.max(martelloToth(descending, binSize, total), byShares(descending, binSize));
  }

  /**
   * Martello and Toth's L2. For a threshold t of at most half a bin, an item above binSize - t
   * shares its bin with no item of t or more; so count it as a full bin and ignore those below t.
   */
  private static long martelloToth(long[] descending, long binSize, long total) {
    long best = byVolume(total, binSize);
    long volume = total;
    int alone = 0;
    for (int i = descending.length - 1; i >= 0 && 2 * descending[i] <= binSize; i--) {
      while (descending[alone] > binSize - descending[i]) {
        volume -= descending[alone++];
      }
      best = Math.max(best, alone + LongMath.divide(volume, binSize, CEILING));
      volume -= descending[i];
    }
    return best;
  }

  /**
   * Give an item j shares if it is larger than j/(k+1) of a bin. A bin then holds at most k shares,
   * since k+1 shares would be larger than the bin.
   */
  private static long byShares(long[] descending, long binSize) {
    long best = 0;
    for (int k = 1; k <= MOST_PARTS; k++) {
      long shares = 0;
      for (int i = 0; i < descending.length && (k + 1) * descending[i] > binSize; i++) {
        shares += ((k + 1) * descending[i] - 1) / binSize;
      }
      best = Math.max(best, LongMath.divide(shares, k, CEILING));
    }
    return best;
  }

  /** False if no item is large enough for {@link #of} to say more than {@link #byVolume}. */
  public static boolean mayExceedVolume(long largest, long binSize) {
    return largest > binSize / (MOST_PARTS + 1);
  }
}
