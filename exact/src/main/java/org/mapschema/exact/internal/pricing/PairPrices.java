package org.mapschema.exact.internal.pricing;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.SlotBound;
import org.mapschema.exact.internal.ortools.CoveringLp;

/**
 * The set-cover relaxation of {@link SizeClasses}, by column generation. Each meeting of two kinds,
 * and each copy of a kind, gets a price. If no reducer earns more than V above its own cost, a
 * schema of b reducers costs at least the price of everything that is required, less bV.
 */
public final class PairPrices {

  /** Coarse first, so that a run that is cut short has a bound. */
  private static final int[] KINDS_PER_SIDE = {4, 8, 12, 18, 26, 36};

  /** All fillings are priced in each round. */
  private static final int FILLINGS_PER_KIND = 8000;

  /** Adding many at once saves rounds; adding all would slow the solver. */
  private static final int COLUMNS_PER_ROUND = 150;

  private final SearchContext search;
  private final SizeClasses kinds;
  private final List<int[]> fillings;
  private final int n;

  /**
   * Row {@code a * n + b}, for a at most b, counts meetings; row {@code n * n + a} counts copies.
   */
  private final BigInteger[] required;

  private final long scale;
  private final long[] prices;

  private record Column(int filling, long xGrains, long yGrains, long profit) {}

  private PairPrices(SearchContext search, SizeClasses kinds, List<int[]> fillings) {
    this.search = search;
    this.kinds = kinds;
    this.fillings = fillings;
    n = kinds.sizes.length;
    required = new BigInteger[n * n + n];
    Arrays.fill(required, BigInteger.ZERO);
    for (int a = 0; a < n; a++) {
      required[n * n + a] = BigInteger.valueOf(kinds.copies[a]);
      for (int b = a; b < n; b++) {
        BigInteger count = BigInteger.valueOf(kinds.counts[a]);
        if (kinds.mustMeet(a, b)) {
          // Grains are counted in ordered pairs, each also with itself, which keeps a square.
          required[a * n + b] =
              a == b && a >= SizeClasses.GRAINS
                  ? count.multiply(count.subtract(BigInteger.ONE)).shiftRight(1)
                  : count.multiply(BigInteger.valueOf(kinds.counts[b]));
        }
      }
    }
    scale = (1L << 50) / cost(kinds.capacity);
    prices = new long[required.length];
  }

  /** Raises the bound with ever finer kinds. {@code leastCopies} must be true lower bounds. */
  public static void raiseBound(SearchContext search, long[] leastCopies, BooleanSupplier stop) {
    long q = search.instance().room().common();
    Set<List<Long>> tried = new HashSet<>();
    for (int perSide : KINDS_PER_SIDE) {
      for (int share : new int[] {Integer.MAX_VALUE, 24, 16, 12, 9, 7, 5, 4}) {
        if (stop.getAsBoolean()) {
          return;
        }
        SizeClasses kinds = new SizeClasses(search.instance(), leastCopies, perSide, q / share);
        Optional<List<int[]>> fillings = kinds.fillings(FILLINGS_PER_KIND * perSide);
        if (fillings.isPresent()) {
          if (kinds.sizes.length > SizeClasses.GRAINS && tried.add(Longs.asList(kinds.sizes))) {
            new PairPrices(search, kinds, fillings.get()).generate(stop);
          }
          break;
        }
      }
    }
  }

  private void generate(BooleanSupplier stop) {
    int[] rows =
        IntStream.range(0, required.length).filter(row -> required[row].signum() > 0).toArray();
    // Rows are scaled to a demand of 1, and columns to about the number of reducers.
    double reducers =
        Math.max(1, (double) search.cutoff() / (double) cost(search.instance().room().common()));
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    try (CoveringLp lp = new CoveringLp(ones, 2)) {
      for (Optional<double[]> duals = lp.duals(stop); duals.isPresent(); duals = lp.duals(stop)) {
        for (int r = 0; r < rows.length; r++) {
          prices[rows[r]] =
              Math.min(
                  mostPrice(rows[r]),
                  (long)
                      (duals.get()[r]
                          * reducers
                          * (double) (scale * cost(kinds.capacity))
                          / required[rows[r]].doubleValue()));
        }
        List<Column> columns = mostProfitable();
        raise(columns.isEmpty() ? 0 : columns.get(0).profit);
        if (columns.isEmpty() || columns.get(0).profit < 1L << 30) {
          return;
        }
        for (Column column : columns) {
          Map<Integer, Double> coefficients = new HashMap<>();
          forEachTerm(
              column,
              (row, amount) -> {
                int r = Arrays.binarySearch(rows, row);
                if (r >= 0 && amount > 0) {
                  coefficients.merge(
                      r, (double) amount * reducers / required[row].doubleValue(), Double::sum);
                }
              });
          lp.addColumn((double) cost(load(column)) / (double) cost(kinds.capacity), coefficients);
        }
      }
    }
  }

