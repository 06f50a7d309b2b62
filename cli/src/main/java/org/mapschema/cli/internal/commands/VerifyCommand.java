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
import org.mapschema.cli.internal.output.Phrases;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.check.Violation;
import org.mapschema.instances.SchemaFiles;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.Certificate;
import org.mapschema.verification.check.CertifiedClaim;
import org.mapschema.verification.check.InvalidCertificateException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Check anyone's schema, a certificate, or both.",
    footer =
        "  mapschema verify examples/seven-inputs.json --schema examples/seven-inputs-schema.txt")
final class VerifyCommand extends BaseCommand {
  private static final int MOST_SHOWN = 20;

  @Mixin InstanceOptions input = new InstanceOptions();

  @Option(
      names = "--schema",
      paramLabel = "FILE",
      description = "A result, a JSON list of lists, a table, or one reducer a line.")
  @Nullable Path schemaFile;

  @Option(
      names = Flags.CERTIFICATE,
      paramLabel = "FILE",
      description = "A certificate to re-check, with no solver.")
  @Nullable Path certificateFile;

  private final Map<String, @Nullable Object> fields = Json.of("valid", true);
  private final List<Object> violations = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  @Override
  public Integer call() {
    if (schemaFile == null && certificateFile == null) {
      throw new InputException("give --schema FILE, --certificate FILE, or both");
    }
    input.pairs.schemas.readsMore = schemaFile != null;
    Instance instance = input.read(this::warn);

    Optional<Verdict> verdict =
        Optional.ofNullable(schemaFile)
            .map(
                file ->
                    SchemaVerifier.verify(
                        instance,
                        SchemaFiles.read(
                            file, instance, input.schemaOptions(List.of(file), this::warn))));
    verdict.ifPresent(found -> report(instance, found));
    if (certificateFile != null) {
      checkCertificate(instance, certificateFile, verdict.filter(Verdict::valid));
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

  private void report(Instance instance, Verdict verdict) {
    if (verdict.valid()) {
      fields.putAll(
          Json.of(
              "cost", instance.inUserUnit(verdict.cost()), "reducerCount", verdict.reducerCount()));
      lines.add(
          "valid schema: cost "
              + instance.inUserUnit(verdict.cost()).toPlainString()
              + ", "
              + Phrases.count(verdict.reducerCount(), "reducer"));
      return;
    }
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
