package org.mapschema.exact.internal.tree;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;

/**
 * Lets more searches than threads share the cores. No one can tell beforehand which will finish
 * first, so they take turns, changing over when they poll their stopping rule.
 */
public final class TimeSlicing {
  private static final long TURN_NANOS = 20_000_000;

  private TimeSlicing() {}

  /** Runs the tasks, at most {@code threads} at a time, handing each the rule that it must poll. */
  public static void share(
      Search search, int threads, BooleanSupplier stop, List<Consumer<BooleanSupplier>> tasks) {
    Semaphore cores = new Semaphore(threads, true);
    Threads.inParallel(
        search,
        tasks.stream()
            .<Runnable>map(
                task ->
                    () -> {
                      cores.acquireUninterruptibly();
                      long[] since = {System.nanoTime()};
                      try {
                        task.accept(
                            () -> {
                              if (System.nanoTime() - since[0] > TURN_NANOS) {
                                cores.release();
                                cores.acquireUninterruptibly();
                                since[0] = System.nanoTime();
                              }
                              return stop.getAsBoolean();
                            });
                      } finally {
                        cores.release();
                      }
                    })
            .toList());
  }
}
