package org.mapschema.spark.internal.plan;

import com.google.common.primitives.Doubles;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Algorithm;
import org.mapschema.core.FaultException;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.heuristics.Planner;
import org.mapschema.heuristics.internal.Planning;

/** The ways to get a job's schemas. */
public final class Planners {
  /** A generous rate for writing, sending and reading a shuffle on one core. */
  private static final double BYTES_PER_CORE_SECOND = 100e6;

  /** About what searching takes off a construction's cost. */
  private static final double LIKELY_SAVING = 0.05;

  /**
   * The time that all instances share; on skewed sizes, even the least takes a fifth off the first
   * construction.
   */
  private static final Duration LEAST_TIME = Duration.ofMillis(40);

  /** In less time, a search adds nothing to the constructions. */
  private static final Duration LEAST_SEARCH = Duration.ofMillis(250);

  private static final Duration MOST_TIME = Duration.ofSeconds(3);

  private Planners() {}

  /** Gives a verified schema for each instance, all of which are feasible. */
  public interface Method {
    /** {@code bytesPerSize} converts the instances' sizes to what is shipped. */
    List<Schema> plan(List<Instance> instances, double bytesPerSize, int parallelism);
  }

  /** Constructions, and a search only for as long as the bytes that it saves would take to ship. */
  public static Method thrifty() {
    return (instances, bytesPerSize, parallelism) -> {
      double[] seconds =
          instances.stream()
              .mapToDouble(
                  instance ->
                      LIKELY_SAVING
                          * roughCost(instance)
                          * bytesPerSize
                          / BYTES_PER_CORE_SECOND
                          / parallelism)
              .toArray();
      double total = Math.max(1e-9, Arrays.stream(seconds).sum());
      double nanosPerSecond =
          Doubles.constrainToRange(
                  total * 1e9, (double) LEAST_TIME.toNanos(), (double) MOST_TIME.toNanos())
              / total;
      return IntStream.range(0, seconds.length)
          .parallel()
          .mapToObj(
              i -> {
                Instance instance = instances.get(i);
                Duration time = Duration.ofNanos((long) (seconds[i] * nanosPerSecond));
                return time.compareTo(LEAST_SEARCH) < 0
                    ? verified(instance, Planning.constructed(instance, time))
                    : schemaOf(
                        new Planner().solve(instance, Options.defaults().withTimeLimit(time)));
              })
          .toList();
    };
  }

  /** The instances share the options' time limit. */
  public static Method by(Algorithm algorithm, Options options) {
    return (instances, bytesPerSize, parallelism) -> {
      Budget budget = new Budget(options);
      return IntStream.range(0, instances.size())
          .mapToObj(
              i ->
                  schemaOf(
                      algorithm.solve(
                          instances.get(i), budget.shareOf(options, instances.size() - i))))
          .toList();
    };
  }

  /** The user's schema, for a job of one instance. */
  public static Method given(Schema schema) {
    return (instances, bytesPerSize, parallelism) -> {
      SchemaVerifier.verify(instances.get(0), schema).violations().stream()
          .findFirst()
          .ifPresent(
              violation -> {
                throw new InputException(
                    "the schema does not fit these records: " + violation.message());
              });
      return List.of(schema);
    };
  }

  static Schema verified(Instance instance, Schema schema) {
    SchemaVerifier.verify(instance, schema).violations().stream()
        .findFirst()
        .ifPresent(
            violation -> {
              throw new FaultException("the job's schema is invalid: " + violation.message());
            });
    return schema;
  }

  private static Schema schemaOf(Result result) {
    return result.schema().orElseThrow(() -> new InputException(String.join("; ", result.notes())));
  }

  /** The paper's lower bounds, with the factor 4 for X2Y. */
  private static double roughCost(Instance instance) {
    double total = (double) instance.totalSize();
    double x = (double) instance.xSize();
    return (instance.problem() == Problem.A2A ? total * total : 4 * x * (total - x))
        / (double) instance.capacity();
  }
}
