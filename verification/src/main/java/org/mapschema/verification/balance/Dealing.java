package org.mapschema.verification.balance;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.BitSet;
import org.mapschema.core.internal.arrays.Items;

/** Gives each parcel to one of the jobs that hold both its pieces, so that their work is even. */
final class Dealing {
  /** Jobs that differ by less than this part of the mean are left alone, which saves tasks. */
  private static final int NEAR_PART = 100;

  private static final int MOST_SWEEPS = 30;

  final Parcels parcels;
  final int[] owners;

  /** For each job, its pairs. */
  final long[] work;

  /** For each piece, the jobs that hold it, ascending. */
  final int[][] holders;

  /** The parcels that only one job was seen to hold, and the pieces that have gained one since. */
  private final BitSet fixed = new BitSet();

  private final BitSet spread = new BitSet();

  /** With so many jobs, of which those beyond the schema's hold nothing yet. */
  Dealing(Parcels parcels, int jobs) {
    this.parcels = parcels;
    owners = new int[parcels.count()];
    work = new long[jobs];
    holders =
        Arrays.stream(parcels.blockOf)
            .mapToObj(block -> parcels.blocks.reducers[block])
            .toArray(int[][]::new);
    for (int parcel = 0; parcel < owners.length; parcel++) {
      if (parcels.continues(parcel)) {
        owners[parcel] = owners[parcel - 1];
        fixed.set(parcel, fixed.get(parcel - 1));
      } else {
        owners[parcel] = idlestHolder(parcel);
      }
      work[owners[parcel]] += parcels.pairs(parcel);
    }
    level();
  }

  /** Moves parcels to idler jobs for as long as that helps. */
  void level() {
    long near = parcels.blocks.instance.pairCount() / work.length / NEAR_PART;
    for (int parcel = 0; !spread.isEmpty() && parcel < owners.length; parcel++) {
      if (spread.get(parcels.firsts[parcel]) || spread.get(parcels.seconds[parcel])) {
        fixed.clear(parcel);
      }
    }
    spread.clear();
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      long least = Longs.min(work);
      for (int parcel = fixed.nextClearBit(0);
          parcel < owners.length;
          parcel = fixed.nextClearBit(parcel + 1)) {
        long below = work[owners[parcel]] - parcels.pairs(parcel) - near;
        int idlest = least < below ? idlestHolder(parcel) : owners[parcel];
        if (work[idlest] < below) {
          move(parcel, idlest);
          moved = true;
        }
      }
    }
  }

  /** Also notes whether there is only one. */
  private int idlestHolder(int parcel) {
    int[] first = holders[parcels.firsts[parcel]];
    int[] second = holders[parcels.seconds[parcel]];
    int[] few = first.length <= second.length ? first : second;
    int[] many = first.length <= second.length ? second : first;
    // A hub may be in every job.
    boolean seeks = many.length > 8 * few.length;
    int idlest = -1;
    int count = 0;
    int at = 0;
    for (int job : few) {
      at = seeks ? Math.max(0, Arrays.binarySearch(many, job)) : at;
      while (!seeks && at + 1 < many.length && many[at] < job) {
        at++;
      }
      if (many[at] == job) {
        count++;
        idlest = idlest < 0 || work[job] < work[idlest] ? job : idlest;
      }
    }
    fixed.set(parcel, count == 1);
    return idlest;
  }

  boolean holds(int job, int piece) {
    return Arrays.binarySearch(holders[piece], job) >= 0;
  }

  void hold(int job, int piece) {
    holders[piece] = Items.sortedSet(Ints.concat(holders[piece], new int[] {job}));
    spread.set(piece);
  }

  void move(int parcel, int job) {
    work[owners[parcel]] -= parcels.pairs(parcel);
    work[job] += parcels.pairs(parcel);
    owners[parcel] = job;
  }

  /** The parcels of each job that has any. */
  int[][] byJob() {
    return Arrays.stream(Items.byBin(Items.range(0, owners.length), owners, work.length))
        .filter(job -> job.length > 0)
        .toArray(int[][]::new);
  }
}
