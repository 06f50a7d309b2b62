package org.mapschema.exact.internal.tree;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Threads;

/** Lets more tasks than threads share the cores, in turns as long as their weights say. */
public final class TimeSlicing {

  /** Long against a change of threads, and short against a run. */
  private static final long NANOS_PER_WEIGHT = 5_000_000;

  /**
   * Something to run.
   *
   * @param weight asked at each of its turns
   * @param body must poll the turn that it is handed
   */
  public record Task(IntSupplier weight, Consumer<Turn> body) {}

  private TimeSlicing() {}

  /** Runs the tasks, at most {@code threads} at a time. */
  public static void share(
      SearchContext search, int threads, BooleanSupplier stop, List<Task> tasks) {
    Semaphore cores = new Semaphore(threads, true);
    if (!tasks.isEmpty()) {
      Threads.inParallel(
          search, tasks.stream().<Runnable>map(task -> new Slices(cores, stop, task)).toList());
    }
  }

  private static final class Slices implements Turn, Runnable {
    private final Semaphore cores;
    private final BooleanSupplier stop;
    private final Task task;
    private long end;

    Slices(Semaphore cores, BooleanSupplier stop, Task task) {
      this.cores = cores;
      this.stop = stop;
      this.task = task;
    }

    @Override
    public void run() {
      try {
        acquire();
        task.body.accept(this);
      } finally {
        cores.release();
      }
    }

    @Override
    public boolean getAsBoolean() {
      // A task that polls rarely overruns its turn, and then sits others out.
      while (System.nanoTime() - end > 0) {
        idle(() -> {});
      }
      return stop.getAsBoolean();
    }

    @Override
    public void idle(Runnable waiting) {
      long overrun = Math.max(0, System.nanoTime() - end);
      cores.release();
      try {
        waiting.run();
      } finally {
        acquire();
        end -= overrun;
      }
    }

    private void acquire() {
      cores.acquireUninterruptibly();
      end = System.nanoTime() + NANOS_PER_WEIGHT * task.weight.getAsInt();
    }
  }
}
