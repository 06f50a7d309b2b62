package org.mapschema.exact.internal.columns;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
import org.mapschema.core.internal.Items;
import org.mapschema.core.internal.Search;
import org.mapschema.exact.internal.Scope;
import org.mapschema.exact.internal.ortools.CoveringLp;

/**
 * The set-cover relaxation of {@link Kinds}, by column generation. Each meeting of two kinds, and
 * each copy of a kind, gets a price. If no reducer earns more than V above its own cost, a schema
 * of b reducers costs at least the price of everything that is required, less bV.
 */
public final class PairPrices {
  private static final int[] KINDS_PER_SIDE = {6, 12, 20, 32};
  private static final int MOST_FILLINGS = 150_000;
  private static final int COLUMNS_PER_ROUND = 150;

  private final Search search;
  private final Kinds kinds;
  private final List<int[]> fillings;
  private final int n;

  /**
   * Row {@code a * n + b}, for a at most b, counts meetings; row {@code n * n + a} counts copies.
   */
  private final BigInteger[] required;

  private final long scale;
  private final long[] prices;

  private record Column(int filling, long xGrains, long yGrains, long profit) {}

  private PairPrices(Search search, Kinds kinds, List<int[]> fillings) {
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
              a == b && a >= Kinds.GRAINS
                  ? count.multiply(count.subtract(BigInteger.ONE)).shiftRight(1)
                  : count.multiply(BigInteger.valueOf(kinds.counts[b]));
        }
      }
    }
    scale = (1L << 50) / cost(kinds.capacity);
    prices = new long[required.length];
  }

  /** Raises the bound with ever finer kinds. {@code leastCopies} must be true lower bounds. */
  public static void raiseBound(Search search, long[] leastCopies, BooleanSupplier stop) {
    long q = search.instance().capacity();
    Set<List<Long>> tried = new HashSet<>();
    for (int perSide : KINDS_PER_SIDE) {
      for (int share : new int[] {Integer.MAX_VALUE, 24, 16, 12, 9, 7, 5, 4}) {
        if (stop.getAsBoolean()) {
          return;
        }
        Kinds kinds = new Kinds(search.instance(), leastCopies, perSide, q / share);
        Optional<List<int[]>> fillings = kinds.fillings(MOST_FILLINGS);
        if (fillings.isPresent()) {
          if (kinds.sizes.length > Kinds.GRAINS && tried.add(Longs.asList(kinds.sizes))) {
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
        Math.max(1, (double) search.cutoff() / (double) cost(search.instance().capacity()));
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    try (CoveringLp lp = new CoveringLp(ones, 2)) {
      for (Optional<double[]> duals = lp.duals(stop); duals.isPresent(); duals = lp.duals(stop)) {
        for (int r = 0; r < rows.length; r++) {
          prices[rows[r]] =
              (long)
                  (duals.get()[r]
                      * reducers
                      * (double) (scale * cost(kinds.capacity))
                      / required[rows[r]].doubleValue());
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
            .multiply(
                BigInteger.valueOf(-new Scope(search.instance(), search.options(), most).slots()));
    for (int row = 0; row < required.length; row++) {
      total = total.add(required[row].multiply(BigInteger.valueOf(prices[row])));
    }
    BigInteger bound =
        BigIntegerMath.divide(total, BigInteger.valueOf(scale), CEILING)
            .multiply(BigInteger.valueOf(search.objective() == Objective.COST ? kinds.unit : 1));
    // A profit that saturated is not the true one, so that round proves nothing.
    if (mostProfit < Long.MAX_VALUE / 2 && bound.signum() > 0) {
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
    for (int f = 0; f < fillings.size(); f++) {
      long room = kinds.capacity - Items.total(kinds.sizes, fillings.get(f));
      Column top = priced(f, 0, 0);
      Column allY = kinds.counts[1] > 0 ? priced(f, 0, room) : top;
      Column allX = kinds.counts[0] > 0 ? priced(f, room, 0) : top;
      List<Column> options = new ArrayList<>(List.of(top, allY, allX));
      if (prices[1] > 0 && room > 0) {
        long peak = Longs.constrainToRange(peak(allX.profit, allY.profit, room), 0, room - 1);
        options.add(priced(f, peak, room - peak));
        options.add(priced(f, peak + 1, room - peak - 1));
      }
      best.add(Collections.max(options, best.comparator()));
      if (best.size() > COLUMNS_PER_ROUND) {
        best.remove();
      }
    }
    return best.stream()
        .filter(column -> column.profit > 0)
        .sorted(Comparator.comparingLong(Column::profit).reversed())
        .toList();
  }

  /**
   * With x grains of X, the profit is the line between the two ends plus price times x (room - x).
   */
  private long peak(long allX, long allY, long room) {
    BigInteger curvature = BigInteger.valueOf(prices[1]).multiply(BigInteger.valueOf(room));
    return BigInteger.valueOf(allX)
        .subtract(BigInteger.valueOf(allY))
        .add(curvature.multiply(BigInteger.valueOf(room)))
        .divide(curvature.shiftLeft(1))
        .longValue();
  }

  private Column priced(int filling, long xGrains, long yGrains) {
    Column column = new Column(filling, xGrains, yGrains, 0);
    long[] income = {0};
    forEachTerm(
        column,
        (row, amount) ->
            income[0] =
                LongMath.saturatedAdd(income[0], LongMath.saturatedMultiply(prices[row], amount)));
    return new Column(filling, xGrains, yGrains, income[0] - scale * cost(load(column)));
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
