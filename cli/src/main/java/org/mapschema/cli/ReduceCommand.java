package org.mapschema.cli;

import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.core.internal.engine.TimeBudget;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.exact.CrossCheck;
import org.mapschema.instances.PartitionReduction;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.Certificate;
import org.mapschema.verification.reduce.Decision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Reduce Partition to A2A or X2Y, decide both sides, and check that they agree.",
    footer = "  mapschema reduce --numbers 3,1,1,2,2,1 --to a2a --reducers 4")
final class ReduceCommand extends BaseCommand {
  @Option(
      names = "--numbers",
      required = true,
      split = ",",
      paramLabel = "N",
      description = "The positive integers to split into equal halves.")
  List<Long> numbers = new ArrayList<>();

  @Option(names = "--to", description = "a2a (the default) or x2y.")
  Problem problem = Problem.A2A;

  @Option(
      names = "--reducers",
      paramLabel = "Z",
      description = "The reducer limit (default: the least, 3 for a2a and 2 for x2y).")
  @Nullable Integer reducers;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "The solver: auto (the default), cp-sat, ilp or choco.")
  String algorithm = "auto";

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For deciding and confirming together (default: 55s).")
  Duration timeLimit = Duration.ofSeconds(55);

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads to use (default: one for each core).")
  int threads = Options.defaults().threads();

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "For a no, write a checkable proof instead of asking a second solver.")
  @Nullable Path certificateFile;

  @Override
  public Integer call() {
    Outputs.requireWritable(certificateFile);
    PartitionReduction reduction =
        new PartitionReduction(
            Longs.toArray(numbers),
            problem,
            reducers != null ? reducers : problem == Problem.A2A ? 3 : 2);
    Instance instance = reduction.instance();
    Options options =
        Decision.question(
            reduction,
            Options.defaults()
                .withTimeLimit(timeLimit)
                .withThreads(threads)
                .withCancellation(Interrupts::poll));
    TimeBudget budget = new TimeBudget(options);
    Decision decision = Decision.of(reduction, Algorithm.named(algorithm), options);
    Result result = decision.result();
    if (certificateFile != null && result.schema().isEmpty() && decision.partition().isEmpty()) {
      Certificate certificate = Certificate.of(instance, budget.share(2), result);
      Outputs.write(certificateFile, certificate::text);
      result = certificate.backing(result);
      if (certificate.claim().lowerBound().isPresent()) {
        warn(
            "the certificate does not prove the no; it proves only that "
                + Wording.describe(instance, certificate.claim()));
      }
    } else if (certificateFile != null) {
      warn("no certificate was written: for a yes, the schema is the proof");
    }
    List<String> solvers =
        result.status() == Status.INFEASIBLE && result.proof().kind() != Proof.Kind.CERTIFICATE
            ? CrossCheck.confirm(
                instance,
                budget.share(1),
                result,
                result.proof().kind() == Proof.Kind.SOLVER ? 2 : 1)
            : List.of();
    List<String> confirmers =
        solvers.stream().filter(Predicate.not(result.proof().by()::equals)).toList();
    if (json) {
      printJson(fields(reduction, decision, result, confirmers));
    } else {
      print(reduction, decision, result, confirmers);
    }
    return result.status() == Status.UNKNOWN ? Exit.LIMIT : Exit.DONE;
  }

  private static Map<String, @Nullable Object> fields(
      PartitionReduction reduction, Decision decision, Result result, List<String> confirmers) {
    boolean decided = result.status() != Status.UNKNOWN;
    Map<String, @Nullable Object> fields =
        Json.of(
            "instance",
            Documents.instance(reduction.instance()),
            "maxReducers",
            reduction.reducers(),
            "partitionExists",
            decision.partition().isPresent(),
            "schemaExists",
            decided ? result.schema().isPresent() : null,
            "agree",
            decided ? true : null);
    result
        .schema()
        .ifPresent(
            schema ->
                fields.putAll(
                    Json.of(
                        "reducers",
                        Documents.reducers(schema),
                        "subsets",
                        decision.halves(),
                        "foundBy",
                        result.foundBy(),
                        "reducersFromPartition",
                        decision.built().map(Documents::reducers))));
    if (result.status() == Status.INFEASIBLE) {
      fields.putAll(Json.of("proof", Documents.proof(result.proof()), "confirmedBy", confirmers));
    }
    return fields;
  }

  private void print(
      PartitionReduction reduction, Decision decision, Result result, List<String> confirmers) {
    say("reduced instance  " + reduction.instance() + " --max-reducers " + reduction.reducers());
    say(
        "partition exists  "
            + (decision.partition().isPresent() ? "yes" : "no")
            + " (decided from the numbers alone)");
    if (result.status() == Status.UNKNOWN) {
      say("schema exists     undecided: the solver ran out of time");
      return;
    }
    say(
        "schema exists     "
            + (result.schema().isPresent()
                ? "yes (verified; found by " + result.foundBy()
                : "no (" + Wording.describe(result.proof()))
            + ")");
    say("the two answers agree");
    if (result.schema().isEmpty()
        && result.proof().kind() != Proof.Kind.CERTIFICATE
        && Feasibility.needsSearch(reduction.instance())) {
      say(
          confirmers.isEmpty()
              ? "no second solver confirmed the no within the time limit"
              : "confirmed by " + String.join(" and ", confirmers));
    }
    result
        .schema()
        .ifPresent(
            schema -> {
              decision
                  .halves()
                  .forEach(
                      half ->
                          say(
                              "half, read from the schema: "
                                  + half.stream()
                                      .map(i -> numbers.get(i).toString())
                                      .collect(Collectors.joining(" + "))));
              say(
                  "the schema built from the partition is valid too: "
                      + decision.built().orElseThrow());
              ResultText.printReducers(out(), reduction.instance(), schema);
            });
  }
}
