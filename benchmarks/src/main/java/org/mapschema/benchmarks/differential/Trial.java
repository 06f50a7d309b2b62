package org.mapschema.benchmarks.differential;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Formulation;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Packing;
import org.mapschema.core.Technique;

/**
 * One way to run one algorithm, which can be repeated on a smaller instance.
 *
 * @param algorithm what runs
 * @param options its settings, without the reducer limit
 * @param limitAboveFewest the reducer limit, counted from the fewest reducers known
 * @param copySeed picks the {@link Copy} that it runs on
 * @param extra what else is asked
 */
record Trial(
    Algorithm algorithm,
    Options options,
    OptionalInt limitAboveFewest,
    long copySeed,
    Extra extra) {
  private static final List<Integer> MILLIS = List.of(0, 1, 3, 10, 30);

  /** The referee holds a run to what these promise. */
  private static final Set<String> NEEDED = Set.of("paper", "expansion", "fleet-plans");

  enum Extra {
    NONE,
    CERTIFICATE,
    CROSS_CHECK,
    POOR_START,
    DECISION
  }

  /** Half the time limits are a few milliseconds, and the others {@code generous}. */
  static Trial draw(Algorithm algorithm, Duration generous, Random random) {
    Options options =
        Options.defaults()
            .withObjective(pick(Objective.values(), random))
            .withFormulation(pick(Formulation.values(), random))
            .withPacking(pick(Packing.values(), random))
            .withThreads(random.nextInt(5) > 0 ? 1 : 2 + random.nextInt(3))
            .withSeed(random.nextInt(1000))
            .withTimeLimit(
                random.nextBoolean()
                    ? generous
                    : Duration.ofMillis(MILLIS.get(random.nextInt(MILLIS.size()))));
    // With the planner and the theorems on, few instances reach the solver at all.
    for (Technique technique : Technique.values()) {
      boolean aid = technique == Technique.WARM_START || technique == Technique.BOUNDS;
      options = random.nextInt(10) < (aid ? 6 : 1) ? options.without(technique) : options;
    }
    options =
        options.withoutTechniques(
            algorithm.techniques().stream()
                .filter(name -> random.nextInt(30) == 0 && !NEEDED.contains(name))
                .toList());
    return new Trial(
        algorithm,
        options,
        random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(4) - 1),
        random.nextBoolean() ? 0 : random.nextLong(),
        random.nextBoolean() ? Extra.NONE : pick(Extra.values(), random));
  }

  private static <T> T pick(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }

  /** The command that repeats a run, as far as the command line can say it. */
  String command(Instance instance, Options used) {
    List<String> off =
        Stream.concat(
                Arrays.stream(Technique.values())
                    .filter(technique -> !used.uses(technique))
                    .map(Technique::toString),
                used.techniquesOff().stream())
            .toList();
    return String.format(
        Locale.ROOT,
        "mapschema solve %s --algorithm %s --objective %s --model %s --packing %s --threads %d"
            + " --seed %d --time-limit %dms%s%s%s",
        instance,
        algorithm.name(),
        used.objective(),
        used.formulation(),
        used.packing(),
        used.threads(),
        used.seed(),
        used.timeLimit().toMillis(),
        used.maxReducers().isPresent() ? " --max-reducers " + used.maxReducers().getAsInt() : "",
        off.isEmpty() ? "" : " --without " + String.join(",", off),
        extra == Extra.NONE ? "" : " # with " + extra);
  }
}
