package org.mapschema.verification.compare;

import java.util.Optional;
import java.util.function.Supplier;
import org.mapschema.core.Instance;
import org.mapschema.instances.Baseline;

/**
 * An instance to compare on, made or read only when its turn comes.
 *
 * @param name how it is called in the rows
 * @param instance gives the instance
 * @param baseline its proved optima, if they are known
 */
public record Subject(String name, Supplier<Instance> instance, Optional<Baseline> baseline) {
  public static Subject of(String name, Supplier<Instance> instance) {
    return new Subject(name, instance, Optional.empty());
  }

  public static Subject of(Baseline baseline) {
    return new Subject(baseline.name(), baseline::instance, Optional.of(baseline));
  }
}
