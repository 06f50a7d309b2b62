package org.mapschema.cli.internal.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether {@code solve} is to even out its jobs, and for how many workers. */
public final class BalanceOptions {
  @Option(
      names = "--balance",
      description =
          "Among schemas about as good, even out the jobs' members and their owned pairs. --tasks"
              + " and --workers imply it.")
  public boolean asked;

  @Option(
      names = Flags.WORKERS,
      paramLabel = "N",
      description = "In place of the capacity: at most N even jobs, at the least capacity found.")
  public @Nullable Integer workers;
}
