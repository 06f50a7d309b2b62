package org.mapschema.heuristics.internal.search;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;

/** Improves a search's best schema on all its threads, one input at a time. */
public final class LocalSearch {
  /** The search keeps a table of pairs. */
  public static final int MOST_INPUTS = 2000;

  private static final int BYTES_PER_PAIR = 200;
  private static final String FROM = "local search from ";

  private LocalSearch() {}

  /** The work without progress after which a search gives up: soon on tiny instances only. */
  public static long patience(long pairs) {
    return LongMath.saturatedMultiply(6, LongMath.saturatedPow(Math.max(pairs, 20), 4));
  }

  /**
   * Searches until {@code stop}, which holds after {@code nanos} at the latest, or until it stalls.
   * The inputs of the hub need not meet each other.
   */
  public static void improve(
      Search search, BitSet hub, int threads, BooleanSupplier stop, long nanos) {
    Instance instance = search.instance();
    long affordable =
        Runtime.getRuntime().maxMemory()
            / BYTES_PER_PAIR
            / LongMath.pow(instance.inputCount(), 2)
            * 2;
    if (instance.inputCount() > MOST_INPUTS || affordable == 0 || stop.getAsBoolean()) {
      return;
    }
    Race.Incumbent incumbent =
        new Race.Incumbent(
            draft -> search.offer(Schema.of(draft.reducers()), FROM + draft.origin()));
    Optional<Draft> start =
        search
            .best()
            .map(
                found ->
                    Draft.of(
                        instance, Draft.reducersOf(found.schema()), found.by().replace(FROM, "")));
    SplittableRandom random = new SplittableRandom(search.options().seed() + 31 * search.cutoff());
    List<Runnable> races = new ArrayList<>();
    for (int thread = 0; thread < Math.min(threads, affordable); thread++) {
      SearchBudget budget =
          new SearchBudget(random.split(), stop, nanos, search.options().iterationLimit());
      Improver improver =
          new Improver(
              instance, hub, search.objective(), search.maxReducers(), search.lower(), budget);
      start.ifPresent(draft -> incumbent.offer(draft, improver.order(), search.objective()));
      races.add(() -> new Race(improver, incumbent, budget).run(patience(instance.pairCount())));
    }
    Threads.inParallel(search, races);
    if (search.objective() == Objective.REDUCERS) {
      search
          .best()
          .ifPresent(
              found ->
                  search.offer(
                      withoutSpareCopies(instance, hub, found.schema(), random), found.by()));
    }
  }

  private static Schema withoutSpareCopies(
      Instance instance, BitSet hub, Schema schema, SplittableRandom random) {
    Cover cover = new Cover(instance, hub, (a, b) -> 1);
    Greedy.complete(cover, Draft.reducersOf(schema), random, () -> false);
    Greedy.dropSpareCopies(cover);
    cover.save();
    return Schema.of(cover.saved());
  }
}
