package org.mapschema.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Formulation;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import picocli.CommandLine.Option;

/** What is minimised, and by which model. */
public final class GoalOptions {
  @Option(
      names = Flags.OBJECTIVE,
      description = "What to minimise: cost (the default) or reducers.")
  public Objective objective = Objective.COST;

  @Option(
      names = "--max-reducers",
      paramLabel = "Z",
      description = "Admit only schemas with at most Z reducers.")
  @Nullable Integer maxReducers;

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

  public Options options() {
    Options options =
        Options.defaults()
            .withObjective(objective)
            .withFormulation(formulation)
            .without(without.toArray(Technique[]::new));
    return maxReducers == null ? options : options.withMaxReducers(maxReducers);
  }
}
