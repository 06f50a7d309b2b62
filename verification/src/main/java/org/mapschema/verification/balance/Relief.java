package org.mapschema.verification.balance;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.BitSet;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;

/**
 * Where dealing leaves a job too long, shorter ones take on further inputs, and some of its pairs
 * with them. The capacity rises only when that fails.
 */
final class Relief {
  /** The capacity rises by this part at first, and by more each time. */
  private static final int FIRST_PART = 100;

  private final Dealing dealing;
  private final Parcels parcels;
  private final long mostWork;
  private final long[] weights;
  private final long[] loads;
  private long capacity;

  private Relief(Dealing dealing, long mostWork) {
    this.dealing = dealing;
    this.mostWork = mostWork;
    parcels = dealing.parcels;
    long[] sizes = parcels.blocks.instance.sizes();
    weights = Arrays.stream(parcels.pieces).mapToLong(piece -> Items.total(sizes, piece)).toArray();
    loads = new long[dealing.work.length];
    for (int piece = 0; piece < weights.length; piece++) {
      for (int job : dealing.holders[piece]) {
        loads[job] += weights[piece];
      }
    }
    capacity = Longs.max(loads);
  }

  /**
   * Leaves no job with more than so many pairs. That must be at least an even share, and a parcel
   * less one pair: a job below the share can then take any parcel, once the capacity is the total.
   * It returns false if that takes more than the given capacity.
   */
  static boolean limit(Dealing dealing, long mostWork, long mostCapacity, Budget budget) {
    return new Relief(dealing, mostWork).run(mostCapacity, budget);
  }

  private boolean run(long mostCapacity, Budget budget) {
    long total = parcels.blocks.instance.totalSize();
    for (int part = FIRST_PART; Longs.max(dealing.work) > mostWork; ) {
      boolean moved = handOver(false) || handOver(true);
      checkState(moved || capacity < total, "no job can take a parcel");
      if (moved) {
        dealing.level();
      }
      if ((!moved || budget.isSpent()) && Longs.max(dealing.work) > mostWork) {
        capacity = Math.min(total, capacity + 1 + capacity / part);
        part = Math.max(1, budget.isSpent() ? part / 2 : part - 2);
      }
      if (capacity > mostCapacity) {
        return false;
      }
    }
    return true;
  }

  /**
   * To jobs that hold one of a parcel's pieces or, if {@code afresh}, once to the idlest that has
   * room.
   */
  private boolean handOver(boolean afresh) {
    int[] idlest =
        afresh
            ? Ints.toArray(
                Lists.reverse(
                    Ints.asList(Items.largestFirst(dealing.work, Items.range(0, loads.length)))))
            : new int[0];
    int next = 0;
    BitSet relieved = new BitSet();
    boolean any = false;
    for (int parcel = 0; parcel < parcels.count(); parcel++) {
      int owner = dealing.owners[parcel];
      if (dealing.work[owner] <= mostWork || relieved.get(owner)) {
        continue;
      }
      int taker = -1;
      if (afresh) {
        for (int i = next; i < idlest.length && taker < 0; i++) {
          taker = canTake(idlest[i], parcel) ? idlest[i] : -1;
          next = taker < 0 ? next : i + 1;
        }
        relieved.set(owner, taker >= 0);
      } else {
        taker = nearest(parcel);
      }
      if (taker >= 0) {
        hold(taker, parcels.firsts[parcel]);
        hold(taker, parcels.seconds[parcel]);
        dealing.move(parcel, taker);
        any = true;
      }
    }
    return any;
  }

  /** Of those that can take it, the job that has the least to add; or -1. */
  private int nearest(int parcel) {
    int best = -1;
    for (int job :
        Ints.concat(
            dealing.holders[parcels.firsts[parcel]], dealing.holders[parcels.seconds[parcel]])) {
      if (canTake(job, parcel)
          && (best < 0
              || (added(job, parcel) == added(best, parcel)
                  ? dealing.work[job] < dealing.work[best]
                  : added(job, parcel) < added(best, parcel)))) {
        best = job;
      }
    }
    return best;
  }

  private boolean canTake(int job, int parcel) {
    return dealing.work[job] + parcels.pairs(parcel) <= mostWork
        && loads[job] + added(job, parcel) <= capacity;
  }

  private long added(int job, int parcel) {
    int first = parcels.firsts[parcel];
    int second = parcels.seconds[parcel];
    return (dealing.holds(job, first) ? 0 : weights[first])
        + (first == second || dealing.holds(job, second) ? 0 : weights[second]);
  }

  private void hold(int job, int piece) {
    if (!dealing.holds(job, piece)) {
      dealing.hold(job, piece);
      loads[job] += weights[piece];
    }
  }
}
