package org.mapschema.exact.internal.pricing;

import static java.math.RoundingMode.CEILING;
import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.exact.internal.ortools.CoveringLp;

/**
 * Gilmore and Gomory's bound for bin packing. Give each kind of item a price; if no bin can be
 * worth more than W, the items need at least their total price over W bins.
 */
final class PackingPrices {

  /** Prices are rounded down to multiples of its inverse, far finer than the solver's tolerance. */
  private static final long SCALE = 1L << 30;

  /** Cells of the knapsack table, which is filled anew in each round. */
  private static final long MOST_TABLE = 12_000_000;

  /** Rows of the linear program, which is solved anew in each round. */
  static final int MOST_KINDS = 600;

  /** The distinct sizes, largest first, and how many items have each. */
  final long[] sizes;

  final int[] demands;
  final long binSize;
  private final int[] coarseSizes;
  private final int coarseBin;

  /** The most that the kinds from k on are worth in each amount of room. */
  private final long[][] worth;

  private long[] prices;

  PackingPrices(long[] descending, long binSize) {
    this.binSize = binSize;
    sizes = Arrays.stream(descending).distinct().toArray();
    Map<Long, Long> counts =
        Arrays.stream(descending)
            .boxed()
            .collect(Collectors.groupingBy(size -> size, Collectors.counting()));
    demands =
        Arrays.stream(sizes)
            .mapToInt(size -> requireNonNull(counts.get(size)).intValue())
            .toArray();
    // Rounding sizes and the bin down alike lets no fewer fillings fit, so the bound stays true.
    long divisor =
        LongMath.divide(
            binSize + 1,
            Math.min(
                MOST_TABLE / sizes.length, Runtime.getRuntime().maxMemory() / 64 / sizes.length),
            CEILING);
    coarseSizes = Arrays.stream(sizes).mapToInt(size -> (int) (size / divisor)).toArray();
    coarseBin = (int) (binSize / divisor);
    worth = new long[sizes.length + 1][coarseBin + 1];
    prices = new long[sizes.length];
  }

  /** A lower bound on the bins. It stops early once the bound cannot get above {@code known}. */
  long bound(long known, List<int[]> firstBins, BooleanSupplier stop) {

    long bound = 0;
    try (CoveringLp lp = new CoveringLp(Arrays.stream(demands).asDoubleStream().toArray(), 1)) {
      firstBins.forEach(bin -> add(lp, bin));
      for (Optional<double[]> duals = lp.duals(stop); duals.isPresent(); duals = lp.duals(stop)) {
        usePrices(
            Arrays.stream(duals.get())
                .mapToLong(dual -> (long) (Math.min(1, dual) * SCALE))
                .toArray());
        bound = Math.max(bound, LongMath.divide(totalPrice(), Math.max(1, mostWorth()), CEILING));

        if (mostWorth() <= SCALE + 64
            || lp.value() <= (double) known - 1e-6
            || bound > Math.max(known, (long) (lp.value() - 1e-6))) {
          break;
        }
        for (int kind = 0; kind < sizes.length; kind++) {
          if (coarseSizes[kind] <= coarseBin
              && worth[kind][coarseBin] > Math.max(SCALE, worth[kind + 1][coarseBin])) {
            add(lp, dearestBin(kind));
          }
        }
      }
    }

    return bound;
  }

  /**
   * Every full bin that a packing into so many bins can use, as kinds; empty if there are more than
   * {@code limit}. The bins' shortfalls from W sum to at most {@code bins} W minus the total price,
   * so no single shortfall is larger. A full bin is one to which no item can be added.
   */
  Optional<List<int[]>> usableBins(long bins, int limit) {
    List<int[]> found = new ArrayList<>();
    long needed = mostWorth() - (Math.multiplyExact(bins, mostWorth()) - totalPrice());
    long[] visitsLeft = {200L * limit};
    boolean complete =
        Arrays.stream(demands).sum() < 5000
            && extend(
                0,
                binSize,
                coarseBin,
                needed,
                Long.MAX_VALUE,
                new ArrayDeque<>(),
                found,
                limit,
                visitsLeft);
    return complete ? Optional.of(found) : Optional.empty();
  }

