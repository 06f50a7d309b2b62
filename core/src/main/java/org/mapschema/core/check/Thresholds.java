package org.mapschema.core.check;

/**
 * The sizes from which the verifier takes its quicker paths. They change no verdict, and tests
 * lower them so that small schemas take every path.
 *
 * @param threads the most threads for the pairs
 * @param entriesPerThread with fewer entries than this, a thread is not worth starting
 * @param warmUpNanos until the loops are compiled, threads only fight over the compiler's counters
 * @param run threads take runs of so many blocks, whose reducers are often neighbours in memory
 * @param repeatsAside from so many entries on, repeats are looked for on a thread of their own
 * @param leastDense a reducer of so many groups may be kept as words of bits too
 * @param batch reducers are fetched so many at a time, so that their cache misses overlap
 * @param listedRun for listed pairs, threads take runs of so many inputs
 */
record Thresholds(
    int threads,
    int entriesPerThread,
    long warmUpNanos,
    int run,
    int repeatsAside,
    int leastDense,
    int batch,
    int listedRun) {
  static final Thresholds USUAL =
      new Thresholds(
          Runtime.getRuntime().availableProcessors(),
          100_000,
          120_000_000,
          32,
          1_000_000,
          32,
          64,
          1 << 14);
}
