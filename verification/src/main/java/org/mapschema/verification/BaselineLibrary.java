package org.mapschema.verification;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.FaultException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.instances.Baseline;
import org.mapschema.verification.check.CertificateChecker;

/** Makes baselines, with a checked certificate for every optimum. */
public final class BaselineLibrary {

  /** The proof search finds the optimum itself, and only needs a fair start. */
  private static final int PLANNING_STEPS = 20_000;

  /** More than any shipped baseline needs. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private BaselineLibrary() {}

  /** Certifies the instances of the shipped library again, which takes some minutes. */
  public static List<Baseline> build() {
    return Baseline.library().parallelStream()
        .map(
            shipped ->
                certified(
                        shipped.name(),
                        shipped.instance(),
                        Options.defaults().withThreads(1).withTimeLimit(PATIENCE))
                    .orElseThrow(
                        () ->
                            new FaultException(
                                "no certificate of optimality was found for "
                                    + shipped.instance())))
        .toList();
  }

  /**
   * Empty unless each optimum is certified within the options' time limit. Only their limits and
   * their seed count.
   */
  public static Optional<Baseline> certified(String name, Instance instance, Options limits) {
    CertificateChecker.requireCertifiable(instance);
    // The count is the likelier to stay open.
    return best(instance, Objective.REDUCERS, limits)
        .flatMap(
            fewest ->
                best(instance, Objective.COST, limits)
                    .map(cheapest -> new Baseline(name, instance, cheapest, fewest)));
  }

  private static Optional<Schema> best(Instance instance, Objective objective, Options limits) {
    Options options =
        Options.defaults()
            .withObjective(objective)
            .withThreads(limits.threads())
            .withSeed(limits.seed())
            .withTimeLimit(limits.timeLimit())
            .withIterationLimit(PLANNING_STEPS)
            .withCancellation(limits::isCancelled);
    Result planned = Algorithm.named("heuristic").solve(instance, options);
    Certificate certificate = Certificate.of(instance, options, planned);
    return certificate
        .betterSchema()
        .or(planned::schema)
        .filter(
            schema ->
                SchemaVerifier.verify(instance, schema).valid()
                    && certificate
                        .claim()
                        .provesOptimal(schema.cost(instance), schema.reducerCount()));
  }
}
