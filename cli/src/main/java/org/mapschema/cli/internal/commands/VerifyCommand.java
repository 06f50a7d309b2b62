package org.mapschema.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.Flags;
import org.mapschema.cli.internal.options.InstanceOptions;
import org.mapschema.cli.internal.options.ResultsOptions;
import org.mapschema.cli.internal.output.Phrases;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Tasks;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.TaskVerdict;
import org.mapschema.core.check.TaskVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.check.Violation;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SchemaFiles;
import org.mapschema.instances.TaskFiles;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.Certificate;
import org.mapschema.verification.check.CertifiedClaim;
import org.mapschema.verification.check.InvalidCertificateException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Check anyone's schema, tasks, a certificate, or the results of a run.",
    footer =
        "  mapschema verify examples/seven-inputs.json --schema examples/seven-inputs-schema.txt")
final class VerifyCommand extends BaseCommand {
  private static final int MOST_SHOWN = 20;

  @Mixin InstanceOptions input = new InstanceOptions();

  @Option(
      names = {"--schema", Flags.TASKS},
      paramLabel = "FILE",
      description =
          "A result, a JSON list of lists, a table, one reducer a line, or a folder of jobs or of"
              + " tasks.")
  @Nullable Path schemaFile;

  @Option(
      names = Flags.CERTIFICATE,
      paramLabel = "FILE",
      description = "A certificate to re-check, with no solver.")
  @Nullable Path certificateFile;

  @Option(
      names = Flags.WORKERS,
      paramLabel = "N",
      description = "In place of the capacity: at most N jobs, of any load.")
  @Nullable Integer workers;

  @Mixin ResultsOptions results = new ResultsOptions();

  private final Map<String, @Nullable Object> fields = Json.of("valid", true);
  private final List<Object> violations = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  @Override
  public Integer call() {
    if (schemaFile == null && certificateFile == null && results.file == null) {
      throw new InputException(
          "give --schema FILE, --certificate FILE, or both; or --results TABLE");
    }
    if (certificateFile != null && (results.file != null || workers != null)) {
      throw new InputException("check a certificate on its own, without --results or --workers");
    }
    results.requireFile();
    input.pairs.schemas.readsMore = schemaFile != null;
    input.pairs.readsResults = results.file != null;
    Instance instance =
        workers != null
            ? input.readForWorkers(workers, this::warn)
            : results.file != null ? input.readWithAnyCapacity(this::warn) : input.read(this::warn);
    if (results.file != null) {
      results
          .check(input, instance, Optional.ofNullable(schemaFile), fields, lines, this::warn)
          .ifPresent(fault -> violations.add(Json.of("kind", "missing-results", "message", fault)));
    } else {
      Optional<Verdict> valid =
          Optional.ofNullable(schemaFile).flatMap(file -> checkPlan(instance, file));
      if (certificateFile != null) {
        checkCertificate(instance, certificateFile, valid);
      }
    }
    if (!violations.isEmpty()) {
      fields.put("valid", false);
      fields.put("violations", violations);
    }
    if (json) {
      printJson(Phrases.withCaveat(instance, fields));
    } else {
      lines.forEach(this::say);
    }
    return violations.isEmpty() ? Exit.DONE : Exit.NO;
  }

  /** Returns the verdict on a valid plan. */
  private Optional<Verdict> checkPlan(Instance instance, Path file) {
    ReadOptions options = input.schemaOptions(List.of(file), this::warn);
    Optional<Tasks> tasks = TaskFiles.read(file, instance, options);
    if (tasks.isEmpty()) {
      Verdict verdict = SchemaVerifier.verify(instance, SchemaFiles.read(file, instance, options));
      if (!verdict.valid()) {
        report(instance, verdict);
        return Optional.empty();
      }
      return accept(instance, verdict, "valid schema: ");
    }
    TaskVerdict verdict = TaskVerifier.verify(instance, tasks.get());
    if (!verdict.valid()) {
      report(instance, verdict);
      return Optional.empty();
    }
    return accept(
        instance,
        new Verdict(verdict.cost(), verdict.jobCount(), List.of(), 0, 0),
        "valid tasks, which compute each required pair once: ");
  }

