package org.mapschema.cli.internal.options;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.output.Phrases;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.ReportedPairs;
import org.mapschema.instances.output.Json;
import picocli.CommandLine.Option;

/** The merged output of a run, for {@code verify}. */
public final class ResultsOptions {
  private static final int MOST_PAIRS_SHOWN = 5;
  private static final int MOST_PAIRS_LISTED = 100;

  @Option(
      names = "--results",
      paramLabel = "TABLE",
      description =
          "A run's output, a pair a line, to hold against the required pairs; - is standard input."
              + " With a plan, say which jobs to run again.")
  public @Nullable Path file;

  @Option(
      names = "--results-columns",
      paramLabel = "A,B",
      description = "Its two columns. Without --pairs, the options for that file serve too.")
  @Nullable String columns;

  @Option(
      names = "--results-header",
      paramLabel = "yes|no",
      description = "Whether its first line is a header.")
  SchemaOptions.@Nullable Answer header;

  public void requireFile() {
    if (file == null && (columns != null || header != null)) {
      throw new InputException(
          "--results-columns and --results-header describe the file of --results");
    }
  }

  /**
   * Adds what it finds to the fields and the lines, and returns the fault, if pairs are missing.
   */
  public Optional<String> check(
      InstanceOptions input,
      Instance instance,
      Optional<Path> plan,
      Map<String, @Nullable Object> fields,
      List<String> lines,
      Consumer<String> notices) {
    Path table = requireNonNull(file);
    ReadOptions options = input.resultOptions(table, notices);
    options =
        columns == null ? options : PairOptions.withColumns(options, "--results-columns", columns);
    options =
        header == null ? options : options.withPairsHeader(header == SchemaOptions.Answer.YES);
    ReportedPairs reported = ReportedPairs.read(table, instance, options);
    Optional<List<Integer>> again =
        plan.map(
            path -> reported.jobsToRunAgain(path, input.schemaOptions(List.of(path), notices)));
    List<List<String>> first =
        reported.firstMissing(MOST_PAIRS_LISTED).stream()
            .map(pair -> List.of(instance.name(pair[0]), instance.name(pair[1])))
            .toList();
    fields.putAll(
        Json.of(
            "requiredPairs", instance.pairCount(),
            "missingPairs", reported.missing(),
            "repeatedPairs", reported.repeated(),
            "selfPairLines", reported.selfPairs(),
            "otherPairLines", reported.others(),
            "firstMissing", first,
            "jobsToRunAgain", again));
    String counts =
        reported.missing()
            + " missing and "
            + reported.repeated()
            + " repeated of "
            + Phrases.count(instance.pairCount(), "required pair");
    lines.add((reported.missing() == 0 ? "complete" : "incomplete") + " results: " + counts);
    if (reported.selfPairs() + reported.others() > 0) {
      lines.add(
          "  passed over: "
              + Phrases.count(reported.selfPairs(), "line")
              + " with one input twice, and "
              + reported.others()
              + " with a pair that is not required");
    }
    if (reported.missing() == 0) {
      return Optional.empty();
    }
    first.stream()
        .limit(MOST_PAIRS_SHOWN)
        .forEach(pair -> lines.add("  missing: " + String.join(" with ", pair)));
    lines.add(
        again
            .map(
                jobs ->
                    jobs.isEmpty()
                        ? "no job of that plan has a missing pair"
                        : "jobs to run again: " + Joiner.on(',').join(jobs))
            .orElse("--tasks or --schema with the plan shows which jobs to run again"));
    lines.add(
        "Some programs leave out distant pairs by design, so a missing line is not always a lost"
            + " pair.");
    return Optional.of(counts);
  }
}
