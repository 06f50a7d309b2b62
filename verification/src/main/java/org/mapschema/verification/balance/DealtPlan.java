package org.mapschema.verification.balance;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mapschema.core.FaultException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.Tasks;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.TaskVerdict;
import org.mapschema.core.check.TaskVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.check.Violation;
import org.mapschema.core.internal.arrays.Items;

/**
 * A schema with its pairs dealt out.
 *
 * @param schema the jobs, each with only the inputs that its tasks read
 * @param tasks their tasks, numbered as the reducers are
 */
record DealtPlan(Schema schema, Tasks tasks) {
  /** Beyond so many tasks a job, a schema has too many blocks. */
  private static final int MANY_TASKS = 50;

  static DealtPlan of(Instance instance, Schema schema) {
    int jobs = schema.reducerCount();
    return jobs == 0
        ? new DealtPlan(schema, Tasks.of(new int[0][], List.of()))
        : of(new Dealing(new Parcels(new Blocks(instance, schema), jobs), jobs));
  }

  static DealtPlan of(Dealing dealing) {
    Parcels parcels = dealing.parcels;
    int[][] jobs = dealing.byJob();
    int[][] held =
        Arrays.stream(jobs)
            .map(
                job ->
                    Items.sortedSet(
                        Ints.concat(
                            Items.pick(parcels.firsts, job), Items.pick(parcels.seconds, job))))
            .toArray(int[][]::new);
    return new DealtPlan(Schema.grouped(parcels.pieces, held), TaskMaker.of(parcels, jobs));
  }

  /** The largest job over the mean one, in pairs or in members, whichever is more. */
  double unevenness(Instance instance) {
    long[] ones = new long[instance.inputCount()];
    Arrays.fill(ones, 1);
    return Math.max(
        largestOverMean(tasks.byJob().values().stream().mapToLong(tasks::pairCount)),
        // Members matter less, as they cost memory and not time.
        Math.sqrt(largestOverMean(Arrays.stream(schema.loads(Instance.a2a(1, ones))))));
  }

  private static double largestOverMean(LongStream values) {
    LongSummaryStatistics all = values.summaryStatistics();
    return all.getCount() == 0 ? 1 : (double) all.getMax() / all.getAverage();
  }

  boolean hasManyTasks() {
    return tasks.all().size() > (long) MANY_TASKS * schema.reducerCount();
  }

  /**
   * The result of a search, with this plan in place of its schema.
   *
   * @throws FaultException if the verifier rejects the schema or the tasks
   */
  Result verifiedAs(Instance instance, Result found, String by, Duration elapsed) {
    Verdict verdict = SchemaVerifier.verify(instance, schema);
    TaskVerdict ofTasks = TaskVerifier.verify(instance, tasks);
    List<List<Tasks.Task>> jobs = List.copyOf(tasks.byJob().values());
    if (!verdict.valid()
        || !ofTasks.valid()
        || jobs.size() != schema.reducerCount()
        || IntStream.range(0, jobs.size())
            .anyMatch(r -> !Arrays.equals(tasks.inputs(jobs.get(r)), schema.reducer(r)))) {
      throw new FaultException(
          "balancing built an invalid plan: "
              + Stream.concat(
                      verdict.violations().stream().map(Violation::message),
                      ofTasks.faults().stream())
                  .findFirst()
                  .orElse("a job's tasks are not on its inputs"));
    }
    long value = found.objective() == Objective.COST ? verdict.cost() : verdict.reducerCount();
    if (value < found.lowerBound()) {
      throw new FaultException(
          "the lower bound "
              + found.lowerBound()
              + " is above a verified schema of value "
              + value);
    }
    return new Result(
        found.objective(),
        value == found.lowerBound() ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(schema),
        verdict.cost(),
        found.lowerBound(),
        found.proof(),
        found.algorithm(),
        by,
        found.notes(),
        elapsed);
  }
}
