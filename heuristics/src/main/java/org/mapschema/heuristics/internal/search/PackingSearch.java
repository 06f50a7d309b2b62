package org.mapschema.heuristics.internal.search;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.heuristics.internal.construct.OneSided;
import org.mapschema.heuristics.internal.construct.Repacking;

/** The local search for an instance that is bin packing. */
public final class PackingSearch {
  /** The work between two looks at the clock. */
  private static final long PACKING_SLICE = 1_000_000;

  private PackingSearch() {}

  /** Repacks on each thread until {@code stop}, or until so much work has brought nothing. */
  public static void improve(
      Search search, OneSided packing, int threads, BooleanSupplier stop, long patience) {
    SplittableRandom seeds = new SplittableRandom(search.options().seed());
    long stepLimit = search.options().iterationLimit();
    Threads.inParallel(
        search,
        Stream.generate(seeds::split)
            .limit(threads)
            .<Runnable>map(
                random ->
                    () -> {
                      Repacking repacking =
                          new Repacking(
                              search.instance().sizes(),
                              packing.items(),
                              packing.binSize(),
                              random);
                      long least = repacking.lowerBound();
                      for (long idle = 0;
                          idle < patience
                              && repacking.best().length > least
                              && repacking.steps() < stepLimit
                              && !stop.getAsBoolean();
                          idle += PACKING_SLICE) {
                        int before = repacking.best().length;
                        repacking.improve(least, PACKING_SLICE, stepLimit);
                        if (repacking.best().length < before) {
                          search.offer(packing.schema(repacking.best()), "bin-packing search");
                          idle = 0;
                        }
                      }
                    })
            .toList());
  }
}
