package org.mapschema.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Packing;
import org.mapschema.instances.Quantity;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The goal, the limits and the algorithms' settings. */
final class SearchOptions {
  @Mixin GoalOptions goal = new GoalOptions();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "The time to search, such as 500ms, 10s (the default) or 5m.")
  Duration timeLimit = Options.defaults().timeLimit();

  @Option(
      names = {"--iterations", "--iteration-limit"},
      paramLabel = "N",
      description = "End the local search after N steps on each thread.")
  long iterations = Long.MAX_VALUE;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads to use (default: one for each core).")
  int threads = Options.defaults().threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random choices (default: 0).")
  long seed;

  @Option(names = "--packing", description = "The paper's bin packer: ffd (the default) or bfd.")
  Packing packing = Packing.FFD;

  @Option(names = "--k", paramLabel = "K", description = "For two-step: the bins in a reducer.")
  @Nullable Integer k;

  @Option(
      names = "--split",
      paramLabel = "B",
      description = "For x2y-bins: the size of the X bins.")
  @Nullable Quantity split;

  /** With the split, which depends on the instance's scale. */
  Options options(Instance instance) {
    return split == null ? options() : options().withSplit(split.floorIn(instance));
  }

  Options options() {
    Options options =
        goal.options()
            .withTimeLimit(timeLimit)
            .withIterationLimit(iterations)
            .withThreads(threads)
            .withSeed(seed)
            .withPacking(packing)
            .withCancellation(Interrupts::poll);
    return k == null ? options : options.withK(k);
  }
}
