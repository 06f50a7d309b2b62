package org.mapschema.cli.internal.options;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Formulation;
import org.mapschema.core.InputException;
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
      completionCandidates = TechniqueNames.class,
      description = "Turn off some of: ${COMPLETION-CANDIDATES}.")
  List<String> without = new ArrayList<>();

  /** The solvers' speed-ups, and the techniques of each algorithm. */
  static final class TechniqueNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(
              Arrays.stream(Technique.values()).map(Technique::toString),
              Algorithm.all().stream().flatMap(algorithm -> algorithm.techniques().stream()))
          .distinct()
          .iterator();
    }
  }

  private static String technique(String name) {
    List<String> names = ImmutableList.copyOf(new TechniqueNames());
    String spelt = name.toLowerCase(Locale.ROOT).replace('_', '-');
    if (!names.contains(spelt)) {
      throw new InputException(
          "--without: there is no technique '"
              + name
              + "'; choose from "
              + String.join(", ", names));
    }
    return spelt;
  }

  public Options options() {
    Options options =
        Options.defaults()
            .withObjective(objective)
            .withFormulation(formulation)
            .withoutTechniques(without.stream().map(GoalOptions::technique).toList());
    return maxReducers == null ? options : options.withMaxReducers(maxReducers);
  }
}
