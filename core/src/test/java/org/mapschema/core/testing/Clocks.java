package org.mapschema.core.testing;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Clocks under which a time limit is a count of looks at the clock, whatever the machine's speed.
 */
public final class Clocks {
  private Clocks() {}

  /** It moves on by so much each time that it is read. */
  public static LongSupplier ticking(Duration tick) {
    AtomicLong now = new AtomicLong();
    long nanos = tick.toNanos();
    return () -> now.addAndGet(nanos);
  }
}
