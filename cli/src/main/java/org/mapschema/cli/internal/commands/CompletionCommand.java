package org.mapschema.cli.internal.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.Flags;
import org.mapschema.cli.internal.output.Outputs;
import org.mapschema.cli.internal.output.Written;
import org.mapschema.instances.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Print a completion script for bash and zsh.",
    footer = "  mapschema completion > mapschema.bash")
final class CompletionCommand extends BaseCommand {
  @Option(
      names = Flags.OUT,
      paramLabel = "FILE",
      description = "Write the script to this file instead.")
  @Written
  @Nullable Path file;

  @Override
  public Integer call() {
    String script = picocli.AutoComplete.bash("mapschema", line().getParent());
    Outputs.write(file, () -> script);
    if (json) {
      printJson(Json.of("script", script));
    } else if (file == null) {
      out().print(script);
    }
    return Exit.DONE;
  }
}
