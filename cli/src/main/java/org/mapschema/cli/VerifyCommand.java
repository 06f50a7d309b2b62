package org.mapschema.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.check.Violation;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SchemaFiles;
import org.mapschema.instances.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Check anyone's schema.",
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
      names = "--index-base",
      paramLabel = "0|1",
      description = "Read the schema's numbers as indices from this base.")
  @Nullable Integer indexBase;

  @Override
  public Integer call() {
    if (schemaFile == null) {
      throw new InputException("give --schema FILE");
    }
    Instance instance = input.read(this::warn);
    ReadOptions options = input.readOptions(this::warn);
    Verdict verdict =
        SchemaVerifier.verify(
            instance,
            SchemaFiles.read(
                schemaFile,
                instance,
                indexBase == null ? options : options.withIndexBase(indexBase)));
    if (json) {
      printJson(fields(instance, verdict));
    } else {
      print(instance, verdict);
    }
    return verdict.valid() ? Exit.DONE : Exit.NO;
  }

  private static Map<String, @Nullable Object> fields(Instance instance, Verdict verdict) {
    if (verdict.valid()) {
      return Json.of(
          "valid",
          true,
          "cost",
          instance.inUserUnit(verdict.cost()),
          "reducerCount",
          verdict.reducerCount());
    }
    return Json.of(
        "valid",
        false,
        "uncoveredPairs",
        verdict.uncoveredPairs(),
        "overloadedReducers",
        verdict.overloadedReducers(),
        "violations",
        verdict.violations().stream()
            .map(
                v ->
                    Json.of(
                        "kind",
                        v.kind(),
                        "reducer",
                        v.reducer().isPresent() ? v.reducer().getAsInt() : null,
                        "inputs",
                        v.inputs(),
                        "message",
                        v.message()))
            .toList());
  }

  private void print(Instance instance, Verdict verdict) {
    if (verdict.valid()) {
      say(
          "valid schema: cost "
              + instance.inUserUnit(verdict.cost()).toPlainString()
              + ", "
              + verdict.reducerCount()
              + " reducers");
      return;
    }
    say(
        "invalid schema"
            + (verdict.uncoveredPairs() + verdict.overloadedReducers() == 0
                ? ""
                : ": "
                    + (verdict.uncoveredPairs() == Verdict.COUNTED ? "at least " : "")
                    + verdict.uncoveredPairs()
                    + " uncovered pairs, "
                    + verdict.overloadedReducers()
                    + " overloaded reducers"));
    for (Violation.Kind kind : Violation.Kind.values()) {
      List<Violation> violations =
          verdict.violations().stream().filter(violation -> violation.kind() == kind).toList();
      violations.stream().limit(MOST_SHOWN).forEach(violation -> say("  " + violation.message()));
      if (violations.size() > MOST_SHOWN) {
        say("  and more of this kind");
      }
    }
  }
}
