package org.mapschema.heuristics.internal.construct;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.packing.BinBounds;

/**
 * Bin packing beyond first fit. It spreads one bin over the others and then works the overload off
 * by trading up to two items of an overloaded bin for up to two of another. A bin that stays
 * overloaded gains weight until its overload moves on.
 */
public final class Repacking {
  private static final int NONE = -1;

  /** Of a longer bin, only so many items are tried in one step. */
  private static final int WINDOW = 8;

  private static final int MOST_BINS_TRIED = 64;

  /** Together they are cheaper than the step that they follow. */
  private static final int SHUFFLES = 10;

  private final long[] sizes;
  private final long binSize;
  private final SplittableRandom random;
  private final Bundles outgoing = new Bundles();
  private final Bundles incoming = new Bundles();
  private int[][] best;
  private int[][] members = {};
  private int[] counts = {};
  private long[] loads = {};
  private int[] weights = {};
  private int overloaded;

  private long work;

  /** The sets of up to two items from a window of a bin. The first is empty. */
  private final class Bundles {
    final long[] totals = new long[1 + WINDOW * (WINDOW + 1) / 2];
    final int[] firsts = new int[totals.length];
    final int[] seconds = new int[totals.length];
    int count;

    void fill(int bin) {
      int from = counts[bin] > WINDOW ? random.nextInt(counts[bin] - WINDOW + 1) : 0;
      count = 0;
      add(NONE, NONE);
      for (int i = from; i < Math.min(counts[bin], from + WINDOW); i++) {
        for (int j = from; j <= i; j++) {
          add(members[bin][i], j == i ? NONE : members[bin][j]);
        }
      }
    }

    private void add(int first, int second) {
      firsts[count] = first;
      seconds[count] = second;
      totals[count++] = (first == NONE ? 0 : sizes[first]) + (second == NONE ? 0 : sizes[second]);
    }
  }

  /** Starts from first fit decreasing. */
  public Repacking(long[] allSizes, int[] largestFirst, long binSize, SplittableRandom random) {
    sizes = Arrays.stream(largestFirst).mapToLong(item -> allSizes[item]).toArray();
    this.binSize = binSize;
    this.random = random;
    best = UnpackedItems.pack(sizes, Items.range(0, sizes.length), binSize);
  }

  /** The best packing so far, as positions in the list of items. */
  public int[][] best() {
    return best;
  }

  /** The number of bins that no packing goes below. */
  public long lowerBound() {
    return BinBounds.of(sizes, binSize);
  }

  /**
   * Searches until {@code enough} bins are reached, or the work or the steps are spent. Returns the
   * steps made.
   */
  public long improve(long enough, long moreWork, long stepLimit) {
    long steps = 0;
    for (long end = work + moreWork;
        best.length > Math.max(2, enough) && work < end && steps < stepLimit;
        steps++) {
      if (overloaded == 0) {
        spreadLightestBin();
      } else {
        relieve();
        shuffle();
      }
      if (overloaded == 0) {
        best =
            IntStream.range(0, counts.length)
                .filter(bin -> counts[bin] > 0)
                .mapToObj(bin -> Arrays.copyOf(members[bin], counts[bin]))
                .toArray(int[][]::new);
      }
    }
    return steps;
  }

  private void spreadLightestBin() {
    int[][] bins =
        Arrays.stream(best)
            .sorted(Comparator.comparingLong(bin -> -Items.total(sizes, bin)))
            .map(int[]::clone)
            .toArray(int[][]::new);
    members = Arrays.copyOf(bins, bins.length - 1);
    counts = Arrays.stream(members).mapToInt(bin -> bin.length).toArray();
    loads = Arrays.stream(members).mapToLong(bin -> Items.total(sizes, bin)).toArray();
    weights = new int[members.length];
    Arrays.fill(weights, 1);
    int[] spread = bins[members.length];
    for (int i = 0; i < spread.length; i++) {
      put(spread[i], members.length - 1 - i % members.length);
    }
    work += 10L * sizes.length;
  }

  private void relieve() {
    int from = random.nextInt(loads.length);
    for (; loads[from] <= binSize; work++) {
      from = from + 1 < loads.length ? from + 1 : 0;
    }
    outgoing.fill(from);
    long excess = loads[from] - binSize;
    double bestGain = 0;
    int bestBin = NONE;
    int bestOut = 0;
    int bestFirst = NONE;
    int bestSecond = NONE;
    for (int tried = 0; tried < Math.min(MOST_BINS_TRIED, loads.length); tried++) {
      int to = random.nextInt(loads.length);
      if (to == from) {
        continue;
      }
      incoming.fill(to);
      long room = Math.max(0, binSize - loads[to]);
      work += 10L + (long) outgoing.count * incoming.count;
      for (int out = 1; out < outgoing.count; out++) {
        for (int in = 0; in < incoming.count; in++) {
          long shift = outgoing.totals[out] - incoming.totals[in];
          double gain =
              weights[from] * (double) Math.min(shift, excess)
                  - weights[to] * (double) Math.max(0, shift - room);
          if (gain >= bestGain && shift > 0) {
            bestGain = gain;
            bestBin = to;
            bestOut = out;
            bestFirst = incoming.firsts[in];
            bestSecond = incoming.seconds[in];
          }
        }
      }
    }
    if (bestBin == NONE) {
      weights[from]++;
    } else {
      trade(from, bestOut, bestBin, bestFirst, bestSecond);
    }
  }

  /** Makes a random trade that overloads nothing, so that the slack keeps moving. */
  private void shuffle() {
    for (int round = 0; round < SHUFFLES; round++) {
      int from = random.nextInt(loads.length);
      int to = random.nextInt(loads.length);
      outgoing.fill(from);
      incoming.fill(to);
      int out = random.nextInt(outgoing.count);
      work += 20L + incoming.count;
      for (int in = 0; in < incoming.count && from != to; in++) {
        long shift = outgoing.totals[out] - incoming.totals[in];
        if (shift <= Math.max(0, binSize - loads[to])
            && -shift <= Math.max(0, binSize - loads[from])
            && out + in > 0) {
          trade(from, out, to, incoming.firsts[in], incoming.seconds[in]);
          break;
        }
      }
    }
  }

  private void trade(int from, int out, int to, int firstIn, int secondIn) {
    transfer(outgoing.firsts[out], from, to);
    transfer(outgoing.seconds[out], from, to);
    transfer(firstIn, to, from);
    transfer(secondIn, to, from);
  }

  private void transfer(int item, int from, int to) {
    if (item != NONE) {
      members[from][Ints.indexOf(members[from], item)] = members[from][--counts[from]];
      changeLoad(from, -sizes[item]);
      put(item, to);
    }
  }

  private void put(int item, int bin) {
    members[bin] = Ints.ensureCapacity(members[bin], counts[bin] + 1, 8);
    members[bin][counts[bin]++] = item;
    changeLoad(bin, sizes[item]);
  }

  private void changeLoad(int bin, long change) {
    overloaded -= loads[bin] > binSize ? 1 : 0;
    loads[bin] += change;
    overloaded += loads[bin] > binSize ? 1 : 0;
  }
}
