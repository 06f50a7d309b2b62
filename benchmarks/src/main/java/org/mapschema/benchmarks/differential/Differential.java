package org.mapschema.benchmarks.differential;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.verification.internal.Shrinker;

/** Draws specimens and trials from seeds, and shrinks each fault that the {@link Referee} finds. */
public final class Differential {
  private static final Duration SHRINKING = Duration.ofSeconds(20);

  /** Far more than all the runs of one seed, and shrinking, may take. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** Beyond the oracle most runs use all their time, so they get a share of it. */
  private static final int PLANTED_SHARE = 5;

  private final List<Algorithm> algorithms;
  private final Duration generous;
  private final Multiset<String> tally = TreeMultiset.create();

  /** A run gets at most the time {@code generous}. */
  Differential(List<Algorithm> algorithms, Duration generous) {
    this.algorithms = algorithms;
    this.generous = generous;
  }

  /** Examines one seed after another for so long, and tells whether nothing was wrong. */
  public static boolean hunt(Duration time, long firstSeed, PrintStream out) {
    Differential hunt = new Differential(Algorithm.all(), Duration.ofSeconds(1));
    long start = System.nanoTime();
    long seed = firstSeed;
    int faults = 0;
    do {
      long current = seed++;
      Optional<String> fault;
      try {
        fault =
            requireNonNull(
                Uninterruptibles.getUninterruptibly(
                    CompletableFuture.supplyAsync(
                        () ->
                            hunt.examine(current)
                                .or(() -> hunt.examineCommands(current))
                                .or(() -> hunt.examineRelation(current))),
                    PATIENCE));
      } catch (ExecutionException | TimeoutException e) {
        out.println("seed " + current + ": a run crashed or ignored its time limit: " + e);
        return false;
      }
      fault.ifPresent(out::println);
      faults += fault.isPresent() ? 1 : 0;
    } while (System.nanoTime() - start < time.toNanos());
    hunt.tally.forEachEntry((name, count) -> out.printf(Locale.ROOT, "%8d %s%n", count, name));
    out.printf(Locale.ROOT, "seeds %d to %d: %d wrong%n", firstSeed, seed - 1, faults);
    return faults == 0;
  }

  /** The runs so far by algorithm, and the solvers' proofs among them. */
  Multiset<String> tally() {
    return tally;
  }

  /** The report of this seed's fault, if it has one. */
  Optional<String> examine(long seed) {
    // Consecutive seeds of Random start alike.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Specimen specimen = Specimen.draw(random);
    Duration limit =
        Oracle.reaches(specimen.instance()) ? generous : generous.dividedBy(PLANTED_SHARE);
    List<Trial> trials =
        algorithms.stream()
            .flatMap(
                algorithm ->
                    Collections.nCopies(
                        algorithm.description().kind() == Algorithm.Kind.EXACT ? 2 : 1, algorithm)
                        .stream())
            .map(algorithm -> Trial.draw(algorithm, limit, random))
            .toList();
    return new Referee(specimen, tally)
        .examine(trials)
        .map(
            fault ->
                "seed "
                    + seed
                    + ": "
                    + fault.what()
                    + "\nshrunk: "
                    + shrunk(specimen.instance(), fault, limit).what());
  }

  /** The same for a run of the command line that fails and is resumed. */
  Optional<String> examineCommands(long seed) {
    return Campaign.examine(new Random(new SplittableRandom(seed).nextLong()), tally)
        .map(fault -> "seed " + seed + ": " + fault);
  }

  /** The same for two runs of the planner, of which one has the easier question. */
  Optional<String> examineRelation(long seed) {
    return Relations.examine(new Random(new SplittableRandom(seed).nextLong()), tally)
        .map(fault -> "seed " + seed + ": " + fault);
  }

  /** A smaller instance has no planted schema, so {@code auto} supplies one to judge by. */
  private static Referee.Fault shrunk(Instance instance, Referee.Fault fault, Duration limit) {
    Trial reference =
        new Trial(
            Algorithm.named("auto"),
            Options.defaults()
                .withObjective(fault.trial().options().objective())
                .withTimeLimit(limit),
            OptionalInt.empty(),
            0,
            Trial.Extra.NONE);
    Referee.Fault[] smallest = {fault};
    long start = System.nanoTime();
    Shrinker.shrink(
        instance,
        smaller -> {
          Optional<Referee.Fault> again =
              new Referee(new Specimen(smaller, Optional.empty()), TreeMultiset.create())
                  .examine(
                      Oracle.reaches(smaller)
                          ? List.of(fault.trial())
                          : List.of(reference, fault.trial()));
          again.ifPresent(found -> smallest[0] = found);
          return again.isPresent();
        },
        () -> System.nanoTime() - start > SHRINKING.toNanos());
    return smallest[0];
  }
}
