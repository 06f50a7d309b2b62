package org.mapschema.exact.internal.tree;

import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.engine.Search;

/** Shows that no schema has a value below a target, offering the schemas that it meets instead. */
public interface Refuter {
  /** The name under which its word is reported. */
  String name();

  /** A target that it can probably refute at its root. This is not itself a proof. */
  long estimate(BooleanSupplier stop);

  /**
   * Whether it finished: no schema within the reducer limit is then below the smaller of {@code
   * target} and the search's cutoff.
   */
  boolean refute(long target, BooleanSupplier stop, ProofLog log);

  /**
   * Aims at the cutoff, but spends a little time on lower targets too, so that a run that does not
   * finish still has a bound to show. Each better bound is raised, and passed on with its log.
   */
  default void climb(
      Search search,
      BooleanSupplier stop,
      Supplier<ProofLog> logs,
      BiConsumer<Long, ProofLog> proved) {
    long start = System.nanoTime();
    long nanos = search.nanosLeft();
    BiPredicate<Long, Integer> attempt =
        (target, percent) -> {
          ProofLog log = logs.get();
          boolean known = Math.min(target, search.cutoff()) <= search.lower();
          boolean refuted =
              !known
                  && refute(
                      target,
                      () ->
                          stop.getAsBoolean() || System.nanoTime() - start > nanos / 100 * percent,
                      log);
          if (refuted) {
            long bound = Math.min(target, search.cutoff());
            proved.accept(bound, log);
            search.raise(bound, Proof.solver(name()));
          }
          return known || refuted;
        };
    long root = estimate(stop);
    if ((attempt.test(root, 30) && root >= search.cutoff()) || attempt.test(Long.MAX_VALUE, 6)) {
      return;
    }
    long stride = Math.max(1, (search.cutoff() - root) / 16);
    long rung = root + stride;
    while (rung < search.cutoff() && attempt.test(rung, 20)) {
      rung += stride;
    }
    // A full log ends an attempt early, and the time that is left can still raise the bound.
    if (!attempt.test(Long.MAX_VALUE, 100)) {
      while (rung < search.cutoff() && attempt.test(rung, 100)) {
        rung += stride;
      }
    }
  }
}
