package org.mapschema.exact;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.mapschema.core.Instance;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Optimiser;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Threads;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.Scope;
import org.mapschema.exact.internal.Turns;
import org.mapschema.exact.internal.choco.ChocoProver;
import org.mapschema.exact.internal.columns.BinPackingProver;
import org.mapschema.exact.internal.columns.PairPrices;
import org.mapschema.exact.internal.ortools.CpSatProver;
import org.mapschema.exact.internal.ortools.Natives;
import org.mapschema.exact.internal.tree.TreeProver;
import org.mapschema.heuristics.internal.OneSided;
import org.mapschema.heuristics.internal.Planning;

/**
 * Bounds and constructions first; then the local search beside the provers that suit the instance.
 */
public final class Portfolio extends Optimiser {
  /** Beyond these, a tree search stays at its root, and column generation says more. */
  private static final int MOST_TREE_INPUTS = 24;

  /** Beyond these, a proof is rare, so the local search has a head start. */
  private static final int USUALLY_PROVED = 20;

  private static final int FEW_REDUCERS = 9;
  private static final int MOST_PRICED_INPUTS = 20_000;
  private static final int MOST_REPACKED_INPUTS = 200;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Description description() {
    return new Description(
        Kind.BEST_OF,
        "the planner, and the exact methods that suit the instance",
        "none",
        "never worse than paper; optimal when it says so");
  }

  @Override
  protected Optional<String> precondition(Instance instance, Search search) {
    return Planning.refusal(instance);
  }

  @Override
  protected void optimise(Search search) {
    int inputs = search.instance().inputCount();
    Optional<OneSided> packing = OneSided.of(search.instance());
    boolean small = inputs <= MOST_TREE_INPUTS;
    if (search.options().uses(Technique.WARM_START) || !small) {
      Planning.construct(search);
    }
    if (small) {
      searchTrees(search);
    } else if (packing.isPresent() || hasFewReducers(search)) {
      Planning.improve(
          search,
          search.options().threads(),
          search.phase(5, Duration.ofMillis(300)),
          search.nanosLeft() / 20);
      besideLocalSearch(
          search,
          100,
          stop -> {
            packing
                .filter(unused -> hasNatives(search))
                .ifPresent(bins -> BinPackingProver.prove(search, bins, stop));
            if (hasFewReducers(search)) {
              proveFewReducers(search, stop);
            }
          });
    } else if (inputs <= MOST_PRICED_INPUTS && hasLargeInputs(search.instance())) {
      besideLocalSearch(search, 35, stop -> raiseBound(search, stop));
    }
    Planning.improve(search, search.options().threads(), search::isOver, search.nanosLeft());
  }

  private static void searchTrees(Search search) {
    if (search.instance().inputCount() > USUALLY_PROVED
        && search.options().uses(Technique.WARM_START)) {
      Planning.improve(
          search,
          search.options().threads(),
          search.phase(50, Duration.ofMillis(1500)),
          search.nanosLeft());
    }
    if (search.isOver()) {
      return;
    }
    List<Consumer<BooleanSupplier>> tasks = new ArrayList<>(TreeProver.tasks(search));
    int threads = search.options().threads();
    int trees = tasks.size();
    if (search.options().uses(Technique.WARM_START)) {
      tasks.add(stop -> Planning.improve(search, 1, stop, search.nanosLeft()));
    }
    // A native solver cannot take turns, so it needs a thread to itself.
    if (trees == 0 || threads > tasks.size()) {
      int spare = Math.max(1, threads - tasks.size());
      tasks.add(stop -> runGeneralSolver(search, spare, search::isOver));
    }
    Turns.share(search, threads, search::isOver, tasks);
  }

  private static void proveFewReducers(Search search, BooleanSupplier stop) {
    BooleanSupplier quarter = search.phase(25);
    if (search.instance().inputCount() < Long.SIZE) {
      new TreeProver().prove(search, 1, () -> stop.getAsBoolean() || quarter.getAsBoolean());
    }
    runGeneralSolver(search, 1, stop);
  }

  private static void runGeneralSolver(Search search, int threads, BooleanSupplier stop) {
    Prover cpSat = new CpSatProver();
    if (!stop.getAsBoolean() && cpSat.refusal(search.instance(), search.options()).isEmpty()) {
      Prover prover = hasNatives(search) ? cpSat : new ChocoProver();
      if (prover.refusal(search.instance(), search.options()).isEmpty()) {
        prover.prove(search, threads, stop);
      }
    }
  }

  private static void raiseBound(Search search, BooleanSupplier stop) {
    if (hasNatives(search)) {
      BooleanSupplier brief = search.phase(8);
      BooleanSupplier repacking =
          () ->
              search.instance().inputCount() > MOST_REPACKED_INPUTS
                  || brief.getAsBoolean()
                  || stop.getAsBoolean();
      PairPrices.raiseBound(search, BinPackingProver.leastCopies(search, repacking), stop);
    }
  }

  /** Gives the work one thread for a share of the time; the others search until it is done. */
  private static void besideLocalSearch(
      Search search, int percent, Consumer<BooleanSupplier> work) {
    int threads = search.options().threads();
    if (search.isOver()) {
      return;
    }
    BooleanSupplier stop = search.phase(threads == 1 ? Math.min(percent, 50) : percent);
    AtomicBoolean done = new AtomicBoolean();
    List<Runnable> tasks =
        new ArrayList<>(
            List.of(
                () -> {
                  work.accept(stop);
                  done.set(true);
                }));
    if (threads > 1) {
      tasks.add(
          () ->
              Planning.improve(
                  search,
                  threads - 1,
                  () -> done.get() || stop.getAsBoolean(),
                  search.nanosLeft() / 100 * percent));
    }
    Threads.inParallel(search, tasks);
  }

  private static boolean hasFewReducers(Search search) {
    return search.instance().inputCount() <= MOST_REPACKED_INPUTS
        && new Scope(search.instance(), search.options(), search.cutoff() - 1).slots()
            <= FEW_REDUCERS;
  }

  /** If all inputs are small, reducers can be filled almost evenly and prices add nothing. */
  private static boolean hasLargeInputs(Instance instance) {
    return Longs.max(instance.sizes()) > instance.capacity() / 6;
  }

  private static boolean hasNatives(Search search) {
    Natives.failure().ifPresent(failure -> search.note(failure + "; went on without them"));
    return Natives.failure().isEmpty();
  }
}
