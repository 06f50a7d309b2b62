package org.mapschema.verification.hunt;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.verification.compare.Ratio;
import org.mapschema.verification.internal.Attempt;
import org.mapschema.verification.internal.Shrinker;

/**
 * Climbs by small changes from random instances towards a larger ratio to a {@link Yardstick}. Only
 * instances that need more than one reducer count, since some algorithms have no rule for the
 * others.
 */
public final class Hunt {

  /** Fresh draws and changes of the best one get about equal time. */
  private static final int DRAWS_PER_CLIMB = 100;

  private static final int STEPS_PER_CLIMB = 150;

  /** The trees take no more. */
  private static final int MOST_PROVED_INPUTS = 62;

  /** A hunt runs thousands of instances. */
  private static final int MOST_INPUTS = 100_000;

  /** Beyond this s/q, one schema would take the time of many steps. */
  private static final int MOST_SPREAD = 60;

  private static final Duration PROVING = Duration.ofSeconds(1);

  /**
   * Beyond so many inputs, a step makes do with a short run of the planner, unless it needs a
   * proof.
   */
  private static final int QUICKLY_PROVED = 10;

  private static final int PLANNING_STEPS = 100;

  private final Algorithm algorithm;
  private final Options options;
  private final int mostInputs;
  private final Yardstick yardstick;
  private final InstanceMutator mutator;
  private final Algorithm prover = Algorithm.named("auto");
  private final Algorithm planner = Algorithm.named("heuristic");
  private long tried;

  /** An instance with the algorithm's run on it. A failure has no score. */
  private record Find(
      Instance instance, Attempt attempt, Optional<Ratio> score, Optional<Result> reference) {
    boolean isFailure() {
      return attempt.outcome().isFailure();
    }

    boolean isWorseThan(Find other) {
      return isFailure() || score.orElseThrow().compareTo(other.score.orElseThrow()) > 0;
    }
  }

  /**
   * Against proved optima. The options' time limit, and their iteration limit, bound the whole
   * hunt.
   */
  public Hunt(Algorithm algorithm, Options options, int mostInputs, long mostCapacity) {
    this(algorithm, options, mostInputs, mostCapacity, Yardstick.provedOptimum());
  }

  /** The same against any yardstick. */
  public Hunt(
      Algorithm algorithm,
      Options options,
      int mostInputs,
      long mostCapacity,
      Yardstick yardstick) {
    int limit = yardstick.needsProof() ? MOST_PROVED_INPUTS : MOST_INPUTS;
    if (mostInputs < 3
        || mostInputs > limit
        || mostCapacity < 4
        || mostCapacity > 1_000_000_000
        || options.maxReducers().isPresent()) {
      throw new InputException(
          "a hunt takes from 3 to "
              + limit
              + " inputs, a capacity from 4 to 10^9, and no reducer limit");
    }
    this.algorithm = algorithm;
    this.options = options;
    this.mostInputs = mostInputs;
    this.yardstick = yardstick;
    mutator = new InstanceMutator(mostInputs, mostCapacity, options.seed());
  }

  /**
   * The worst catch; a failure of the algorithm is worse than any ratio. Empty if it never applied.
   */
  public Optional<Catch> run() {
    long start = System.nanoTime();
    IntFunction<BooleanSupplier> after =
        percent ->
            () ->
                options.isCancelled()
                    || System.nanoTime() - start > options.timeLimit().toNanos() / 100 * percent;
    BooleanSupplier stop =
        () ->
            after.apply(yardstick.needsProof() ? 85 : 75).getAsBoolean()
                || tried >= options.iterationLimit();
    Find worst = null;
    while (!stop.getAsBoolean() && (worst == null || !worst.isFailure())) {
      Optional<Find> climbed = worstDrawn(stop).map(first -> climb(first, stop));
      if (climbed.isPresent() && (worst == null || climbed.get().isWorseThan(worst))) {
        worst = climbed.get();
      }
    }
    return Optional.ofNullable(worst)
        .map(found -> finished(shrunk(found, after.apply(yardstick.needsProof() ? 100 : 90))));
  }

  private Optional<Find> worstDrawn(BooleanSupplier stop) {
    Optional<Find> worst = Optional.empty();
    for (int draw = 0;
        draw < DRAWS_PER_CLIMB && worst.filter(Find::isFailure).isEmpty() && !stop.getAsBoolean();
        draw++) {
      Optional<Find> drawn =
          examine(mutator.draw(), worst.flatMap(Find::score).orElse(Ratio.of(0, 1)));
      worst = drawn.isPresent() ? drawn : worst;
    }
    return worst;
  }

