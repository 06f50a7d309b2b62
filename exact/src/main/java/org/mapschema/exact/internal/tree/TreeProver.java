package org.mapschema.exact.internal.tree;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.tree.count.BranchAndBound;
import org.mapschema.exact.internal.tree.placement.PatternSearch;

/** The pattern search and the branch and bound side by side; each wins where the other stalls. */
public final class TreeProver implements Prover {
  /** Weights for each thread. A favoured branch and bound may be hopeless too, so it gets less. */
  private static final int PROMISING_PATTERNS = 20;

  private static final int FAVOURED_COUNTS = 10;

  /** Without a proof in sight, the bound matters more. */
  private static final int UNPROMISING_RUNGS = 2;

  @Override
  public String name() {
    return "tree-search";
  }

  @Override
  public Optional<String> refusal(Search search) {
    Instance instance = search.instance();
    return instance.inputCount() < Long.SIZE
        ? Optional.empty()
        : Optional.of("it has 64 inputs or more");
  }

  /** The two searches share so much that they count as one solver. */
  @Override
  public boolean signs(String proof) {
    return proof.equals(PatternSearch.NAME) || proof.equals(BranchAndBound.NAME);
  }

  @Override
  public void prove(Search search, int threads, BooleanSupplier stop) {
    TimeSlicing.share(
        search, threads, stop, tasks(search, refuters(search, stop), threads, Witness.NONE));
  }

  /** For each refuter, so many tasks on its proof and one on lower targets. */
  public static List<TimeSlicing.Task> tasks(
      Search search, List<Refuter> refuters, int threads, Witness witness) {
    Map<Refuter, Climb> climbs =
        Maps.toMap(refuters, refuter -> new Climb(refuter, search, witness));
    List<TimeSlicing.Task> tasks = new ArrayList<>();
    climbs.forEach(
        (refuter, climb) -> {
          IntSupplier weight =
              refuter instanceof PatternSearch
                  ? () -> favoursPatterns(climbs) ? PROMISING_PATTERNS : 1
                  : () -> favoursPatterns(climbs) ? 1 : FAVOURED_COUNTS;
          tasks.addAll(
              Collections.nCopies(threads, new TimeSlicing.Task(weight, climb::joinProof)));
          tasks.add(
              new TimeSlicing.Task(
                  () -> favoursPatterns(climbs) ? 1 : UNPROMISING_RUNGS, climb::climbRungs));
        });
    return tasks;
  }

  /**
   * The pattern search is far the quicker if it finishes at all, unless the linear program closes
   * most of its gap.
   */
  private static boolean favoursPatterns(Map<Refuter, Climb> climbs) {
    return climbs.keySet().stream()
        .anyMatch(
            refuter ->
                refuter instanceof PatternSearch patterns
                    && climbs.values().stream()
                        .allMatch(
                            other -> other.gap() >= requireNonNull(climbs.get(patterns)).gap() / 3)
                    && patterns.mayFinish());
  }

  /** The searches that admit the instance. */
  public static List<Refuter> refuters(Search search) {
    return refuters(search, search::isOver);
  }

  /** The same; tables that {@code stop} cuts short are weaker. */
  public static List<Refuter> refuters(Search search, BooleanSupplier stop) {
    Supplier<PackingTable> packing =
        Suppliers.memoize(() -> new PackingTable(search.instance(), stop));
    List<Refuter> refuters = new ArrayList<>();
    if (PatternSearch.admits(search)) {
      refuters.add(new PatternSearch(search, packing.get()));
    }
    if (BranchAndBound.admits(search.instance())) {
      BranchAndBound.of(search, packing).ifPresent(refuters::add);
    }
    return refuters;
  }
}
