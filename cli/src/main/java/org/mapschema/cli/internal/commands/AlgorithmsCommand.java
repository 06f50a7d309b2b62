package org.mapschema.cli.internal.commands;

import java.util.List;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.UserAlgorithms;
import org.mapschema.core.Algorithm;
import org.mapschema.instances.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "List the algorithms with their preconditions and guarantees.",
    footer = "  mapschema algorithms --json")
final class AlgorithmsCommand extends BaseCommand {
  @Mixin UserAlgorithms users = new UserAlgorithms();

  @Override
  public Integer call() {
    List<Algorithm> algorithms;
    try (UserAlgorithms open = users) {
      algorithms = open.catalogue();
    }
    if (json) {
      printJson(
          algorithms.stream()
              .map(
                  a ->
                      Json.of(
                          "name",
                          a.name(),
                          "kind",
                          a.description().kind(),
                          "summary",
                          a.description().summary(),
                          "precondition",
                          a.description().precondition(),
                          "guarantee",
                          a.description().guarantee()))
              .toList());
      return Exit.DONE;
    }
    for (Algorithm algorithm : algorithms) {
      Algorithm.Description description = algorithm.description();
      say(algorithm.name() + " (" + description.kind() + "): " + description.summary());
      say("  needs:     " + description.precondition());
      say("  guarantee: " + description.guarantee());
    }
    return Exit.DONE;
  }
}
