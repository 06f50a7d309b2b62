package org.mapschema.exact.internal.tree;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/**
 * The threads that close one tree. It starts as a single job, and a thread that finds another
 * waiting hands it the open case nearest to the root.
 *
 * @param <J> a part of the tree
 */
public final class WorkStealing<J> {
  private final BlockingQueue<Optional<J>> jobs = new LinkedBlockingQueue<>();
  private final AtomicInteger open = new AtomicInteger();
  private final AtomicInteger waiting = new AtomicInteger();
  private volatile boolean failed;

  public void add(J job) {
    open.incrementAndGet();
    jobs.add(Optional.of(job));
  }

  /** Whether a thread has nothing to do. */
  public boolean isHungry() {
    return waiting.get() > jobs.size();
  }

  /** Whether some part of the tree was left open, so that the rest is of no use. */
  public boolean hasFailed() {
    return failed;
  }

  /** Takes jobs until none is left. True if every one was closed, by whichever thread. */
  public boolean work(Turn turn, Predicate<J> closes) {
    try {
      while (open.get() > 0 && !failed && !turn.getAsBoolean()) {
        next(turn)
            .ifPresent(
                job -> {
                  if (closes.test(job)) {
                    open.decrementAndGet();
                  } else {
                    failed = true;
                  }
                });
      }
    } finally {
      // A thread that leaves early may leave jobs behind. It wakes the next, which does the same.
      if (open.get() > 0) {
        failed = true;
      }
      jobs.add(Optional.empty());
    }
    return open.get() == 0;
  }

  private Optional<J> next(Turn turn) {
    List<Optional<J>> taken = new ArrayList<>();
    if (jobs.drainTo(taken, 1) == 0) {
      waiting.incrementAndGet();
      turn.idle(
          () -> {
            taken.add(Uninterruptibles.takeUninterruptibly(jobs));
            waiting.decrementAndGet();
          });
    }
    return taken.get(0);
  }
}
