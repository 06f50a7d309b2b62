package org.mapschema.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.output.CommandFiles;
import org.mapschema.cli.internal.output.Outputs;
import org.mapschema.cli.internal.output.SchemaPage;
import org.mapschema.cli.internal.output.Written;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.instances.JobFiles;
import org.mapschema.instances.ResultFiles;
import org.mapschema.instances.TaskFiles;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.Certificate;
import picocli.CommandLine.Option;

/** The files that {@code solve} can write. All are tested before the search starts. */
public final class SolveOutputs {
  @Option(
      names = Flags.OUT,
      paramLabel = "FILE",
      description = "Write the result (.json), a table (.csv, .tsv) or one reducer a line (.txt).")
  @Written
  @Nullable Path result;

  @Option(
      names = "--compact",
      description = "In JSON, give groups of inputs and reducers over groups.")
  public boolean compact;

  @Option(
      names = "--jobs",
      paramLabel = "FOLDER",
      description = "Write one member list for each reducer into this new or empty folder.")
  @Written
  @Nullable Path jobs;

  @Option(
      names = Flags.TASKS,
      paramLabel = "FOLDER",
      description =
          "Write tasks of two lists each, which compute every pair once, into this new or empty"
              + " folder.")
  @Written
  public @Nullable Path tasks;

  @Option(
      names = "--owners",
      paramLabel = "FILE",
      description = "Write each pair's one owning reducer as .csv or .tsv.")
  @Written
  public @Nullable Path owners;

  @Option(
      names = Flags.HTML,
      paramLabel = "FILE",
      description = "Draw the schema on a self-contained page.")
  @Written
  @Nullable Path html;

  @Option(
      names = Flags.CERTIFICATE,
      paramLabel = "FILE",
      description = "Write a checkable proof of the lower bound, or of infeasibility.")
  @Written
  public @Nullable Path certificate;

  private List<Path> further = List.of();
  private final List<String> written = new ArrayList<>();

  /** Also the further files that the command will write, after {@link #write}. */
  public void requireWritable(Instance instance, List<Path> further) {
    this.further = further;
    if (jobs != null && tasks != null) {
      Path one = CommandFiles.identity(jobs);
      Path other = CommandFiles.identity(tasks);
      if (one.startsWith(other) || other.startsWith(one)) {
        throw new InputException("--jobs and --tasks need two folders, neither within the other");
      }
    }
    Optional.ofNullable(jobs).ifPresent(folder -> JobFiles.requireJobsWritable(folder, instance));
    Optional.ofNullable(tasks).ifPresent(folder -> TaskFiles.requireWritable(folder, instance));
    requireUnused(jobs, JobFiles::isOfJobs, "--jobs");
    requireUnused(tasks, TaskFiles::isOfTasks, Flags.TASKS);
    // The files in a new folder can be tried only while it is there.
    List<Path> made = makeFolders();
    try {
      Optional.ofNullable(result).ifPresent(ResultFiles::requireWritable);
      Optional.ofNullable(owners).ifPresent(file -> JobFiles.requireOwnersWritable(file, instance));
      Outputs.requireWritable(html, certificate);
      further.forEach(AtomicFile::requireWritable);
    } finally {
      made.forEach(folder -> folder.toFile().delete());
    }
  }

  private void requireUnused(@Nullable Path folder, Predicate<Path> isUsed, String flag) {
    for (Path file : within(folder)) {
      if (isUsed.test(file)) {
        throw new InputException("cannot write " + file + ": " + flag + " needs that name");
      }
    }
  }

  /** The other outputs that go into this folder. */
  private List<Path> within(@Nullable Path folder) {
    return Stream.concat(
            Outputs.given(result, owners, html, certificate).stream(), further.stream())
        .filter(
            file ->
                folder != null
                    && CommandFiles.identity(folder)
                        .equals(CommandFiles.identity(file).getParent()))
        .toList();
  }

  private List<Path> makeFolders() {
    return Outputs.given(jobs, tasks).stream()
        .filter(folder -> !within(folder).isEmpty() && folder.toFile().mkdir())
        .toList();
  }

  /**
   * The folders come first, while they are empty, and their failure does not cost the result. A
   * balanced schema has its tasks.
   */
  public void write(
      Instance instance,
      Result found,
      Optional<Tasks> dealt,
      Map<String, @Nullable Object> extra,
      Optional<Certificate> proof) {
    Optional<Schema> schema = found.schema();
    try {
      dealt.ifPresent(
          all -> write(tasks, "the tasks", folder -> TaskFiles.write(folder, instance, all)));
      if (schema.isPresent()) {
        write(
            jobs,
            "the member lists",
            folder ->
                dealt.ifPresentOrElse(
                    all -> JobFiles.writeBalancedJobs(folder, instance, all),
                    () -> JobFiles.writeJobs(folder, instance, schema.get())));
      }
    } finally {
      makeFolders();
      proof.ifPresent(
          checked ->
              write(certificate, "the certificate", file -> Outputs.write(file, checked::text)));
      write(result, "the result", file -> writeResult(file, instance, found, extra));
    }
    if (schema.isPresent()) {
      write(
          owners,
          "the owners",
          file ->
              dealt.ifPresentOrElse(
                  all -> JobFiles.writeBalancedOwners(file, instance, all),
                  () -> JobFiles.writeOwners(file, instance, schema.get())));
      write(
          html, "the page", file -> Outputs.write(file, () -> SchemaPage.render(instance, found)));
    }
  }

  private void write(@Nullable Path target, String what, Consumer<Path> writing) {
    if (target != null) {
      writing.accept(target);
      written.add(what + " to " + target);
    }
  }

  /** What has been written so far, and where. */
  public Optional<String> written() {
    return written.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", written));
  }

  private void writeResult(
      Path file, Instance instance, Result found, Map<String, @Nullable Object> extra) {
    if (ResultFiles.isJson(file)) {
      AtomicFile.write(
          file, out -> Json.writeLine(Documents.result(instance, found, compact, extra), out));
    } else {
      ResultFiles.write(file, instance, found, compact);
    }
  }
}
