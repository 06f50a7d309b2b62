package org.mapschema.spark.examples;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.mapschema.core.FaultException;

/** Runs the methods of one workload against each other, and prints a table row for each. */
final class Stopwatch {
  private final JavaSparkContext spark;
  private final int rounds;
  private final PrintStream out;

  private record Run(long nanos, Traffic traffic, long answer) {}

  Stopwatch(JavaSparkContext spark, int rounds, PrintStream out) {
    this.spark = spark;
    this.rounds = rounds;
    this.out = out;
  }

  void heading() {
    out.println(
        "\n| Workload | Method | Seconds | Task CPU s | Shuffle MB |\n|---|---|--:|--:|--:|");
  }

  /**
   * The methods take turns, and each is shown by its run of median time.
   *
   * @throws FaultException if their answers differ
   */
  void compare(String workload, Map<String, LongSupplier> methods) {
    Map<String, List<Run>> runs = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      methods.forEach(
          (name, method) ->
              runs.computeIfAbsent(name, unused -> new ArrayList<>()).add(time(method)));
    }
    if (runs.values().stream().flatMap(List::stream).map(Run::answer).distinct().count() > 1) {
      throw new FaultException("the methods disagree on " + workload + ": " + runs);
    }
    runs.forEach(
        (name, all) -> {
          Run median =
              all.stream().sorted(Comparator.comparingLong(Run::nanos)).toList().get(rounds / 2);
          out.printf(
              Locale.ROOT,
              "| %s | %s | %.1f | %.1f | %.1f |%n",
              workload,
              name,
              (double) median.nanos / 1e9,
              (double) median.traffic.cpuNanos() / 1e9,
              (double) median.traffic.shuffledBytes() / 1e6);
        });
  }

  private Run time(LongSupplier method) {
    long[] answerAndNanos = new long[2];
    Traffic traffic =
        Traffic.of(
            spark,
            () -> {
              long start = System.nanoTime();
              answerAndNanos[0] = method.getAsLong();
              answerAndNanos[1] = System.nanoTime() - start;
            });
    return new Run(answerAndNanos[1], traffic, answerAndNanos[0]);
  }
}
