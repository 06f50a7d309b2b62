package org.mapschema.exact.internal.tree;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.engine.Search;

/**
 * Aims a {@link Refuter} at the cutoff, but spends a little time on lower targets too, so that a
 * run that does not finish still has a bound to show.
 */
public final class Climb {
  /** The percentages of the run's time by which each step must be done. */
  private static final int ROOT_BY = 30;

  private static final int FIRST_TRY_BY = 6;
  private static final int RUNGS_BY = 20;
  private static final int END = 100;

  /** The steps from the root's bound to the cutoff. */
  private static final int RUNGS = 16;

  private final Refuter refuter;
  private final Search search;
  private final BooleanSupplier stop;
  private final Supplier<ProofLog> logs;
  private final BiConsumer<Long, ProofLog> proved;
  private final long start = System.nanoTime();
  private final long nanos;

  /** Each better bound is raised, and passed to {@code proved} with its log. */
  public Climb(
      Refuter refuter,
      Search search,
      BooleanSupplier stop,
      Supplier<ProofLog> logs,
      BiConsumer<Long, ProofLog> proved) {
    this.refuter = refuter;
    this.search = search;
    this.stop = stop;
    this.logs = logs;
    this.proved = proved;
    nanos = search.nanosLeft();
  }

  public void run() {
    long root = refuter.estimate(stop);
    if ((reaches(root, ROOT_BY) && root >= search.cutoff())
        || reaches(Long.MAX_VALUE, FIRST_TRY_BY)) {
      return;
    }
    long stride = Math.max(1, (search.cutoff() - root) / RUNGS);
    long rung = climb(root + stride, stride, RUNGS_BY);
    // A full log ends an attempt early, and the time that is left can still raise the bound.
    if (!reaches(Long.MAX_VALUE, END)) {
      climb(rung, stride, END);
    }
  }

  /** Returns the first rung that it did not reach. */
  private long climb(long from, long stride, int byPercent) {
    long rung = from;
    while (rung < search.cutoff() && reaches(rung, byPercent)) {
      rung += stride;
    }
    return rung;
  }

  private boolean reaches(long target, int byPercent) {
    if (Math.min(target, search.cutoff()) <= search.lower()) {
      return true;
    }
    ProofLog log = logs.get();
    boolean refuted =
        refuter.refute(
            target,
            () -> stop.getAsBoolean() || System.nanoTime() - start > nanos / END * byPercent,
            log);
    if (refuted) {
      long bound = Math.min(target, search.cutoff());
      proved.accept(bound, log);
      search.raise(bound, Proof.solver(refuter.name()));
    }
    return refuted;
  }
}