  private Find climb(Find start, BooleanSupplier stop) {
    Find current = start;
    for (int idle = 0;
        idle < STEPS_PER_CLIMB && !current.isFailure() && !stop.getAsBoolean();
        idle++) {
      Optional<Find> next = examine(mutator.near(current.instance), current.score.orElseThrow());
      if (next.isPresent()) {
        idle = next.get().isWorseThan(current) ? 0 : idle;
        current = next.get();
      }
    }
    return current;
  }

  private Find shrunk(Find found, BooleanSupplier stop) {
    Find[] smallest = {found};
    long end = System.nanoTime() + PROVING.toNanos();
    Shrinker.shrink(
        found.instance,
        smaller -> {
          Optional<Find> again =
              examine(smaller, smallest[0].score.orElse(Ratio.of(Long.MAX_VALUE, 1)))
                  .filter(other -> other.attempt.outcome() == found.attempt.outcome());
          again.ifPresent(other -> smallest[0] = other);
          return again.isPresent();
        },
        () -> options.isCancelled() || (stop.getAsBoolean() && System.nanoTime() - end > 0));
    return smallest[0];
  }

  /** A longer look for the optimum of the last instance, which can only raise its ratio. */
  private Catch finished(Find find) {
    Options longer =
        proving()
            .withThreads(options.threads())
            .withTimeLimit(
                Comparators.min(options.timeLimit().dividedBy(10), PROVING.multipliedBy(10)))
            .withIterationLimit(options.iterationLimit());
    Optional<Schema> known = find.reference.or(find.attempt::result).flatMap(Result::schema);
    Result optimum =
        find.reference
            .filter(reference -> reference.status() == Status.OPTIMAL)
            .orElseGet(
                () -> prover.solve(find.instance, known.map(longer::withStart).orElse(longer)));
    return new Catch(
        find.instance,
        find.attempt.outcome(),
        find.attempt.note(),
        find.attempt.result(),
        optimum,
        tried,
        score(find.instance, find.attempt, optimum.value()));
  }

  /** The find, if the algorithm fails here or its score is at least {@code least}. */
  private Optional<Find> examine(Instance instance, Ratio least) {
    if (!Feasibility.needsSearch(instance)
        || instance.inputCount() > mostInputs
        || instance.totalSize() / instance.capacity() > MOST_SPREAD) {
      return Optional.empty();
    }
    boolean foreign = algorithm.description().kind() == Algorithm.Kind.PLUGIN;
    Attempt attempt =
        Attempt.of(
            algorithm,
            instance,
            options.withTimeLimit(
                foreign
                    ? Comparators.max(PROVING.multipliedBy(2), options.timeLimit().dividedBy(5))
                    : PROVING));
    tried++;
    // Against the algorithm's own lower bound, most instances are ruled out without a search.
    Optional<Ratio> atMost =
        attempt
            .result()
            .flatMap(result -> score(instance, attempt, result.lowerBound()))
            .filter(score -> score.compareTo(least) >= 0);
    if (options.isCancelled() || !(atMost.isPresent() || attempt.outcome().isFailure())) {
      return Optional.empty();
    }
    if (!yardstick.needsOptimum()) {
      return Optional.of(new Find(instance, attempt, atMost, Optional.empty()));
    }
    Result reference = reference(instance, attempt);
    return Optional.of(
            new Find(
                instance,
                attempt,
                score(instance, attempt, reference.value()),
                Optional.of(reference)))
        .filter(
            unused ->
                yardstick.needsProof()
                    ? reference.status() == Status.OPTIMAL
                    : reference.schema().isPresent())
        .filter(
            find ->
                find.isFailure()
                    || find.score.filter(score -> score.compareTo(least) >= 0).isPresent());
  }

  private Result reference(Instance instance, Attempt attempt) {
    if (yardstick.needsProof() || instance.inputCount() <= QUICKLY_PROVED) {
      return prover.solve(instance, proving().without(Technique.WARM_START));
    }
    Options brief = proving().withIterationLimit(PLANNING_STEPS);
    return planner.solve(
        instance, attempt.result().flatMap(Result::schema).map(brief::withStart).orElse(brief));
  }

  private Options proving() {
    return Options.defaults()
        .withObjective(options.objective())
        .withThreads(1)
        .withTimeLimit(PROVING)
        .withCancellation(options::isCancelled);
  }

  private Optional<Ratio> score(Instance instance, Attempt attempt, long optimum) {
    return attempt
        .result()
        .filter(result -> result.schema().isPresent())
        .flatMap(result -> yardstick.score(algorithm, instance, options, result.value(), optimum));
  }
}