  private Optional<Verdict> accept(Instance instance, Verdict verdict, String opening) {
    String count = Phrases.count(verdict.reducerCount(), "reducer");
    if (workers != null && verdict.reducerCount() > workers) {
      String message = count + " are too many for " + Phrases.count(workers, "worker");
      violations.add(Json.of("kind", "too-many-reducers", "message", message));
      lines.add("invalid schema: " + message);
      return Optional.empty();
    }
    fields.putAll(
        Json.of(
            "cost", instance.inUserUnit(verdict.cost()), "reducerCount", verdict.reducerCount()));
    lines.add(
        opening + "cost " + instance.inUserUnit(verdict.cost()).toPlainString() + ", " + count);
    return Optional.of(verdict);
  }

  private void report(Instance instance, TaskVerdict verdict) {
    fields.putAll(
        Json.of(
            "uncoveredPairs", verdict.missingPairs(),
            "repeatedPairs", verdict.repeatedPairs(),
            "unwantedPairs", verdict.unwantedPairs(),
            "overloadedReducers", verdict.overloadedJobs()));
    lines.add(
        "invalid tasks"
            + Phrases.caveat(instance)
            + (verdict.missingPairs()
                        + verdict.repeatedPairs()
                        + verdict.unwantedPairs()
                        + verdict.overloadedJobs()
                    == 0
                ? ""
                : ": "
                    + verdict.missingPairs()
                    + " missing, "
                    + verdict.repeatedPairs()
                    + " repeated and "
                    + verdict.unwantedPairs()
                    + " unwanted pairs, "
                    + verdict.overloadedJobs()
                    + " overloaded jobs"));
    for (String fault : verdict.faults()) {
      violations.add(Json.of("kind", "invalid-tasks", "message", fault));
      lines.add("  " + fault);
    }
  }

  private void report(Instance instance, Verdict verdict) {
    fields.putAll(
        Json.of(
            "uncoveredPairs",
            verdict.uncoveredPairs(),
            "overloadedReducers",
            verdict.overloadedReducers()));
    verdict
        .violations()
        .forEach(
            v ->
                violations.add(
                    Json.of(
                        "kind",
                        v.kind(),
                        "reducer",
                        v.reducer().isPresent() ? v.reducer().getAsInt() : null,
                        "inputs",
                        v.inputs(),
                        "message",
                        v.message())));
    lines.add(
        "invalid schema"
            + Phrases.caveat(instance)
            + (verdict.uncoveredPairs() + verdict.overloadedReducers() == 0
                ? ""
                : ": "
                    + (verdict.uncoveredPairs() == Verdict.COUNTED ? "at least " : "")
                    + verdict.uncoveredPairs()
                    + " uncovered pairs, "
                    + verdict.overloadedReducers()
                    + " overloaded reducers"));
    for (Violation.Kind kind : Violation.Kind.values()) {
      List<Violation> ofKind =
          verdict.violations().stream().filter(violation -> violation.kind() == kind).toList();
      ofKind.stream().limit(MOST_SHOWN).forEach(violation -> lines.add("  " + violation.message()));
      if (ofKind.size() > MOST_SHOWN) {
        lines.add("  and more of this kind");
      }
    }
  }

  private void checkCertificate(Instance instance, Path file, Optional<Verdict> schema) {
    try {
      CertifiedClaim claim = Certificate.check(instance, file);
      boolean withinLimit =
          schema
              .filter(valid -> claim.provesOptimal(valid.cost(), valid.reducerCount()))
              .isPresent();
      fields.put(
          "certificate",
          Phrases.fields(instance, claim, withinLimit || claim.lowerBound().isEmpty()));
      lines.add("valid certificate: " + Phrases.describe(instance, claim));
      if (schema.isPresent()) {
        boolean optimal =
            claim.provesOptimalWithoutLimit(schema.get().cost(), schema.get().reducerCount());
        fields.put("optimal", optimal);
        claim.maxReducers().ifPresent(limit -> fields.put("optimalWithinLimit", withinLimit));
        lines.add(
            optimal
                ? "so the schema is optimal"
                    + (claim.objective() == Objective.COST ? "" : " in its number of reducers")
                    + Phrases.caveat(instance)
                : withinLimit
                    ? "so the schema is optimal within that reducer limit"
                        + Phrases.caveat(instance)
                        + "; one with more reducers may cost less"
                    : "that does not settle whether the schema is best");
      }

    } catch (InvalidCertificateException e) {
      violations.add(Json.of("kind", "invalid-certificate", "message", e.getMessage()));
      lines.add("invalid certificate: " + e.getMessage());
    }
  }
}
