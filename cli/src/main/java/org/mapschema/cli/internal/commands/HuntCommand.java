package org.mapschema.cli.internal.commands;

import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.Flags;
import org.mapschema.cli.internal.options.SearchOptions;
import org.mapschema.cli.internal.options.UserAlgorithms;
import org.mapschema.cli.internal.output.Outputs;
import org.mapschema.cli.internal.output.Phrases;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Result;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.hunt.Catch;
import org.mapschema.verification.hunt.Hunt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Search for the instance on which an algorithm is furthest from the proved optimum. The"
            + " time limit is for the whole hunt.",
    footer = "  mapschema hunt --algorithm bin-pairs --time-limit 2s --out worst")
final class HuntCommand extends BaseCommand {
  @Option(
      names = Flags.ALGORITHM,
      paramLabel = "NAME",
      description = "The algorithm (default: the one from --plugin or --external).")
  @Nullable String name;

  @Mixin UserAlgorithms users = new UserAlgorithms();

  @Option(names = Flags.INPUTS, paramLabel = "M", description = "The most inputs (default: 9).")
  int inputs = 9;

  @Option(
      names = {Flags.CAPACITY_SHORT, Flags.CAPACITY},
      paramLabel = "Q",
      description = "The largest capacity (default: 60).")
  long capacity = 60;

  @Mixin SearchOptions search = new SearchOptions();

  @Option(
      names = Flags.OUT,
      paramLabel = "PATH",
      description = "A folder for the instance and both results, or a .json file for the report.")
  @Nullable Path outPath;

  @Override
  public Integer call() {
    boolean oneFile = outPath != null && outPath.toString().endsWith(".json");
    if (outPath != null && Files.isRegularFile(outPath) && !oneFile) {
      throw new InputException("cannot write " + outPath + ": it is not a folder");
    }
    Outputs.requireWritable(
        outPath != null && Files.isDirectory(outPath) ? outPath.resolve("instance.json") : outPath);
    try (UserAlgorithms open = users) {
      Algorithm algorithm =
          open.choose(
              name,
              () -> {
                throw new InputException("give --algorithm, --plugin or --external");
              });
      Optional<Catch> found = new Hunt(algorithm, search.options(), inputs, capacity).run();
      if (found.isEmpty()) {
        warn(
            algorithm.name()
                + " applied to no instance that was tried; allow more --inputs or more time");
        return Exit.LIMIT;
      }
      Map<String, @Nullable Object> report = report(algorithm, found.get());
      if (oneFile) {
        Outputs.write(outPath, () -> Json.text(report) + "\n");
      } else if (outPath != null) {
        save(outPath, report);
      }
      if (json) {
        printJson(report);
      } else {
        print(algorithm, found.get());
      }
    }
    return Exit.DONE;
  }

  private static Map<String, @Nullable Object> report(Algorithm algorithm, Catch found) {
    Function<Result, Object> document =
        result -> Documents.result(found.instance(), result, false, Map.of());
    return Json.of(
        "algorithm",
        algorithm.name(),
        "status",
        found.outcome(),
        "ratio",
        found.ratio().map(ratio -> ratio.rounded(12, RoundingMode.HALF_EVEN).stripTrailingZeros()),
        "value",
        found.result().map(Result::value),
        "optimum",
        found.optimum().value(),
        "note",
        found.note(),
        "tried",
        found.tried(),
        "instance",
        Documents.instance(found.instance()),
        "result",
        found.result().map(document),
        "optimal",
        document.apply(found.optimum()));
  }

  private static void save(Path folder, Map<String, @Nullable Object> report) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
    Stream.of("instance", "result", "optimal")
        .forEach(
            part ->
                Outputs.write(
                    folder.resolve(part + ".json"), () -> Json.text(report.get(part)) + "\n"));
  }

  private void print(Algorithm algorithm, Catch found) {
    say(
        "worst of "
            + found.tried()
            + " instances for "
            + algorithm.name()
            + ": "
            + found.instance());
    say(
        found
            .ratio()
            .map(
                ratio ->
                    "ratio "
                        + ratio.value()
                        + "/"
                        + ratio.reference()
                        + " = "
                        + ratio.rounded(3, RoundingMode.HALF_EVEN))
            .orElse(found.outcome() + ": " + found.note()));
    say("guarantee: " + algorithm.description().guarantee());
    found.result().flatMap(Result::schema).ifPresent(schema -> say("its schema: " + schema));
    say(
        "an optimal one: "
            + found.optimum().schema().orElseThrow()
            + " ("
            + Phrases.describe(found.optimum().proof())
            + ")");
  }
}