  private void raise(long mostProfit) {
    long most = search.cutoff() - 1;
    BigInteger total =
        BigInteger.valueOf(mostProfit)
            .multiply(BigInteger.valueOf(-SlotBound.of(search.instance(), search.options(), most)));
    for (int row = 0; row < required.length; row++) {
      total = total.add(required[row].multiply(BigInteger.valueOf(prices[row])));
    }
    BigInteger bound =
        BigIntegerMath.divide(total, BigInteger.valueOf(scale), CEILING)
            .multiply(BigInteger.valueOf(search.objective() == Objective.COST ? kinds.unit : 1));

    if (bound.signum() > 0) {
      search.raise(
          bound.min(BigInteger.valueOf(most + 1)).longValueExact(),
          Proof.solver("column-generation"));
    }
  }

  /**
   * Profit is convex in the grains of one side, and bilinear in those of both. So it peaks with no
   * grains, or with the reducer full: at an end of that line, or beside the top of its parabola.
   */
  private List<Column> mostProfitable() {
    PriorityQueue<Column> best = new PriorityQueue<>(Comparator.comparingLong(Column::profit));
    long grainCost = search.objective() == Objective.COST ? scale : 0;
    for (int f = 0; f < fillings.size(); f++) {
      int[] cores = fillings.get(f);
      long load = Items.total(kinds.sizes, cores);
      long room = kinds.capacity - load;
      long base = -scale * cost(load);
      long perX = prices[n * n] - grainCost;
      long perY = prices[n * n + 1] - grainCost;
      for (int i = 0; i < cores.length; i++) {
        base += prices[n * n + cores[i]];
        perX += prices[cores[i]];
        perY += prices[n + cores[i]];
        for (int j = 0; j < i; j++) {
          base += prices[cores[j] * n + cores[i]];
        }
      }
      long peak = prices[1] == 0 ? 0 : Math.floorDiv(perX - perY + prices[1] * room, 2 * prices[1]);
      Column top = new Column(f, 0, 0, base);
      for (long wanted : new long[] {0, peak, peak + 1, room}) {
        long x = Longs.constrainToRange(wanted, 0, kinds.counts[0] > 0 ? room : 0);
        long y = kinds.counts[1] > 0 ? room - x : 0;
        long profit = base + x * perX + y * perY + x * y * prices[1] + y * y * prices[n + 1];
        top = profit > top.profit ? new Column(f, x, y, profit) : top;
      }
      if (top.profit > (best.size() < COLUMNS_PER_ROUND ? 0 : best.element().profit)
          && best.add(top)
          && best.size() > COLUMNS_PER_ROUND) {
        best.remove();
      }
    }
    return best.stream().sorted(Comparator.comparingLong(Column::profit).reversed()).toList();
  }

  /** Any prices are valid, and these keep the at most 700 terms of a profit within 63 bits. */
  private long mostPrice(int row) {
    int grains =
        row >= n * n
            ? (row - n * n < SizeClasses.GRAINS ? 1 : 0)
            : (row / n < SizeClasses.GRAINS ? 1 : 0) + (row % n < SizeClasses.GRAINS ? 1 : 0);
    return (1L << 53) / LongMath.pow(kinds.capacity, grains);
  }

  private interface Term {
    void accept(int row, long amount);
  }

  private void forEachTerm(Column column, Term term) {
    int[] cores = fillings.get(column.filling);
    for (int i = 0; i < cores.length; i++) {
      term.accept(n * n + cores[i], 1);
      term.accept(cores[i], column.xGrains);
      term.accept(n + cores[i], column.yGrains);
      for (int j = 0; j < i; j++) {
        term.accept(cores[j] * n + cores[i], 1);
      }
    }
    term.accept(n * n, column.xGrains);
    term.accept(n * n + 1, column.yGrains);
    term.accept(1, column.xGrains * column.yGrains);
    term.accept(n + 1, column.yGrains * column.yGrains);
  }

  private long load(Column column) {
    return Items.total(kinds.sizes, fillings.get(column.filling)) + column.xGrains + column.yGrains;
  }

  private long cost(long load) {
    return search.objective() == Objective.COST ? load : 1;
  }
}
