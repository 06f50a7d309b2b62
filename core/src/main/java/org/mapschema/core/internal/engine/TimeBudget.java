package org.mapschema.core.internal.engine;

import java.time.Duration;
import org.mapschema.core.Options;

/** One time limit, shared by runs that take place in turn. */
public final class TimeBudget {
  private final Options options;
  private final long deadline;

  public TimeBudget(Options options) {
    this.options = options;
    deadline = System.nanoTime() + options.timeLimit().toNanos();
  }

  /** The options for a run that gets one of so many equal shares of the time that is left. */
  public Options share(int shares) {
    return options.withTimeLimit(
        Duration.ofNanos(Math.max(0, deadline - System.nanoTime()) / shares));
  }
}
