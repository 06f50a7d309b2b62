package org.mapschema.verification.hunt;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.instances.Family;
import org.mapschema.verification.compare.Ratio;
import org.mapschema.verification.internal.Attempt;
import org.mapschema.verification.internal.Shrinker;

/**
 * Climbs by small changes from random instances towards a larger ratio to the proved optimum. Only
 * instances that need more than one reducer count, since some algorithms have no rule for the
 * others.
 */
public final class Hunt {
  private static final int STEPS_PER_CLIMB = 150;
  private static final Duration PROVING = Duration.ofSeconds(1);

  private final Algorithm algorithm;
  private final Options options;
  private final int mostInputs;
  private final long mostCapacity;
  private final Random random;
  private final Algorithm prover = Algorithm.named("auto");
  private long tried;

  /** The options' time limit, and their iteration limit, bound the whole hunt. */
  public Hunt(Algorithm algorithm, Options options, int mostInputs, long mostCapacity) {
    if (mostInputs < 3
        || mostInputs > 62
        || mostCapacity < 4
        || mostCapacity > 1_000_000_000
        || options.maxReducers().isPresent()) {
      throw new InputException(
          "a hunt takes from 3 to 62 inputs, a capacity from 4 to 10^9, and no reducer limit");
    }
    this.algorithm = algorithm;
    this.options = options;
    this.mostInputs = mostInputs;
    this.mostCapacity = mostCapacity;
    random = new Random(options.seed());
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
        () -> after.apply(85).getAsBoolean() || tried >= options.iterationLimit();
    Catch worst = null;
    while (!stop.getAsBoolean() && (worst == null || !worst.outcome().isFailure())) {
      Optional<Catch> climbed = examine(fresh(), Ratio.of(1, 1)).map(first -> climb(first, stop));
      if (climbed.isPresent() && (worst == null || isWorse(climbed.get(), worst))) {
        worst = climbed.get();
      }
    }
    return Optional.ofNullable(worst).map(found -> shrunk(found, after.apply(100)));
  }

  private Catch climb(Catch start, BooleanSupplier stop) {
    Catch current = start;
    for (int idle = 0;
        idle < STEPS_PER_CLIMB && !current.outcome().isFailure() && !stop.getAsBoolean();
        idle++) {
      Optional<Catch> next = examine(changed(current.instance()), current.ratio().orElseThrow());
      if (next.isPresent()) {
        idle = isWorse(next.get(), current) ? 0 : idle;
        current = next.get();
      }
    }
    return current;
  }

  private Catch shrunk(Catch found, BooleanSupplier stop) {
    Catch[] smallest = {found};
    long end = System.nanoTime() + PROVING.toNanos();
    Shrinker.shrink(
        found.instance(),
        smaller -> {
          Optional<Catch> again =
              examine(smaller, smallest[0].ratio().orElse(Ratio.of(Long.MAX_VALUE, 1)))
                  .filter(other -> other.outcome() == found.outcome());
          again.ifPresent(other -> smallest[0] = other);
          return again.isPresent();
        },
        () -> options.isCancelled() || (stop.getAsBoolean() && System.nanoTime() - end > 0));
    return new Catch(
        smallest[0].instance(),
        found.outcome(),
        smallest[0].note(),
        smallest[0].result(),
        smallest[0].optimum(),
        tried);
  }

  private static boolean isWorse(Catch a, Catch b) {
    return a.outcome().isFailure()
        || a.ratio().orElseThrow().compareTo(b.ratio().orElseThrow()) > 0;
  }

  /** The catch, if the algorithm fails here or its proved ratio is at least {@code least}. */
  private Optional<Catch> examine(Instance instance, Ratio least) {
    if (!Feasibility.needsSearch(instance) || instance.inputCount() > mostInputs) {
      return Optional.empty();
    }
    boolean foreign = algorithm.description().kind() == Algorithm.Kind.PLUGIN;
    Attempt attempt =
        Attempt.of(
            algorithm,
            instance,
            options.withTimeLimit(
                foreign
                    ? Collections.max(
                        List.of(PROVING.multipliedBy(2), options.timeLimit().dividedBy(5)))
                    : PROVING));
    tried++;
    // Against the algorithm's own lower bound, most instances are ruled out without a proof.
    boolean promising =
        attempt
            .result()
            .filter(
                result ->
                    result.schema().isPresent()
                        && Ratio.of(result.value(), result.lowerBound()).compareTo(least) >= 0)
            .isPresent();
    if (options.isCancelled() || !(promising || attempt.outcome().isFailure())) {
      return Optional.empty();
    }
    Result optimum =
        prover.solve(
            instance,
            Options.defaults()
                .withObjective(options.objective())
                .withThreads(1)
                .withTimeLimit(PROVING)
                .without(Technique.WARM_START));
    return Optional.of(
            new Catch(
                instance, attempt.outcome(), attempt.note(), attempt.result(), optimum, tried))
        .filter(
            found ->
                optimum.status() == Status.OPTIMAL
                    && found.ratio().filter(ratio -> ratio.compareTo(least) < 0).isEmpty());
  }

  private Instance fresh() {
    List<Family> families = Family.ofThePaper();
    Family family = families.get(random.nextInt(families.size()));
    Instance drawn =
        family.generate(
            3 + random.nextInt(mostInputs - 2),
            4 + random.nextInt((int) mostCapacity - 3),
            random.nextLong());
    long divisor = 1L + random.nextInt(3) / 2;
    return Shrinker.rebuilt(drawn, drawn.capacity(), i -> Math.max(1, drawn.size(i) / divisor));
  }

  private Instance changed(Instance instance) {
    long q = instance.capacity();
    int chosen = random.nextInt(instance.inputCount());
    long size = instance.size(chosen);
    long step =
        (random.nextBoolean() ? 1 : -1)
            * (1L + random.nextInt(1 + random.nextInt((int) q / 4 + 1)));
    return switch (random.nextInt(6)) {
      case 0 -> instance.withCapacity(Longs.constrainToRange(q + step, 2, mostCapacity));
      case 1 -> Shrinker.rebuilt(instance, q, i -> i == chosen ? -1 : instance.size(i));
      case 2 -> withTwin(instance, chosen);
      case 3 ->
          Shrinker.rebuilt(
              instance,
              q,
              i -> instance.size(i) == size ? Math.max(1, size + step) : instance.size(i));
      default ->
          Shrinker.rebuilt(
              instance, q, i -> i == chosen ? Math.max(1, size + step) : instance.size(i));
    };
  }

  private static Instance withTwin(Instance instance, int chosen) {
    return instance.withSides(
        instance.capacity(),
        side ->
            side.inputs()
                .flatMap(i -> i == chosen ? IntStream.of(i, i) : IntStream.of(i))
                .mapToLong(instance::size)
                .toArray());
  }
}
