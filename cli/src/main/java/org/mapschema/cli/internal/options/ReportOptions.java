package org.mapschema.cli.internal.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.output.Written;
import picocli.CommandLine.Option;

/** The files that a table can also be written to. */
public final class ReportOptions {
  @Option(names = "--csv", paramLabel = "FILE", description = "Write every row as CSV.")
  @Written
  public @Nullable Path csv;

  @Option(
      names = Flags.HTML,
      paramLabel = "FILE",
      description = "Write one self-contained page with charts.")
  @Written
  public @Nullable Path html;
}
