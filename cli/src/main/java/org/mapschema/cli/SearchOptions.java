package org.mapschema.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Formulation;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Packing;
import org.mapschema.core.Technique;
import org.mapschema.instances.Quantity;
import picocli.CommandLine.Option;

/** The objective, the limits and the algorithms' settings. */
final class SearchOptions {
  @Option(names = "--objective", description = "What to minimise: cost (the default) or reducers.")
  Objective objective = Objective.COST;

  @Option(
      names = "--max-reducers",
      paramLabel = "Z",
      description = "Admit only schemas with at most Z reducers.")
  @Nullable Integer maxReducers;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "The time to search, such as 500ms, 10s (the default) or 5m.")
  @Nullable Duration timeLimit;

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

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "A solver's model: ${COMPLETION-CANDIDATES}.")
  Formulation formulation = Formulation.AUTO;

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "TECHNIQUE",
      description = "Turn off some of: ${COMPLETION-CANDIDATES}.")
  List<Technique> without = new ArrayList<>();

  Options options() {
    Options options =
        Options.defaults()
            .withObjective(objective)
            .withIterationLimit(iterations)
            .withThreads(threads)
            .withSeed(seed)
            .withPacking(packing)
            .withFormulation(formulation)
            .without(without.toArray(Technique[]::new))
            .withCancellation(Interrupts::poll);
    options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
    options = maxReducers == null ? options : options.withMaxReducers(maxReducers);
    return k == null ? options : options.withK(k);
  }

  /** With the split, which depends on the instance's scale. */
  Options options(Instance instance) {
    return split == null ? options() : options().withSplit(split.floorIn(instance));
  }
}
