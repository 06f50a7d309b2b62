package org.mapschema.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Formulation;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.core.Technique;

/** Times each way to prove each case. */
final class Solvers {
  private record Method(String name, String algorithm, Options options) {}

  private Solvers() {}

  static void print(String file, Duration limit) throws IOException {
    Map<String, Instance> cases = Cases.read(file);
    Options options = Options.defaults().withThreads(1).withTimeLimit(limit);
    Options bare =
        options.without(
            Technique.WARM_START, Technique.BOUNDS, Technique.ROOM_CUTS, Technique.TWIN_ORDER);
    List<Method> methods =
        List.of(
            new Method("auto", "auto", options),
            new Method("cp-sat", "cp-sat", options),
            new Method("ilp", "ilp", options),
            new Method("choco", "choco", options),
            new Method("plain set cover", "ilp", bare.withFormulation(Formulation.SET_COVER)),
            new Method(
                "textbook",
                "cp-sat",
                bare.without(Technique.COPY_CUTS).withFormulation(Formulation.ASSIGNMENT)));
    // Loading the native libraries is not part of any one case.
    methods.forEach(method -> run(method, Instance.a2a(11, 5, 4, 3, 3, 2)));
    List<List<Optional<Duration>>> columns = new ArrayList<>();
    for (Method method : methods) {
      columns.add(inParallel(List.copyOf(cases.values()), instance -> run(method, instance)));
      System.err.println(method.name + " is done");
    }
    System.out.println(
        "| Case | "
            + methods.stream().map(Method::name).collect(Collectors.joining(" | "))
            + " |\n|---|"
            + "--:|".repeat(methods.size()));
    List<String> names = List.copyOf(cases.keySet());
    for (int i = 0; i < names.size(); i++) {
      int row = i;
      printRow(
          names.get(i),
          columns.stream()
              .map(
                  column ->
                      column
                          .get(row)
                          .map(time -> String.format(Locale.ROOT, "%.2f", time.toMillis() / 1000.0))
                          .orElse("-")));
    }
    printRow(
        "**Proved**",
        columns.stream()
            .map(column -> "**" + column.stream().filter(Optional::isPresent).count() + "**"));
    printSpeedUp(columns.get(0), columns.get(4), options.timeLimit());
  }

  /** One case on each core. */
  private static List<Optional<Duration>> inParallel(
      List<Instance> instances, Function<Instance, Optional<Duration>> run) {
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      return instances.stream()
          .map(instance -> CompletableFuture.supplyAsync(() -> run.apply(instance), cores))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      cores.shutdown();
    }
  }

  private static Optional<Duration> run(Method method, Instance instance) {
    Algorithm algorithm = Algorithm.named(method.algorithm);
    return algorithm.whyNot(instance, method.options).isPresent()
        ? Optional.empty()
        : Optional.of(algorithm.solve(instance, method.options))
            .filter(result -> result.status() == Status.OPTIMAL)
            .map(Result::elapsed);
  }

  private static void printRow(String name, Stream<String> cells) {
    System.out.println("| " + name + " | " + cells.collect(Collectors.joining(" | ")) + " |");
  }

  private static void printSpeedUp(
      List<Optional<Duration>> ours, List<Optional<Duration>> plain, Duration limit) {
    double[] logarithms =
        IntStream.range(0, ours.size())
            .filter(i -> plain.get(i).filter(time -> time.toMillis() > 2000).isPresent())
            .mapToDouble(
                i ->
                    Math.log(
                        (double) plain.get(i).orElseThrow().toNanos()
                            / (double) ours.get(i).orElse(limit).toNanos()))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%nOn the %d cases that the plain set-cover model proves in more than 2 s, auto is %.1f"
            + " times as fast (geometric mean).%n",
        logarithms.length,
        Math.exp(Arrays.stream(logarithms).average().orElse(0)));
  }
}
