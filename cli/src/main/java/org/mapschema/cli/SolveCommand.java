package org.mapschema.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.internal.engine.Optimiser;
import org.mapschema.core.internal.engine.TimeBudget;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.exact.CrossCheck;
import org.mapschema.instances.SchemaFiles;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.Certificate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find the best schema within the limits, with a lower bound.",
    footer = "  mapschema solve --sizes 6,6,4,4,3,3,2 --capacity 13 --objective reducers")
final class SolveCommand extends BaseCommand {
  @Mixin InstanceOptions input = new InstanceOptions();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "An algorithm from 'mapschema algorithms' (default: auto).")
  @Nullable String algorithmName;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin UserAlgorithms users = new UserAlgorithms();

  @Option(
      names = "--from",
      paramLabel = "SCHEMA",
      description = "Start from this schema and improve it.")
  @Nullable Path from;

  @Option(names = "--cross-check", description = "Prove the optimum with two different solvers.")
  boolean crossCheck;

  @Mixin SolveOutputs outputs = new SolveOutputs();

  private final Map<String, @Nullable Object> extraFields = new LinkedHashMap<>();
  private final Map<String, String> extraLines = new LinkedHashMap<>();

  @Override
  public Integer call() throws IOException {
    try (UserAlgorithms open = users) {
      return solve(open.choose(algorithmName, () -> "auto"));
    }
  }

  private int solve(Algorithm algorithm) throws IOException {
    Instance instance = input.read(this::warn);
    outputs.requireWritable(instance, input.paths());
    Options options = options(algorithm, instance);
    TimeBudget budget = new TimeBudget(options);
    options
        .maxReducers()
        .ifPresent(
            limit -> {
              extraFields.put("maxReducers", limit);
              extraLines.put("limit", "at most " + limit + " reducers");
            });
    int laterPhases = (crossCheck ? 1 : 0) + (outputs.certificate == null ? 0 : 1);
    Result result;
    try (StatusLine status =
        new StatusLine(line().getErr(), instance, options.objective(), StatusLine.onTerminal())) {
      result =
          algorithm.solve(instance, budget.share(laterPhases == 0 ? 1 : 2).withListener(status));
      if (crossCheck) {
        crossCheck(instance, budget.share(laterPhases), result);
      }
      if (outputs.certificate != null) {
        result = certify(algorithm, instance, budget.share(1), result);
      }
    }
    if (result.schema().isPresent() || json) {
      result.notes().forEach(this::warn);
    }
    try {
      outputs.write(instance, result, extraFields);
    } finally {
      if (json) {
        Json.writeLine(Documents.result(instance, result, outputs.compact, extraFields), out());
      } else {
        ResultText.print(out(), instance, result, extraLines);
      }
    }
    return Exit.of(result.status());
  }

  private Options options(Algorithm algorithm, Instance instance) {
    Options options = search.options(instance);
    if (from != null && !(algorithm instanceof Optimiser)) {
      throw new InputException(
          algorithm.name()
              + " builds its own schema, so --from does not apply; use heuristic, auto or an exact"
              + " solver");
    }
    return from == null
        ? options
        : options.withStart(SchemaFiles.read(from, instance, input.readOptions(this::warn)));
  }

  private void crossCheck(Instance instance, Options options, Result result) {
    List<String> solvers = CrossCheck.confirm(instance, options, result, 2);
    extraFields.put("crossCheck", Json.of("confirmed", solvers.size() >= 2, "solvers", solvers));
    String outcome =
        solvers.size() >= 2
            ? "confirmed by " + String.join(" and ", solvers)
            : !Feasibility.needsSearch(instance)
                ? "not run: the instance leaves a solver nothing to decide"
                : "not confirmed: "
                    + (solvers.isEmpty() ? "no solver" : "only " + solvers.get(0))
                    + " proved it within the limits";
    extraLines.put("cross-check", outcome);
    if (solvers.size() < 2 && json) {
      warn("cross-check " + outcome);
    }
  }

  private Result certify(Algorithm algorithm, Instance instance, Options options, Result found) {
    Certificate certificate = Certificate.of(instance, options, found);
    Outputs.write(outputs.certificate, certificate::text);
    Result result =
        certificate.backing(
            certificate
                .betterSchema()
                .filter(unused -> algorithm instanceof Optimiser)
                .map(better -> improved(algorithm, instance, options, found, better))
                .orElse(found));
    boolean complete =
        result.proof().kind() == Proof.Kind.CERTIFICATE
            && (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE);
    extraFields.put("certificate", Wording.fields(instance, certificate.claim(), complete));
    extraLines.put("certificate", Wording.describe(instance, certificate.claim()));
    if (!complete) {
      warn(
          "the certificate does not settle the instance; it proves only that "
              + Wording.describe(instance, certificate.claim()));
    }
    return result;
  }

  /** The result for a schema that the proof search met, credited to that search. */
  private static Result improved(
      Algorithm algorithm, Instance instance, Options options, Result found, Schema better) {
    Result again =
        algorithm.solve(instance, options.withStart(better).withTimeLimit(Duration.ZERO));
    Result bounding = again.lowerBound() >= found.lowerBound() ? again : found;
    return new Result(
        again.objective(),
        again.value() == bounding.lowerBound() ? Status.OPTIMAL : Status.FEASIBLE,
        again.schema(),
        again.cost(),
        bounding.lowerBound(),
        bounding.proof(),
        again.algorithm(),
        "the search for a certificate",
        again.notes(),
        found.elapsed());
  }
}