  private boolean extend(
      int kind,
      long room,
      int coarseRoom,
      long needed,
      long smallestLeftOut,
      Deque<Integer> bin,
      List<int[]> found,
      int limit,
      long[] visitsLeft) {
    if (worth[kind][coarseRoom] < needed) {
      return true;
    }
    if (kind == sizes.length || room < sizes[sizes.length - 1]) {
      if (smallestLeftOut > room && needed <= 0) {
        found.add(Ints.toArray(bin));
      }
      return found.size() <= limit;
    }
    boolean complete = --visitsLeft[0] > 0;
    int before = bin.size();
    for (int count = 0;
        complete && count <= demands[kind] && count * sizes[kind] <= room;
        count++) {
      complete =
          extend(
              kind + 1,
              room - count * sizes[kind],
              coarseRoom - count * coarseSizes[kind],
              needed - count * prices[kind],
              count < demands[kind] ? sizes[kind] : smallestLeftOut,
              bin,
              found,
              limit,
              visitsLeft);
      bin.push(kind);
    }
    while (bin.size() > before) {
      bin.pop();
    }
    return complete;
  }

  private long mostWorth() {
    return worth[0][coarseBin];
  }

  private long totalPrice() {
    return IntStream.range(0, sizes.length).mapToLong(kind -> prices[kind] * demands[kind]).sum();
  }

  /** A bounded knapsack, with each kind's demand split into powers of two. */
  private void usePrices(long[] newPrices) {
    prices = newPrices;
    for (int kind = sizes.length - 1; kind >= 0; kind--) {
      long[] row = worth[kind];
      System.arraycopy(worth[kind + 1], 0, row, 0, row.length);
      long left = prices[kind] == 0 ? 0 : Math.min(demands[kind], binSize / sizes[kind]);
      for (long count = 1; left > 0; left -= count, count = Math.min(2 * count, left)) {
        int size = (int) (count * coarseSizes[kind]);
        long price = count * prices[kind];
        for (int room = coarseBin; room >= size; room--) {
          row[room] = Math.max(row[room], row[room - size] + price);
        }
      }
    }
  }

  private int[] dearestBin(int firstKind) {
    IntStream.Builder bin = IntStream.builder();
    int room = coarseBin;
    for (int kind = firstKind; kind < sizes.length; kind++) {
      for (long wanted = worth[kind][room];
          worth[kind + 1][room] < wanted;
          wanted -= prices[kind]) {
        room -= coarseSizes[kind];
        bin.add(kind);
      }
    }
    return bin.build().toArray();
  }

  private static void add(CoveringLp lp, int[] bin) {
    Map<Integer, Double> counts = new HashMap<>();
    Arrays.stream(bin).forEach(kind -> counts.merge(kind, 1.0, Double::sum));
    lp.addColumn(1, counts);
  }

  /** Bins of positions in the descending list, as bins of kinds. */
  List<int[]> asKinds(int[][] bins) {
    int[] kindOf =
        IntStream.range(0, sizes.length)
            .flatMap(kind -> IntStream.range(0, demands[kind]).map(unused -> kind))
            .toArray();
    return Arrays.stream(bins).map(bin -> Items.pick(kindOf, bin)).toList();
  }

  /** Bins of kinds that hold at least the demands, as bins of positions in the descending list. */
  int[][] asPositions(List<int[]> bins) {
    int[] next = new int[sizes.length + 1];
    for (int kind = 0; kind < sizes.length; kind++) {
      next[kind + 1] = next[kind] + demands[kind];
    }
    int[] end = Arrays.copyOfRange(next, 1, next.length);
    return bins.stream()
        .map(
            bin ->
                Arrays.stream(bin)
                    .map(kind -> next[kind] < end[kind] ? next[kind]++ : -1)
                    .filter(item -> item >= 0)
                    .toArray())
        .toArray(int[][]::new);
  }
}
