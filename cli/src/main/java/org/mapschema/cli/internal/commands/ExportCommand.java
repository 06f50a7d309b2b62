package org.mapschema.cli.internal.commands;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.Flags;
import org.mapschema.cli.internal.options.GoalOptions;
import org.mapschema.cli.internal.options.InstanceOptions;
import org.mapschema.cli.internal.output.Written;
import org.mapschema.core.InputException;
import org.mapschema.exact.ModelExport;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write the integer program for another solver, as LP, MPS or MiniZinc.",
    footer = "  mapschema export examples/seven-inputs.json --out seven.lp")
final class ExportCommand extends BaseCommand {
  @Mixin InstanceOptions input = new InstanceOptions();

  @Mixin GoalOptions goal = new GoalOptions();

  @Option(
      names = Flags.TO,
      paramLabel = "LANGUAGE",
      description = "${COMPLETION-CANDIDATES} (default: by the name of --out, or else lp).")
  ModelExport.@Nullable Format language;

  @Option(
      names = Flags.OUT,
      paramLabel = "FILE",
      description = "Write to this .lp, .mps or .mzn file instead of standard output.")
  @Written
  @Nullable Path outFile;

  @Override
  public Integer call() throws IOException {
    ModelExport.Format format = language != null ? language : formatByName();
    ModelExport model = new ModelExport(input.read(this::warn), goal.options());
    model.caveat(format).ifPresent(this::warn);
    Map<String, @Nullable Object> summary =
        Json.of(
            "language",
            format,
            "variables",
            model.variableCount(),
            "constraints",
            model.constraintCount());
    if (outFile != null) {
      AtomicFile.write(outFile, out -> model.write(format, out));
      summary.put("file", outFile.toString());
    } else if (json) {
      StringWriter text = new StringWriter();
      model.write(format, text);
      summary.put("model", text.toString());
    } else {
      model.write(format, out());
    }
    if (json) {
      printJson(summary);
    }
    return Exit.DONE;
  }

  private ModelExport.Format formatByName() {
    return switch (outFile == null
        ? "lp"
        : com.google.common.io.Files.getFileExtension(outFile.toString())
            .toLowerCase(Locale.ROOT)) {
      case "lp" -> ModelExport.Format.LP;
      case "mps" -> ModelExport.Format.MPS;
      case "mzn" -> ModelExport.Format.MINIZINC;
      default ->
          throw new InputException(
              "cannot tell the language of "
                  + outFile
                  + "; end its name in .lp, .mps or .mzn, or give --to");
    };
  }
}
