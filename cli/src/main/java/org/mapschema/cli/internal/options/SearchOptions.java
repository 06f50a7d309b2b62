package org.mapschema.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Packing;
import org.mapschema.instances.Quantity;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The goal, the limits and the algorithms' settings. */
public final class SearchOptions {
  public @Mixin GoalOptions goal = new GoalOptions();

  @Mixin LimitOptions limits = new LimitOptions(Options.defaults().timeLimit());

  @Option(
      names = {"--iterations", "--iteration-limit"},
      paramLabel = "N",
      description = "End the local search after N steps on each thread.")
  long iterations = Long.MAX_VALUE;

  @Option(
      names = Flags.SEED,
      paramLabel = "N",
      description = "The seed of all random choices (default: 0).")
  public long seed;

  @Option(names = "--packing", description = "The paper's bin packer: ffd (the default) or bfd.")
  Packing packing = Packing.FFD;

  @Option(names = Flags.K, paramLabel = "K", description = "For two-step: the bins in a reducer.")
  @Nullable Integer k;

  @Option(
      names = "--split",
      paramLabel = "B",
      description = "For x2y-bins: the size of the X bins.")
  @Nullable Quantity split;

  /** With the split, which depends on the instance's scale. */
  public Options options(Instance instance) {
    return split == null ? options() : options().withSplit(split.floorIn(instance));
  }

  public Options options() {
    Options options =
        limits
            .applyTo(goal.options())
            .withIterationLimit(iterations)
            .withSeed(seed)
            .withPacking(packing);
    return k == null ? options : options.withK(k);
  }
}
