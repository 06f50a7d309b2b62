package org.mapschema.cli.internal.commands;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.Flags;
import org.mapschema.cli.internal.options.InstanceOptions;
import org.mapschema.cli.internal.output.Phrases;
import org.mapschema.cli.internal.output.Table;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.Status;
import org.mapschema.core.bounds.Bound;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.instances.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "List every lower bound that applies, by name.",
    footer = "  mapschema bounds --sizes 1x14 --capacity 4")
final class BoundsCommand extends BaseCommand {
  private static final String BIN_SCHEMAS =
      "s floor((sk/q - 1)/(k - 1)); holds only for schemas whose reducers are k whole bins of size"
          + " q/k";

  @Mixin InstanceOptions input = new InstanceOptions();

  @Option(names = Flags.OBJECTIVE, description = "Only the bounds on cost, or on reducers.")
  @Nullable Objective objective;

  @Option(
      names = Flags.K,
      paramLabel = "K",
      description = "The k of the paper's bound for schemas made of bins (default: 2).")
  int k = 2;

  @Override
  public Integer call() {
    if (k < 2) {
      throw new InputException("k must be at least 2");
    }
    Instance instance = input.read(this::warn);
    Optional<String> obstacle = LowerBounds.obstacle(instance);
    if (obstacle.isPresent()) {
      if (json) {
        printJson(
            Phrases.withCaveat(
                instance, Json.of("status", Status.INFEASIBLE, "notes", List.of(obstacle.get()))));
      } else {
        say("infeasible" + Phrases.caveat(instance) + ": " + obstacle.get());
      }
      return Exit.NO;
    }
    LowerBounds bounds = LowerBounds.of(instance);
    List<Bound> shown =
        bounds.all().stream()
            .filter(bound -> objective == null || bound.objective() == objective)
            .sorted(Comparator.comparing(Bound::objective))
            .toList();
    Optional<BigDecimal> restricted =
        instance.problem() == Problem.A2A
                && instance.room().isPlain()
                && instance.pairCount() > 0
                && objective != Objective.REDUCERS
                && Longs.max(instance.sizes()) <= instance.capacity() / k
            ? Optional.of(
                new BigDecimal(LowerBounds.ofBinSchemas(instance, k), instance.decimals()))
            : Optional.empty();
    if (json) {
      printJson(
          Phrases.withCaveat(
              instance,
              Json.of(
                  "cost",
                  value(instance, bounds.best(Objective.COST)),
                  "reducers",
                  value(instance, bounds.best(Objective.REDUCERS)),
                  "bounds",
                  shown.stream()
                      .map(
                          b ->
                              Json.of(
                                  "name",
                                  b.name(),
                                  "objective",
                                  b.objective(),
                                  "value",
                                  value(instance, b),
                                  "basis",
                                  b.basis()))
                      .toList(),
                  "restricted",
                  restricted.stream()
                      .map(
                          cost ->
                              Json.of(
                                  "name",
                                  "paper-bins",
                                  "k",
                                  k,
                                  "binSchemaCost",
                                  cost,
                                  "basis",
                                  BIN_SCHEMAS))
                      .toList())));
      return Exit.DONE;
    }
    say(Phrases.describe(instance));
    out().println();
    Table table = new Table("on", "bound", "value", "", "theorem");
    shown.forEach(
        b ->
            table.add(
                b.objective(),
                b.name(),
                value(instance, b),
                b.equals(bounds.best(b.objective())) ? "best" : "",
                b.basis()));
    table.print(out());
    if (instance.hasSizesRoundedUp()) {
      say("These bounds are" + Phrases.ROUNDED_UP + ".");
    }
    restricted.ifPresent(
        cost ->
            out()
                .printf(
                    "%nNot a bound on all schemas: paper-bins for k = %s is %s%n  %s%n",
                    k, cost.toPlainString(), BIN_SCHEMAS));
    return Exit.DONE;
  }

  private static BigDecimal value(Instance instance, Bound bound) {
    return bound.objective().inUserUnit(instance, bound.value());
  }
}
