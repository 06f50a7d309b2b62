package org.mapschema.exact.internal.ortools;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.mapschema.core.internal.engine.Failures;

/** Loads OR-Tools' native code on first use, and runs native calls so that they can be left. */
public final class Natives {

  /** Too short for a user to notice, and long enough to cost nothing. */
  private static final long POLL_MILLIS = 10;

  /** Polls to wait for an interrupted solver; some of their phases do not listen. */
  private static final int GRACE_POLLS = 70;

  private static final Supplier<Optional<String>> FAILURE = Suppliers.memoize(Natives::load);

  private Natives() {}

  /** Why the native libraries cannot be used; empty once they are loaded. */
  public static Optional<String> failure() {
    return FAILURE.get();
  }

  private static Optional<String> load() {
    try {
      Loader.loadNativeLibraries();
      // The loader hides most failures, so probe with a call.
      checkState(OrToolsVersion.getMajorNumber() > 0, "no version");
      return Optional.empty();
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(
          "OR-Tools' native libraries did not load ("
              + Throwables.getRootCause(e)
              + "); they need a supported platform and a temporary folder, now "
              + System.getProperty("java.io.tmpdir")
              + ", that is writable and allows execution");
    }
  }

  /**
   * Runs a native solve on its own thread. Once {@code stop} holds it is interrupted again and
   * again, since an early request is lost, and at last abandoned.
   */
  static <T> Optional<T> call(Callable<T> solve, Runnable interrupt, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return Optional.empty();
    }
    FutureTask<T> task = new FutureTask<>(solve);
    Thread thread = new Thread(null, task, "mapschema-native", 64 << 20);
    thread.setDaemon(true);
    thread.start();
    Throwable failure = null;
    for (int patience = GRACE_POLLS; patience > 0 && !task.isDone(); ) {
      boolean stopping = true;
      try {
        stopping = failure != null || stop.getAsBoolean();
      } catch (RuntimeException | Error e) {
        // The user's cancellation test threw; the solver must not run on after us.
        failure = e;
      }
      if (stopping) {
        interrupt.run();
        patience--;
      }
      Uninterruptibles.joinUninterruptibly(thread, Duration.ofMillis(POLL_MILLIS));
    }
    Failures.rethrow(failure);
    try {
      return task.isDone()
          ? Optional.ofNullable(Uninterruptibles.getUninterruptibly(task))
          : Optional.empty();
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }
}
