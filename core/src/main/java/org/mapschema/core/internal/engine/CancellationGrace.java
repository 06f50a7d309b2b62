package org.mapschema.core.internal.engine;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.mapschema.core.Options;

/** The little time after a cancellation in which most runs can still finish their schema. */
public final class CancellationGrace {

  /** Together they leave time to write before an interrupted process is ended. */
  private static final long BUILDING_NANOS = 1_500_000_000;

  private static final long VERIFYING_NANOS = 4_000_000_000L;

  private final Options options;
  private final Supplier<Long> noticed;

  public CancellationGrace(Options options) {
    this.options = options;
    noticed = Suppliers.memoize(options.clock()::getAsLong);
  }

  public boolean endsBuilding() {
    return hasPassed(BUILDING_NANOS);
  }

  /** A check that is expected to outlast the grace ends at once. */
  boolean endsVerifying(long nanosToGo) {
    return hasPassed(VERIFYING_NANOS) || (options.isCancelled() && nanosToGo > VERIFYING_NANOS);
  }

  private boolean hasPassed(long nanos) {
    return options.isCancelled() && options.clock().getAsLong() - noticed.get() > nanos;
  }
}
