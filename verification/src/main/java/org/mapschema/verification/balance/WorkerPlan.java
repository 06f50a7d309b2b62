package org.mapschema.verification.balance;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.FaultException;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.bounds.Bound;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.verification.Tradeoff;

/**
 * A balanced plan for a number of workers, at the least capacity found.
 *
 * @param instance the instance at that capacity, which is the largest job's load
 * @param plan the plan; its bound is a theorem for that capacity
 * @param leastCapacity no schema of so many jobs, even or not, exists at a smaller capacity
 * @param proof what that rests on
 */
public record WorkerPlan(Instance instance, BalancedPlan plan, long leastCapacity, Proof proof) {
  /** The rest is for the designs and for dealing. */
  private static final double SEARCH_SHARE = 0.6;

  /** A plan with very many tasks must save so much memory. */
  private static final double MANY_TASKS_PENALTY = 1.03;

  private record Start(Schema schema, String by) {
    /** A design seldom needs relief, and has few tasks, so it goes before others as light. */
    double promise(Instance instance) {
      return (double) largestLoad(instance, schema)
          * (by.equals(EvenDesigns.NAME) ? 1 : MANY_TASKS_PENALTY);
    }
  }

  private record Candidate(DealtPlan plan, String by, long capacity) {
    double score() {
      return (double) capacity * (plan.hasManyTasks() ? MANY_TASKS_PENALTY : 1);
    }
  }

  /**
   * At most so many jobs, none with more than 1.2 times an even share of the pairs, or else than
   * that share rounded up. The instance's own capacity is not used.
   */
  public static WorkerPlan of(
      Instance instance, int workers, Algorithm algorithm, Options options) {
    if (workers < 1) {
      throw new InputException("there must be at least one worker");
    }
    Budget budget = new Budget(options);
    Instance roomy = instance.withCapacity(Math.max(1, instance.totalSize()));
    if (instance.pairCount() == 0) {
      Result none = algorithm.solve(roomy.withCapacity(1), options);
      return new WorkerPlan(
          roomy.withCapacity(1),
          BalancedPlan.of(roomy, none, options, new BalancedPlan.Leeway(false, false)),
          1,
          Proof.bound("trivial"));
    }
    int jobs = (int) Math.min(workers, instance.pairCount());
    // A start is of one capacity, and the search tries many.
    Options searching = budget.share(SEARCH_SHARE).shareOf(options, 1).withoutStart();
    Tradeoff.LeastCapacity least = Tradeoff.leastCapacity(roomy, jobs, algorithm, searching);
    List<Start> starts = new ArrayList<>();
    starts.add(new Start(least.schema(), algorithm.name() + ", bisecting on the capacity"));
    options
        .start()
        .filter(
            given -> given.reducerCount() <= jobs && SchemaVerifier.verify(roomy, given).valid())
        .ifPresent(given -> starts.add(new Start(given, "the given schema")));
    if (algorithm.improvesOnStart() && !instance.pairs().isListed()) {
      new EvenDesigns(roomy)
          .within(jobs)
          .forEach(design -> starts.add(new Start(design, EvenDesigns.NAME)));
    }
    Candidate best = lightest(roomy, starts, jobs, budget.atLeast(BalancedPlan.LEAST_NANOS));
    Instance fitted = instance.withCapacity(best.capacity);
    Bound bound = LowerBounds.of(fitted).best(options.objective());
    Result bounded =
        new Result(
            options.objective(),
            Status.UNKNOWN,
            Optional.empty(),
            0,
            bound.value(),
            Proof.bound(bound.name()),
            algorithm.name(),
            "",
            List.of(),
            Duration.ZERO);
    Result result =
        best.plan.verifiedAs(fitted, bounded, best.by, Duration.ofNanos(budget.nanosUsed()));
    if (best.capacity < least.lowerBound()) {
      throw new FaultException(
          "capacity "
              + best.capacity
              + " has a verified schema, but "
              + least.proof().by()
              + " rules it out");
    }
    return new WorkerPlan(
        fitted, new BalancedPlan(result, best.plan.tasks()), least.lowerBound(), least.proof());
  }

  /**
   * Relief seldom lowers a capacity, so a start that is no lighter than the best plan is skipped.
   */
  private static Candidate lightest(Instance roomy, List<Start> starts, int jobs, Budget budget) {
    long pairs = roomy.pairCount();
    long mostWork =
        Math.max(
            Math.multiplyExact(6, pairs) / (5L * jobs),
            LongMath.divide(pairs, jobs, RoundingMode.CEILING));
    Optional<Candidate> best = Optional.empty();
    for (Start start :
        starts.stream().sorted(Comparator.comparingDouble(each -> each.promise(roomy))).toList()) {
      long load = largestLoad(roomy, start.schema);
      long toBeat = best.map(found -> (long) found.score()).orElse(Long.MAX_VALUE);
      if (load < toBeat && (best.isEmpty() || !budget.isSpent())) {
        Schema evened =
            Exchanges.evened(
                roomy.withCapacity(load), start.schema, Long.MAX_VALUE, budget.share(0.2));
        Dealing dealing = new Dealing(new Parcels(new Blocks(roomy, evened), jobs), jobs);
        if (Relief.limit(dealing, mostWork, toBeat, budget.share(0.5))) {
          DealtPlan plan = DealtPlan.of(dealing);
          Candidate next = new Candidate(plan, start.by, largestLoad(roomy, plan.schema()));
          best = Optional.of(best.filter(found -> found.score() <= next.score()).orElse(next));
        }
      }
    }
    return best.orElseThrow();
  }

  private static long largestLoad(Instance instance, Schema schema) {
    return Math.max(1, Longs.max(schema.loads(instance)));
  }
}
