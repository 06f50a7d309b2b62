package org.mapschema.core.internal.engine;

import java.time.Duration;
import java.util.List;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Options;
import org.mapschema.core.Statistics;

/** Holds a run's options against its algorithm's techniques. */
final class Techniques {
  private Techniques() {}

  /** Lists each in the statistics, and refuses to turn off a name that no algorithm has. */
  static void enrol(Algorithm algorithm, Options options) {
    List<String> own = algorithm.techniques();
    for (String name : options.techniquesOff()) {
      if (!own.contains(name)
          && Algorithm.all().stream().noneMatch(other -> other.techniques().contains(name))) {
        throw new InputException(
            "there is no technique '"
                + name
                + "'; "
                + algorithm.name()
                + " has "
                + String.join(", ", own));
      }
    }
    options
        .statistics()
        .ifPresent(
            all -> own.forEach(name -> all.add(new Statistics.Entry(name, 0, Duration.ZERO, 0))));
  }
}
