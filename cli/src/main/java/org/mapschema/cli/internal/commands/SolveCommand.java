package org.mapschema.cli.internal.commands;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.BalanceOptions;
import org.mapschema.cli.internal.options.Flags;
import org.mapschema.cli.internal.options.InstanceOptions;
import org.mapschema.cli.internal.options.ProofOption;
import org.mapschema.cli.internal.options.SearchOptions;
import org.mapschema.cli.internal.options.SolveOutputs;
import org.mapschema.cli.internal.options.UserAlgorithms;
import org.mapschema.cli.internal.output.ExplanationText;
import org.mapschema.cli.internal.output.Phrases;
import org.mapschema.cli.internal.output.ResultText;
import org.mapschema.cli.internal.output.SolveReport;
import org.mapschema.cli.internal.output.StatisticsText;
import org.mapschema.cli.internal.output.StatusLine;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Statistics;
import org.mapschema.core.Tasks;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.Certificate;
import org.mapschema.verification.CheckedResult;
import org.mapschema.verification.Explanation;
import org.mapschema.verification.balance.BalancedPlan;
import org.mapschema.verification.balance.WorkerPlan;
import org.mapschema.verification.proof.ExternalProof;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find the best schema within the limits, with a lower bound.",
    footer = "  mapschema solve --sizes 6,6,4,4,3,3,2 --capacity 13 --objective reducers")
final class SolveCommand extends BaseCommand {
  @Mixin InstanceOptions input = new InstanceOptions();

  @Option(
      names = Flags.ALGORITHM,
      paramLabel = "NAME",
      description = "An algorithm from 'mapschema algorithms' (default: auto).")
  @Nullable String algorithmName;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin UserAlgorithms users = new UserAlgorithms();

  @Option(names = "--cross-check", description = "Prove the optimum with two different solvers.")
  boolean crossCheck;

  @Option(
      names = "--explain",
      description = "Say why the bound holds, and where the schema pays more.")
  boolean explain;

  @Option(names = "--stats", description = "Show each technique's calls, time and improvements.")
  boolean stats;

  @Mixin BalanceOptions balance = new BalanceOptions();
  @Mixin SolveOutputs outputs = new SolveOutputs();
  @Mixin ProofOption proving = new ProofOption();

  private final SolveReport report = new SolveReport();
  private final Statistics statistics = new Statistics();

  @Override
  public Integer call() throws IOException {
    users.readSchemasAs(input, this::warn);
    try (UserAlgorithms open = users) {
      Algorithm algorithm = open.choose(algorithmName, () -> "auto");
      input.pairs.takeStart(outputs.owners != null);
      return balance.workers == null
          ? solve(algorithm)
          : solveForWorkers(algorithm, balance.workers);
    }
  }

  private int solve(Algorithm algorithm) throws IOException {
    Instance instance = input.read(this::warn);
    outputs.requireWritable(instance, proving.files());
    proving.requireProvable(instance);
    Options options = options(algorithm, instance).withStatistics(statistics);
    boolean balances = balance.asked || outputs.tasks != null;
    Options searching =
        balances
            ? options.withTimeLimit(options.timeLimit().multipliedBy(4).dividedBy(5))
            : options;
    CheckedResult checked;
    Optional<BalancedPlan> balanced;
    Optional<ExternalProof> proof;
    Stopwatch spent = Stopwatch.createStarted();
    try (StatusLine status = new StatusLine(line().getErr(), StatusLine.onTerminal())) {
      checked =
          CheckedResult.of(
              algorithm,
              instance,
              status.watch(instance, proving.sharing(searching), this::warn),
              evidence());
      proof = proving.prove(instance, searching, checked.result(), spent.elapsed(), this::warn);
      Options rest =
          options.withTimeLimit(
              Comparators.max(Duration.ZERO, options.timeLimit().minus(spent.elapsed())));
      balanced =
          Optional.of(checked.result())
              .filter(found -> balances && found.schema().isPresent())
              .map(found -> BalancedPlan.of(instance, found, rest, leeway(algorithm)));
    }
    Result result = balanced.map(BalancedPlan::result).orElse(checked.result());
    options
        .maxReducers()
        .ifPresent(
            limit ->
                report.add(
                    "maxReducers", limit, "limit", "at most " + Phrases.count(limit, "reducer")));
    checked.crossCheck().ifPresent(this::report);
    checked
        .certificate()
        .ifPresent(certificate -> report(instance, certificate, checked.isCertified()));
    proof.ifPresent(
        found ->
            report.add(
                "externalProof",
                proving.fields(instance, found, result),
                "proof files",
                proving.describe(instance, found)));
    balanced.ifPresent(plan -> report.addBalance(instance, checked.result(), result));
    return finish(
        instance, result, balanced.map(BalancedPlan::tasks), checked.certificate(), proof);
  }

