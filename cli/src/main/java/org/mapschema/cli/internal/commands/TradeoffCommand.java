package org.mapschema.cli.internal.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.Flags;
import org.mapschema.cli.internal.options.InstanceOptions;
import org.mapschema.cli.internal.options.ReportOptions;
import org.mapschema.cli.internal.options.SearchOptions;
import org.mapschema.cli.internal.output.Outputs;
import org.mapschema.cli.internal.output.Page;
import org.mapschema.cli.internal.output.Phrases;
import org.mapschema.cli.internal.output.Table;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.Tradeoff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Tabulate cost, reducers and bound across capacities. With --max-reducers, find the least"
          + " capacity that will do instead.",
      "The time limit is for the whole command."
    },
    footer = "  mapschema tradeoff --sizes 20,20,20,19,19,18,18 --max-reducers 4")
final class TradeoffCommand extends BaseCommand {
  @Mixin InstanceOptions input = new InstanceOptions();

  @Option(
      names = Flags.CAPACITIES,
      split = ",",
      paramLabel = "Q",
      description = "The capacities (default: from the least workable to the total size).")
  List<Quantity> capacities = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "How many capacities to spread over that range (default: 8).")
  int steps = 8;

  @Option(
      names = Flags.ALGORITHM,
      paramLabel = "NAME",
      description = "The algorithm (default: auto).")
  String algorithm = "auto";

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin ReportOptions reports = new ReportOptions();

  @Override
  public Integer call() {
    if (steps < 2 || steps > 1000) {
      throw new InputException("--steps must be from 2 to 1000");
    }

    Outputs.requireWritable(reports.csv, reports.html);
    Instance instance = input.readForCapacities(capacities, this::warn);
    Options options = search.options();
    if (options.maxReducers().isEmpty() || !capacities.isEmpty()) {
      List<Long> wanted =
          capacities.isEmpty()
              ? Tradeoff.spread(instance, steps)
              : capacities.stream().map(q -> q.floorIn(instance)).toList();
      report(instance, Tradeoff.curve(instance, wanted, Algorithm.named(algorithm), options));
    } else if (reports.csv != null || reports.html != null) {
      throw new InputException(
          "the least capacity is one figure; --csv and --html need --capacities, or no"
              + " --max-reducers");
    } else {
      report(
          instance,
          Tradeoff.leastCapacity(
              instance, options.maxReducers().getAsInt(), Algorithm.named(algorithm), options));
    }
    return Exit.DONE;
  }

  private void report(Instance instance, List<Tradeoff.Point> points) {
    Table table =
        new Table(
            "capacity",
            "status",
            "cost",
            "reducers",
            "lower bound on " + search.goal.objective,
            "gap",
            "proof");
    List<Object> records = new ArrayList<>();
    for (Tradeoff.Point point : points) {
      Result result = point.result();
      Map<String, @Nullable Object> fields =
          Json.of("capacity", instance.inUserUnit(point.capacity()));
      fields.putAll(Documents.result(instance, result, false, Map.of()));
      fields
          .keySet()
          .removeAll(Set.of("format", "names", "sizes", "xCount", "reducers", "reducerCapacities"));
      records.add(new LinkedHashMap<>(fields));
      fields.put("status", result.status() + Phrases.caveat(instance));
      table.add(
          Stream.concat(
                  Stream.of("capacity", "status", "cost", "reducerCount", "lowerBound")
                      .map(key -> Optional.ofNullable(fields.get(key))),
                  Stream.of(
                      result
                          .schema()
                          .map(unused -> Phrases.gap(result.value(), result.lowerBound())),
                      Phrases.describe(result.proof())))
              .toArray());
    }
    Outputs.write(reports.csv, table::csv);
    Outputs.write(
        reports.html,
        () ->
            new Page("Cost and reducers by capacity", Phrases.describeInputs(instance))
                .chart("cost", "Cost")
                .chart("reducers", "Reducers")
                .table("Figures", table)
                .render("tradeoff.js", records));
    if (json) {
      records.forEach(this::printJson);
    } else {
      table.print(out());
    }
  }

  private void report(Instance instance, Tradeoff.LeastCapacity least) {
    boolean proved = least.capacity() == least.lowerBound();
    if (json) {
      printJson(
          Phrases.withCaveat(
              instance,
              Json.of(
                  "status",
                  proved ? Status.OPTIMAL : Status.FEASIBLE,
                  "capacity",
                  instance.inUserUnit(least.capacity()),
                  "lowerBound",
                  instance.inUserUnit(least.lowerBound()),
                  "proof",
                  Documents.proof(least.proof()),
                  "cost",
                  instance.inUserUnit(least.schema().cost(instance)),
                  "reducerCount",
                  least.schema().reducerCount(),
                  "reducers",
                  Documents.reducers(least.schema()))));
      return;
    }
    say(
        "capacity "
            + instance.inUserUnit(least.capacity()).toPlainString()
            + (instance.unitBytes() == 1 ? "B" : "")
            + " will do: a verified schema has "
            + Phrases.count(least.schema().reducerCount(), "reducer")
            + " and costs "
            + instance.inUserUnit(least.schema().cost(instance)).toPlainString());
    say(
        (proved
                ? "that is the least possible"
                : "it may not be the least, but none below "
                    + instance.inUserUnit(least.lowerBound()).toPlainString()
                    + " will do")
            + Phrases.caveat(instance)
            + " ("
            + Phrases.describe(least.proof())
            + ")");
  }
}
