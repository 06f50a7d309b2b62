package org.mapschema.verification.balance;

import com.google.common.math.LongMath;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.core.internal.engine.Budget;

/**
 * A schema about as good as a search's, whose jobs have even members and even work. A pair's owner
 * is the job with its task, and not the lowest-numbered one.
 *
 * @param result the balanced schema, verified, with the search's bound
 * @param tasks its verified tasks; the jobs are numbered as the reducers are
 */
public record BalancedPlan(Result result, Tasks tasks) {
  /**
   * What balancing may change. Inputs may always trade places.
   *
   * @param worse whether the objective may rise, by 5% or else by one reducer
   * @param otherDesign whether another design may take the schema's place
   */
  public record Leeway(boolean worse, boolean otherDesign) {}

  private static final int LEEWAY_PART = 20;

  /** Jobs that are this even need no better. */
  private static final double EVEN = 1.04;

  /** It outweighs the leeway. */
  private static final double MANY_TASKS_PENALTY = 1.1;

  /** Balancing is asked for even where no search is. */
  static final long LEAST_NANOS = 1_000_000_000;

  private record Candidate(DealtPlan plan, String by, double score) {}

  /**
   * Balances a result that has a schema, within the options' reducer limit and in about their time.
   *
   * @throws InputException if the schema is too large for it
   */
  public static BalancedPlan of(Instance instance, Result found, Options options, Leeway leeway) {
    Budget budget = new Budget(options).atLeast(2 * LEAST_NANOS);
    Schema given = found.schema().orElseThrow();
    boolean ofCost = found.objective() == Objective.COST;
    long allowed = !leeway.worse ? 0 : Math.max(ofCost ? 0 : 1, found.value() / LEEWAY_PART);
    long mostValue = LongMath.saturatedAdd(found.value(), allowed);
    long mostJobs =
        Math.min(
            options.maxReducers().orElse(Integer.MAX_VALUE),
            instance.room().mostReducers().orElse(Integer.MAX_VALUE));
    ToLongFunction<Schema> value = schema -> ofCost ? schema.cost(instance) : schema.reducerCount();
    BiFunction<Schema, String, Candidate> evened =
        (schema, by) -> {
          DealtPlan plan =
              DealtPlan.of(
                  instance,
                  Exchanges.evened(
                      instance,
                      schema,
                      ofCost ? mostValue : Long.MAX_VALUE,
                      budget.share(0.4).atLeast(LEAST_NANOS)));
          // The unevenness is squared, as a few idle percent are worse than a few more copies.
          double unevenness = Math.max(EVEN, plan.unevenness(instance));
          return new Candidate(
              plan,
              by,
              (double) value.applyAsLong(plan.schema())
                  * unevenness
                  * unevenness
                  * (plan.hasManyTasks() ? MANY_TASKS_PENALTY : 1));
        };
    Candidate best = evened.apply(given, found.foundBy());
    if (leeway.otherDesign && !instance.pairs().isListed() && given.reducerCount() > 1) {
      Iterator<Schema> designs =
          new EvenDesigns(instance).fitting(found.objective(), mostValue, mostJobs).iterator();
      for (boolean first = true;
          (first || !budget.isSpent()) && !options.isCancelled() && designs.hasNext();
          first = false) {
        Schema design = designs.next();
        if (value.applyAsLong(design) <= mostValue) {
          Candidate next = evened.apply(design, EvenDesigns.NAME);
          best = next.score < best.score ? next : best;
        }
      }
    }
    return new BalancedPlan(
        best.plan.verifiedAs(
            instance, found, best.by, found.elapsed().plusNanos(budget.nanosUsed())),
        best.plan.tasks());
  }
}
