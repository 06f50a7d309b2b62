package org.mapschema.core.internal.engine;

import com.google.common.base.Throwables;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/** Carries a failure from one thread, or from a native callback, to the caller. */
public final class Failures {
  private Failures() {}

  /** Throws the failure, if there is one. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
      // Only a listener in another JVM language can throw a checked exception.
      throw new UndeclaredThrowableException(failure);
    }
  }
}
