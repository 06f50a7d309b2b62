package org.mapschema.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.instances.ResultFiles;
import org.mapschema.instances.SchemaFiles;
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
  String algorithm = "auto";

  @Mixin SearchOptions search = new SearchOptions();

  @Option(
      names = "--from",
      paramLabel = "SCHEMA",
      description = "Start from this schema and improve it.")
  @Nullable Path from;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the result (.json), a table (.csv, .tsv) or one reducer a line (.txt).")
  @Nullable Path outFile;

  @Option(
      names = "--compact",
      description = "In JSON, give groups of inputs and reducers over groups.")
  boolean compact;

  @Override
  public Integer call() throws IOException {
    Algorithm chosen = Algorithm.named(algorithm);
    if (outFile != null) {
      ResultFiles.requireWritable(outFile);
    }
    Instance instance = input.read(this::warn);
    Options options = search.options(instance);
    if (from != null) {
      options = options.withStart(SchemaFiles.read(from, instance, input.readOptions(this::warn)));
    }
    Result result;
    try (StatusLine status =
        new StatusLine(line().getErr(), instance, options.objective(), StatusLine.onTerminal())) {
      result = chosen.solve(instance, options.withListener(status));
    }
    if (json) {
      ResultFiles.writeJson(out(), instance, result, compact);
    } else {
      ResultText.print(out(), instance, result);
    }
    if (outFile != null) {
      ResultFiles.write(outFile, instance, result, compact);
    }
    return Exit.of(result.status());
  }
}
