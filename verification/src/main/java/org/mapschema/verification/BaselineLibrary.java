package org.mapschema.verification;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.mapschema.core.Algorithm;
import org.mapschema.core.FaultException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.instances.Baseline;
import org.mapschema.instances.Family;

/**
 * Makes the library of baselines from the seeded families, with a certificate for every optimum.
 */
public final class BaselineLibrary {
  private static final Options OPTIONS =
      Options.defaults()
          .withThreads(1)
          .withIterationLimit(200_000)
          .withTimeLimit(Duration.ofMinutes(2));

  private BaselineLibrary() {}

  /**
   * Each family with 5 to 10 inputs, three capacities, and the first two seeds that give something
   * new to solve.
   */
  public static List<Baseline> build() {
    List<Baseline> library = new ArrayList<>();
    for (Family family : Family.ofThePaper()) {
      for (int inputs = 5; inputs <= 10; inputs++) {
        for (long capacity : new long[] {12, 30, 100}) {
          for (int seed = 0, wanted = library.size() + 2; library.size() < wanted; seed++) {
            Instance instance = family.generate(inputs, capacity, seed);
            if (instance.totalSize() > capacity
                && library.stream().noneMatch(known -> known.instance().equals(instance))) {
              library.add(
                  new Baseline(
                      family.label(inputs, capacity, seed),
                      instance,
                      certified(instance, Objective.COST),
                      certified(instance, Objective.REDUCERS)));
            }
          }
        }
      }
    }
    return library;
  }

  private static Schema certified(Instance instance, Objective objective) {
    Options options = OPTIONS.withObjective(objective);
    Result planned = Algorithm.named("heuristic").solve(instance, options);
    Certificate certificate = Certificate.of(instance, options, planned);
    Schema schema = certificate.betterSchema().or(planned::schema).orElseThrow();
    if (!SchemaVerifier.verify(instance, schema).valid()
        || !certificate.claim().provesOptimal(schema.cost(instance), schema.reducerCount())) {
      throw new FaultException("no certificate of optimality was found for " + instance);
    }
    return schema;
  }
}
