package org.mapschema.core.internal.engine;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the tasks of one search on several threads. */
public final class Threads {
  private Threads() {}

  /** Runs the tasks side by side, the first on this thread. A failure stops all and is rethrown. */
  public static void inParallel(SearchContext search, List<Runnable> tasks) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Consumer<Runnable> guarded =
        task -> {
          try {
            task.run();
          } catch (Throwable e) {
            failure.compareAndSet(null, e);
            search.abort();
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (Runnable task : tasks.subList(1, tasks.size())) {
      Thread thread = new Thread(() -> guarded.accept(task), "mapschema-search");
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    guarded.accept(tasks.get(0));
    threads.forEach(Uninterruptibles::joinUninterruptibly);
    Failures.rethrow(failure.get());
  }

  /** Runs {@code body} on each thread of the budget, with random numbers and steps of its own. */
  public static void onEach(SearchContext search, Budget budget, Consumer<Budget> body) {
    // A technique may have several turns, and would repeat itself with the same numbers.
    SplittableRandom seeds = new SplittableRandom(search.options().seed() + 31 * search.cutoff());
    inParallel(
        search,
        Stream.generate(() -> budget.forThread(seeds.split()))
            .limit(budget.threads())
            .<Runnable>map(own -> () -> body.accept(own))
            .toList());
  }
}
