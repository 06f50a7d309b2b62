package org.mapschema.cli.internal.options;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.output.Outputs;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.instances.EarlierRuns;
import org.mapschema.instances.PairFiles;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SchemaFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which pairs must meet, if not all. */
public final class PairOptions {
  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Only the pairs in this file must meet. Without sizes, every size is 1.")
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
      names = "--pair-columns",
      paramLabel = "A,B",
      description = "Its two columns, by header or by number from 1.")
  @Nullable String columns;

  @Option(
      names = "--pairs-layout",
      paramLabel = "LAYOUT",
      description = "What its lines are: ${COMPLETION-CANDIDATES}.")
  ReadOptions.@Nullable PairsLayout layout;

  @Option(names = "--pairs-entry", paramLabel = "NAME", description = "Its sheet, in a workbook.")
  @Nullable String entry;

  @Option(
      names = "--pairs-base",
      paramLabel = "0|1",
      description = "As --index-base, for the pairs alone.")
  @Nullable Integer base;

  @Option(
      names = "--done",
      paramLabel = "SCHEMA",
      description =
          "The pairs that met in these finished jobs, or those of these tasks or rows of a table of"
              + " owners, are no longer required. May be repeated.")
  List<Path> done = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "SCHEMA",
      description =
          "With --done: the whole plan of each run, so that a pair is done only if its owner"
              + " finished (in solve, only with --owners). solve starts from it, with or without"
              + " --done.")
  List<Path> plans = new ArrayList<>();

  /** For every schema that the command reads. */
  public @Mixin SchemaOptions schemas = new SchemaOptions();

  /** Set, before the instance is read, by a command that will read a run's output. */
  public boolean readsResults;

  /** Set by the one command for which a plan is also a start, and need not mean owners. */
  private Optional<Boolean> byOwners = Optional.empty();

  private Optional<Schema> start = Optional.empty();

  private int nextJob;

  /** Once the instance is read: a number after those of all earlier jobs. */
  public int nextJob() {
    return nextJob;
  }

  /** For a command that starts from {@code --from}. Call it before the instance is read. */
  public void takeStart(boolean withOwners) {
    byOwners = Optional.of(withOwners);
  }

  /** Once the instance is read: the schema to start from, if one was given. */
  public Optional<Schema> start() {
    return start;
  }

  /** Whether {@code --from} serves to know the owners, whatever the algorithm makes of it. */
  public boolean followsOwners() {
    return !done.isEmpty() && byOwners.orElse(!plans.isEmpty());
  }

  boolean areGiven() {
    return file != null || inline != null || !done.isEmpty() || !plans.isEmpty();
  }

  List<Path> paths() {
    return Streams.concat(Outputs.given(file).stream(), done.stream(), plans.stream()).toList();
  }

  /** The instance with only the listed pairs. */
  Instance listed(Instance instance, Function<Path, ReadOptions> reading) {
    if (file == null && !readsResults && (columns != null || layout != null || entry != null)) {
      throw new InputException(
          "--pair-columns, --pairs-layout and --pairs-entry describe the file of --pairs");
    }
    if (file == null && inline == null) {
      return instance;
    }
    if (instance.problem() != Problem.A2A || (file != null && inline != null)) {
      throw new InputException(
          instance.problem() == Problem.X2Y
              ? "listed pairs go with one list of sizes; put X and Y into one"
              : "the pairs are listed twice; keep one of --pairs, --pair-list and the instance's"
                  + " own list");
    }
    if (file != null) {
      return PairFiles.read(file, instance, settled(reading.apply(file)));
    }
    if (base == null && !readsSchemas() && Objects.equals(schemas.indexBase, 1)) {
      throw new InputException(
          "--index-base is for files; --pairs-base 1 makes --pair-list count from 1");
    }
    return PairFiles.parse(
        requireNonNull(inline),
        instance,
        reading.apply(Path.of("")).withIndexBase(base == null ? 0 : base));
  }

  /** The instance that the file names by itself, if there is a file. */
  Optional<Instance> alone(ReadOptions options) {
    return Optional.ofNullable(file)
        .filter(unused -> inline == null)
        .map(table -> PairFiles.read(table, settled(options)));
  }

  private boolean readsSchemas() {
    return schemas.readsMore || !done.isEmpty() || !plans.isEmpty();
  }

  public static ReadOptions withColumns(ReadOptions options, String flag, String columns) {
    List<String> two = Splitter.on(',').trimResults().splitToList(columns);
    if (two.size() != 2) {
      throw new InputException(flag + " takes two columns, such as 2,4 or source,target");
    }
    return options.withPairColumns(two.get(0), two.get(1));
  }

  private ReadOptions settled(ReadOptions given) {
    ReadOptions options =
        header == null ? given : given.withPairsHeader(header == SchemaOptions.Answer.YES);
    options = layout == null ? options : options.withPairsLayout(layout);
    options = entry == null ? options : options.withEntry(entry);
    options = columns == null ? options : withColumns(options, "--pair-columns", columns);
    return base != null
        ? options.withIndexBase(base)
        : schemas.withIndexBase(options, readsSchemas());
  }

  /** What describes the file of pairs describes the results, if there is no such file. */
  ReadOptions forResults(ReadOptions given) {
    return file == null
        ? settled(given)
        : base == null ? schemas.withIndexBase(given, true) : given.withIndexBase(base);
  }

  ReadOptions forSchemas(ReadOptions given) {
    return schemas.withIndexBase(schemas.settled(given), file != null && base == null);
  }

  /** The instance less the finished pairs. The options must be {@link #forSchemas}. */
  Instance resumed(Instance instance, ReadOptions options) {
    if (done.isEmpty()) {
      if (plans.size() > (byOwners.isPresent() ? 1 : 0)) {
        throw new InputException(
            "--from gives the plan of the jobs of --done; without those, only solve takes one, as"
                + " its start");
      }
      start = plans.stream().findFirst().map(plan -> SchemaFiles.read(plan, instance, options));
      return instance;
    }
    EarlierRuns runs = EarlierRuns.read(instance, done, plans, options);
    start = runs.lastPlan();
    nextJob = runs.nextJobNumber();
    return followsOwners() ? runs.afterOwners() : runs.afterMeetings();
  }
}
