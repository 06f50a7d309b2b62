package org.mapschema.exact.internal.schedule;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.mapschema.core.internal.engine.Search;

/**
 * A part of the time that is left.
 *
 * @param percent the part
 * @param atMost a limit on it
 */
record Share(int percent, Duration atMost) {
  static final Share NONE = of(0);
  static final Share ALL = of(100);

  static Share of(int percent) {
    return new Share(percent, Duration.ofNanos(Long.MAX_VALUE));
  }

  /** A stopping rule for a phase that starts now. */
  BooleanSupplier from(Search search) {
    return search.phase(percent, atMost);
  }

  /** The same, for a phase within another. */
  BooleanSupplier from(Search search, BooleanSupplier outer) {
    BooleanSupplier own = from(search);
    return () -> outer.getAsBoolean() || own.getAsBoolean();
  }

  /** The part, without the limit. */
  long nanos(Search search) {
    return search.nanosLeft() / 100 * percent;
  }
}
