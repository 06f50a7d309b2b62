package org.mapschema.benchmarks;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Options;
import org.mapschema.core.Statistics;

/**
 * Runs {@code auto} on each of the {@link AblationCases} with each technique off in turn, on one
 * thread for each core. What is measured is the ratio of the value to the lower bound, so that a
 * technique can gain on either side.
 */
final class Ablation {
  private static final String NOISE = "(nothing; other seeds)";

  private final Algorithm auto = Algorithm.named("auto");
  private final Options options;
  private final int seeds;

  /**
   * For each technique and each case that called it, the loss in percent; infinite with no schema.
   */
  private final Table<String, String, Double> losses = HashBasedTable.create();

  private Ablation(Duration limit, int seeds) {
    options = Options.defaults().withThreads(1).withTimeLimit(limit);
    this.seeds = seeds;
  }

  /** Of the cases whose names match. */
  static void print(Duration limit, int seeds, String cases) {
    Ablation ablation = new Ablation(limit, seeds);
    Queue<AblationCases.Case> due = new ConcurrentLinkedQueue<>(AblationCases.all());
    due.removeIf(each -> !each.name().matches(cases));
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            core ->
                Stream.generate(due::poll).takeWhile(Objects::nonNull).forEach(ablation::measure));
    System.out.println("| Off | Cases | Mean loss | Largest loss | On |\n|---|--:|--:|--:|---|");
    Stream.concat(Stream.of(NOISE), ablation.auto.techniques().stream())
        .forEach(ablation::printRow);
  }

  private void measure(AblationCases.Case each) {
    Options own = options.withObjective(each.objective());
    Statistics statistics = new Statistics();
    // The runs that show the noise go first, and so also bear the cost of compiling.
    double otherSeeds = meanRatio(each, own.withStatistics(statistics), seeds);
    double base = meanRatio(each, own.withStatistics(statistics), 0);
    Map<String, Double> found =
        new LinkedHashMap<>(Map.of(NOISE, 100 * Math.abs(otherSeeds / base - 1)));
    statistics.entries().stream()
        .filter(entry -> entry.calls() > 0 && auto.techniques().contains(entry.name()))
        .forEach(
            entry ->
                found.put(
                    entry.name(),
                    100
                        * (meanRatio(each, own.withoutTechniques(List.of(entry.name())), 0) / base
                            - 1)));
    synchronized (losses) {
      found.forEach((name, loss) -> losses.put(name, each.name(), loss));
    }
    System.err.printf(
        Locale.ROOT,
        "%s %.4f %s%n",
        each.name(),
        base,
        Maps.transformValues(found, Ablation::percent));
  }

  private double meanRatio(AblationCases.Case each, Options own, int firstSeed) {
    return IntStream.range(firstSeed, firstSeed + seeds)
        .mapToObj(seed -> auto.solve(each.instance(), own.withSeed(seed)))
        .mapToDouble(
            result ->
                result.schema().isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : (double) result.value() / (double) result.lowerBound())
        .average()
        .orElseThrow();
  }

  private void printRow(String name) {
    Map<String, Double> row = losses.row(name);
    if (!row.isEmpty()) {
      Map.Entry<String, Double> worst =
          Collections.max(row.entrySet(), Map.Entry.comparingByValue());
      double mean =
          row.values().stream()
              .mapToDouble(loss -> loss)
              .filter(Double::isFinite)
              .average()
              .orElse(Double.POSITIVE_INFINITY);
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %s | %s | %s |%n",
          name.equals(NOISE) ? name : "`" + name + "`",
          row.size(),
          percent(mean),
          percent(worst.getValue()),
          worst.getKey());
    }
  }

  private static String percent(double loss) {
    return Double.isFinite(loss) ? String.format(Locale.ROOT, "%.2f%%", loss) : "no schema";
  }
}
