package org.mapschema.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.output.Outputs;
import org.mapschema.cli.internal.output.SchemaPage;
import org.mapschema.core.Instance;
import org.mapschema.core.Result;
import org.mapschema.instances.JobFiles;
import org.mapschema.instances.ResultFiles;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import picocli.CommandLine.Option;

/** The files that {@code solve} can write. All are tested before the search starts. */
public final class SolveOutputs {
  @Option(
      names = Flags.OUT,
      paramLabel = "FILE",
      description = "Write the result (.json), a table (.csv, .tsv) or one reducer a line (.txt).")
  @Nullable Path result;

  @Option(
      names = "--compact",
      description = "In JSON, give groups of inputs and reducers over groups.")
  public boolean compact;

  @Option(
      names = "--jobs",
      paramLabel = "FOLDER",
      description = "Write one member list for each reducer into this new folder.")
  @Nullable Path jobs;

  @Option(
      names = "--owners",
      paramLabel = "FILE",
      description = "Write each pair's one owning reducer as .csv or .tsv.")
  @Nullable Path owners;

  @Option(
      names = Flags.HTML,
      paramLabel = "FILE",
      description = "Draw the schema on a self-contained page.")
  @Nullable Path html;

  @Option(
      names = Flags.CERTIFICATE,
      paramLabel = "FILE",
      description = "Write a checkable proof of the lower bound, or of infeasibility.")
  public @Nullable Path certificate;

  public void requireWritable(Instance instance, List<Path> inputs) {
    Outputs.requireDistinct(inputs, result, jobs, owners, html, certificate);
    Optional.ofNullable(result).ifPresent(ResultFiles::requireWritable);
    Optional.ofNullable(jobs).ifPresent(folder -> JobFiles.requireJobsWritable(folder, instance));
    Optional.ofNullable(owners).ifPresent(file -> JobFiles.requireOwnersWritable(file, instance));
    Outputs.requireWritable(html, certificate);
  }

  public void write(Instance instance, Result found, Map<String, @Nullable Object> extra) {
    if (result != null && result.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      AtomicFile.write(
          result, out -> Json.writeLine(Documents.result(instance, found, compact, extra), out));
    } else if (result != null) {
      ResultFiles.write(result, instance, found, compact);
    }
    found
        .schema()
        .ifPresent(
            schema -> {
              Optional.ofNullable(jobs)
                  .ifPresent(folder -> JobFiles.writeJobs(folder, instance, schema));
              Optional.ofNullable(owners)
                  .ifPresent(file -> JobFiles.writeOwners(file, instance, schema));
              Outputs.write(html, () -> SchemaPage.render(instance, found));
            });
  }
}
