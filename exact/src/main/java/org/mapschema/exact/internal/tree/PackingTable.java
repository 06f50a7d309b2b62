package org.mapschema.exact.internal.tree;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.packing.BinBounds;

/** The fewest copies of an input that can meet a given set of its partners: exact bin packing. */
public final class PackingTable {
  /** Up to so many inputs the packing is exact; beyond, it is bounded by volume. */
  private static final int MOST_EXACT = 20;

  /** A load shares a long with a count of bins. */
  public static final long MOST_CAPACITY = 1L << 55;

  private final Instance instance;
  private final long[] partners;
  private final byte[][] bins;

  /**
   * For a normalised instance of at most 63 inputs. Inputs that {@code stop} cuts off go by volume.
   */
  public PackingTable(Instance instance, BooleanSupplier stop) {
    this.instance = instance;
    int m = instance.inputCount();
    partners = new long[m];
    Arrays.setAll(
        partners,
        i ->
            IntStream.range(0, m)
                .filter(j -> instance.mustMeet(i, j))
                .mapToLong(j -> 1L << j)
                .sum());
    bins = new byte[m <= MOST_EXACT ? m : 0][];
    long[] lastLoad = new long[bins.length == 0 ? 0 : 1 << m];
    Arrays.setAll(bins, i -> stop.getAsBoolean() ? new byte[0] : tabulate(i, lastLoad));
  }

  /** Adds the items in the best order, keeping the fewest bins and then the emptiest last bin. */
  private byte[] tabulate(int input, long[] lastLoad) {
    long[] sizes = instance.sizes();
    long room = instance.room().beside(sizes[input]);
    int all = (int) partners[input];
    byte[] counts = new byte[all + 1];
    lastLoad[0] = room + 1;
    for (int set = -all & all; set != 0; set = (set - all) & all) {
      long best = Long.MAX_VALUE;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int before = set ^ Integer.lowestOneBit(rest);
        long size = sizes[Integer.numberOfTrailingZeros(rest)];
        long load = lastLoad[before] + size;
        best =
            Math.min(
                best, ((long) counts[before] << 56) + (load <= room ? load : (1L << 56) + size));
      }
      counts[set] = (byte) (best >> 56);
      lastLoad[set] = best & ((1L << 56) - 1);
    }
    return counts;
  }

  /** The fewest copies of the input that can meet its partners outside {@code met}. */
  public int copiesBeyond(int input, long met) {
    long unmet = partners[input] & ~met;
    if (bins.length > 0 && bins[input].length > 0) {
      return bins[input][(int) unmet];
    }
    long volume = 0;
    for (long rest = unmet; rest != 0; rest &= rest - 1) {
      volume += instance.size(Long.numberOfTrailingZeros(rest));
    }
    return unmet == 0
        ? 0
        : (int) BinBounds.byVolume(volume, instance.room().beside(instance.size(input)));
  }

  /** Each input's least number of copies, as far as the options let it be used. */
  public int[] leastCopies(Options options) {
    return IntStream.range(0, partners.length)
        .map(i -> options.uses(Technique.COPY_CUTS) ? copiesBeyond(i, 0) : 1)
        .toArray();
  }

  public long partners(int input) {
    return partners[input];
  }
}
