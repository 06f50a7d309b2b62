package org.mapschema.cli.internal.options;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.output.Outputs;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.instances.PairFiles;
import org.mapschema.instances.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which pairs must meet, if not all. */
public final class PairOptions {
  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description =
          "Only the pairs in this table's first two columns must meet. Without sizes, every size is"
              + " 1.")
  @Nullable Path file;

  @Option(
      names = "--pair-list",
      paramLabel = "LIST",
      description = "The same inline, by index: 0-1,1-2.")
  @Nullable String inline;

  @Option(
      names = "--pairs-header",
      paramLabel = "yes|no",
      description = "Whether that table's first line is a header.")
  SchemaOptions.@Nullable Answer header;

  @Option(
      names = "--done",
      paramLabel = "SCHEMA",
      description =
          "The pairs that met in these finished jobs are no longer required. May be repeated.")
  List<Path> done = new ArrayList<>();

  /** For every schema that the command reads. */
  public @Mixin SchemaOptions schemas = new SchemaOptions();

  boolean areGiven() {
    return file != null || inline != null || !done.isEmpty();
  }

  List<Path> paths() {
    return Stream.concat(Outputs.given(file).stream(), done.stream()).toList();
  }

  /** The instance with only the listed pairs, less the finished ones. */
  Instance narrowed(Instance instance, ReadOptions options, Consumer<String> notices) {
    if (file == null && inline == null) {
      return resumed(instance, options, notices);
    }
    if (instance.problem() != Problem.A2A || (file != null && inline != null)) {
      throw new InputException(
          instance.problem() == Problem.X2Y
              ? "listed pairs go with one list of sizes; put X and Y into one"
              : "the pairs are listed twice; keep one of --pairs, --pair-list and the instance's"
                  + " own list");
    }
    return resumed(
        file != null
            ? PairFiles.read(file, instance, withHeader(options))
            : PairFiles.parse(requireNonNull(inline), instance, options),
        options,
        notices);
  }

  /** The instance that the table names by itself, if there is a table. */
  Optional<Instance> alone(ReadOptions options, Consumer<String> notices) {
    return Optional.ofNullable(file)
        .filter(unused -> inline == null)
        .map(table -> resumed(PairFiles.read(table, withHeader(options)), options, notices));
  }

  private ReadOptions withHeader(ReadOptions options) {
    return header == null ? options : options.withPairsHeader(header == SchemaOptions.Answer.YES);
  }

  private Instance resumed(Instance instance, ReadOptions options, Consumer<String> notices) {
    if (done.isEmpty()) {
      return instance;
    }
    Schema[] jobs =
        done.stream()
            .map(path -> schemas.readEarlier(path, instance, options))
            .toArray(Schema[]::new);
    Instance left = instance.withDone(jobs);
    notices.accept(
        Arrays.stream(jobs).mapToLong(Schema::reducerCount).sum()
            + " finished jobs leave "
            + left.pairCount()
            + " of the "
            + instance.pairCount()
            + " pairs");
    return left;
  }

  /** Whether earlier jobs were given, so that a plan to start from is an earlier one too. */
  public boolean resumes() {
    return !done.isEmpty();
  }
}
