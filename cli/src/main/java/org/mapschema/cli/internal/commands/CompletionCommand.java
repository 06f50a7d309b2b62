package org.mapschema.cli.internal.commands;

import org.mapschema.cli.internal.Exit;
import org.mapschema.instances.output.Json;
import picocli.CommandLine.Command;

@Command(
    description = "Print a completion script for bash and zsh.",
    footer = "  mapschema completion > mapschema.bash")
final class CompletionCommand extends BaseCommand {
  @Override
  public Integer call() {
    String script = picocli.AutoComplete.bash("mapschema", line().getParent());
    if (json) {
      printJson(Json.of("script", script));
    } else {
      out().print(script);
    }
    return Exit.DONE;
  }
}
