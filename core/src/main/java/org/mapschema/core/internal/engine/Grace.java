package org.mapschema.core.internal.engine;

import com.google.common.base.Suppliers;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.mapschema.core.Options;

/**
 * Turns true a little after a cancellation, which leaves most runs the time to finish their schema.
 */
public final class Grace implements BooleanSupplier {
  private static final long NANOS = 1_500_000_000;

  private final Options options;
  private final Supplier<Long> noticed = Suppliers.memoize(System::nanoTime);

  public Grace(Options options) {
    this.options = options;
  }

  @Override
  public boolean getAsBoolean() {
    return options.isCancelled() && System.nanoTime() - noticed.get() > NANOS;
  }
}
