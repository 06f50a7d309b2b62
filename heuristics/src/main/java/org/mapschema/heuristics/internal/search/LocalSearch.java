package org.mapschema.heuristics.internal.search;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;

/** Improves a search's best schema on all its threads. */
public final class LocalSearch {
  /**
   * The search keeps a table of pairs, so a larger instance is searched as cells, or not at all.
   */
  private static final int MOST_INPUTS = 2000;

  private static final int MOST_CELLS = 400;
  private static final int BYTES_PER_PAIR = 200;

  /** Rich in divisors, so that coarser cells are again whole fractions of a reducer. */
  private static final int[] CELLS_PER_REDUCER = {120, 60, 48, 36, 24};

  private LocalSearch() {}

  /**
   * Searches until {@code stop}, which holds after {@code nanos} at the latest, or until it stalls.
   */
  public static void improve(
      Search search, int threads, BooleanSupplier stop, long nanos, long patience) {
    Instance instance = search.instance();
    Optional<CellInstance> coarse =
        instance.inputCount() <= MOST_INPUTS ? Optional.empty() : coarsen(instance);
    Instance searched = coarse.map(CellInstance::instance).orElse(instance);
    long affordable =
        Runtime.getRuntime().maxMemory()
            / BYTES_PER_PAIR
            / LongMath.pow(searched.inputCount(), 2)
            * 2;
    if (searched.inputCount() > MOST_INPUTS || affordable == 0) {
      return;
    }
    Race.Incumbent incumbent =
        new Race.Incumbent(
            draft ->
                search.offer(
                    coarse
                        .map(cells -> cells.expand(draft.reducers()))
                        .orElseGet(() -> Schema.of(draft.reducers())),
                    "local search from " + draft.origin()));
    Optional<Draft> start =
        search
            .best()
            .filter(found -> coarse.isEmpty())
            .map(
                found ->
                    Draft.of(
                        instance,
                        Draft.reducersOf(found.schema()),
                        found.by().replace("local search from ", "")));
    SplittableRandom random = new SplittableRandom(search.options().seed() + 31 * search.cutoff());
    List<Runnable> races = new ArrayList<>();
    for (int thread = 0; thread < Math.min(threads, affordable); thread++) {
      SearchBudget budget =
          new SearchBudget(random.split(), stop, nanos, search.options().iterationLimit());
      Improver improver =
          new Improver(
              searched,
              search.objective(),
              search.maxReducers(),
              coarse.isEmpty() ? search.lower() : 0,
              budget);
      start.ifPresent(draft -> incumbent.offer(draft, improver.order(), search.objective()));
      races.add(() -> new Race(improver, incumbent, budget).run(patience));
    }
    Threads.inParallel(search, races);
    if (search.objective() == Objective.REDUCERS && coarse.isEmpty()) {
      search
          .best()
          .ifPresent(
              found ->
                  search.offer(withoutSpareCopies(instance, found.schema(), random), found.by()));
    }
  }

  private static Optional<CellInstance> coarsen(Instance instance) {
    long spread = instance.totalSize() / instance.room().common() + 1;
    return Arrays.stream(CELLS_PER_REDUCER)
        .filter(cells -> cells * spread <= MOST_CELLS)
        .mapToObj(cells -> new CellInstance(instance, instance.room().common() / cells))
        .findFirst();
  }

  private static Schema withoutSpareCopies(
      Instance instance, Schema schema, SplittableRandom random) {
    Cover cover = new Cover(instance, (a, b) -> 1);
    Greedy.complete(cover, Draft.reducersOf(schema), random, () -> false);
    Greedy.dropSpareCopies(cover);
    cover.save();
    return Schema.of(cover.saved());
  }
}