  private Set<CheckedResult.Evidence> evidence() {
    Set<CheckedResult.Evidence> wanted = EnumSet.noneOf(CheckedResult.Evidence.class);
    if (crossCheck) {
      wanted.add(CheckedResult.Evidence.CROSS_CHECK);
    }
    if (outputs.certificate != null) {
      wanted.add(CheckedResult.Evidence.CERTIFICATE);
    }
    return wanted;
  }

  private boolean proves() {
    return proving.isGiven() || !evidence().isEmpty();
  }

  /** What is proved of the search's schema must hold for the balanced one. */
  private BalancedPlan.Leeway leeway(Algorithm algorithm) {
    return new BalancedPlan.Leeway(!proves(), algorithm.improvesOnStart());
  }

  private int solveForWorkers(Algorithm algorithm, int workers) throws IOException {
    if (proves()) {
      throw new InputException(
          "--certificate, --cross-check and --proof are about one capacity; give the one that"
              + " --workers finds to --capacity, with --max-reducers");
    }
    Instance instance = input.readForWorkers(workers, this::warn);
    outputs.requireWritable(instance, List.of());
    Options options = options(algorithm, instance).withStatistics(statistics);
    if (options.maxReducers().isPresent()) {
      throw new InputException("give --workers or --max-reducers, not both");
    }
    WorkerPlan found = WorkerPlan.of(instance, workers, algorithm, options);
    report.addWorkers(workers, found);
    return finish(
        found.instance(),
        found.plan().result(),
        Optional.of(found.plan().tasks()),
        Optional.empty(),
        Optional.empty());
  }

  private int finish(
      Instance instance,
      Result result,
      Optional<Tasks> dealt,
      Optional<Certificate> certificate,
      Optional<ExternalProof> proof)
      throws IOException {
    Optional<Tasks> tasks = dealt.map(all -> all.shiftedBy(input.pairs.nextJob()));
    result.schema().ifPresent(schema -> report.addWork(instance, schema, tasks));
    Optional<Explanation> explanation =
        explain ? Optional.of(Explanation.of(instance, result)) : Optional.empty();
    explanation.ifPresent(
        found -> report.fields.put("explanation", ExplanationText.fields(instance, found)));
    if (stats) {
      report.fields.put("stats", StatisticsText.fields(statistics));
    }
    if (result.schema().isPresent() || json) {
      result.notes().forEach(this::warn);
    }
    if (tasks.isPresent() && outputs.owners != null) {
      warn(
          "a balanced plan's owners do not follow from its members; to resume, give --done the"
              + " finished rows of "
              + outputs.owners);
    }
    try {
      outputs.write(instance, result, tasks, report.fields, certificate);
      proof.ifPresent(proving::write);
    } finally {
      outputs.written().ifPresent(what -> report.lines.put("wrote", what));
      if (json) {
        Json.writeLine(Documents.result(instance, result, outputs.compact, report.fields), out());
      } else {
        ResultText.print(out(), instance, result, report.lines);
        explanation.ifPresent(found -> ExplanationText.print(out(), instance, found));
        if (stats) {
          StatisticsText.print(out(), statistics);
        }
      }
    }
    return Exit.of(result.status());
  }

  private Options options(Algorithm algorithm, Instance instance) {
    Options options = search.options(instance);
    Optional<Schema> start = input.pairs.start();
    if (start.isPresent() && !algorithm.improvesOnStart() && !input.pairs.followsOwners()) {
      throw new InputException(
          algorithm.name()
              + " builds its own schema, so --from does not apply; use heuristic, auto or an exact"
              + " solver");
    }
    return start
        .filter(unused -> algorithm.improvesOnStart())
        .map(options::withStart)
        .orElse(options);
  }

  private void report(CheckedResult.Confirmation check) {
    String outcome = report.add(check);
    if (!check.confirmed() && json) {
      warn("cross-check " + outcome);
    }
  }

  private void report(Instance instance, Certificate certificate, boolean complete) {
    report.add(
        "certificate",
        Phrases.fields(instance, certificate.claim(), complete),
        "certificate",
        Phrases.describe(instance, certificate.claim()));
    if (!complete) {
      warn(
          "the certificate does not settle the instance; it proves only that "
              + Phrases.describe(instance, certificate.claim()));
    }
  }
}
