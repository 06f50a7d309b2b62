package org.mapschema.benchmarks;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.bounds.Bound;
import org.mapschema.core.bounds.LowerBounds;

/** Sweeps s/q on one list of log-normal sizes, and the number of inputs at one capacity. */
final class Gaps {
  private static final int INPUTS = 3000;
  private static final double LEAST_SPREAD = 1.6;
  private static final double MOST_SPREAD = 100;

  /** The counts at which the planner changes its ways. */
  private static final int[] THRESHOLDS = {2000, 12_000, 20_000};

  private static final double[] THRESHOLD_SPREADS = {6.4, 21, 60};

  private Gaps() {}

  static void print(int points, Duration limit, Path figure) throws IOException {
    Options options = Options.defaults().withTimeLimit(limit);
    Algorithm auto = Algorithm.named("auto");
    long[] sizes = sizes(INPUTS);
    GapPlot plot = new GapPlot(LEAST_SPREAD, MOST_SPREAD);
    double worstRise = 0;
    double meanNow = 0;
    double meanWithout = 0;
    long cheapest = Long.MAX_VALUE;
    for (int point = points - 1; point >= 0; point--) {
      double spread =
          LEAST_SPREAD * Math.pow(MOST_SPREAD / LEAST_SPREAD, point / Math.max(1.0, points - 1));
      Instance instance = atSpread(sizes, spread);
      Result result = auto.solve(instance, options);
      double bound = (double) result.lowerBound();
      double without =
          (double)
              LowerBounds.of(instance).all().stream()
                  .filter(
                      each -> each.objective() == Objective.COST && !each.name().equals("trace"))
                  .mapToLong(Bound::value)
                  .max()
                  .orElseThrow();
      double cost = (double) result.cost();
      plot.add(
          "paper / bound",
          spread,
          (double) Algorithm.named("paper").solve(instance, options).cost() / bound);
      plot.add("auto / bound without trace", spread, cost / without);
      plot.add("auto / bound", spread, cost / bound);
      meanNow += cost / bound / points;
      meanWithout += cost / without / points;
      worstRise = Math.max(worstRise, cost / (double) cheapest - 1);
      cheapest = Math.min(cheapest, result.cost());
    }
    Files.writeString(figure, plot.svg());
    System.out.printf(
        Locale.ROOT,
        "auto / bound: mean %.4f, and %.4f without the trace bound%n",
        meanNow,
        meanWithout);
    System.out.printf(
        Locale.ROOT, "the most by which a larger capacity cost more: %.2f%%%n", 100 * worstRise);
    for (int count : Arrays.copyOf(THRESHOLDS, Math.min(THRESHOLDS.length, points))) {
      StringJoiner steps = new StringJoiner(", ");
      for (double spread :
          Arrays.copyOf(THRESHOLD_SPREADS, Math.min(THRESHOLD_SPREADS.length, points))) {
        Instance more = atSpread(sizes(count + 1), spread);
        double ratio =
            ratio(auto.solve(more, options))
                / ratio(auto.solve(Instance.a2a(more.capacity(), sizes(count)), options));
        steps.add(String.format(Locale.ROOT, "%+.2f%% at s/q = %s", 100 * (ratio - 1), spread));
      }
      System.out.printf(Locale.ROOT, "input %d changes auto / bound by %s%n", count + 1, steps);
    }
  }

  private static double ratio(Result result) {
    return (double) result.cost() / (double) result.lowerBound();
  }

  private static long[] sizes(int count) {
    return logNormal(count, new Random(0));
  }

  static long[] logNormal(int count, Random random) {
    return LongStream.generate(
            () -> Math.min(3000, 1 + (long) Math.exp(5.5 + 0.8 * random.nextGaussian())))
        .limit(count)
        .toArray();
  }

  static Instance atSpread(long[] sizes, double spread) {
    return Instance.a2a(
        Math.max(2 * Longs.max(sizes), (long) ((double) Arrays.stream(sizes).sum() / spread)),
        sizes);
  }
}
