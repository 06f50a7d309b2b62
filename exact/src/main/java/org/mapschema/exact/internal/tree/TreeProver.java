package org.mapschema.exact.internal.tree;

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
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.tree.count.BranchAndBound;
import org.mapschema.exact.internal.tree.placement.PatternSearch;

/** The pattern search and the branch and bound side by side; each wins where the other stalls. */
public final class TreeProver implements Prover {

  @Override
  public String name() {
    return "tree-search";
  }

  @Override
  public Optional<String> refusal(SearchContext search) {
    Instance instance = search.instance();
    if (!instance.room().isUniform()) {
      return Optional.of("it is for reducers of one capacity");
    }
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
  public void prove(SearchContext search, int threads, BooleanSupplier stop) {
    TimeSlicing.share(
        search, threads, stop, tasks(search, refuters(search, stop), threads, ProofRecorder.NONE));
  }

  /** For each refuter, so many tasks on its proof and one on lower targets. */
  public static List<TimeSlicing.Task> tasks(
      SearchContext search, List<Refuter> refuters, int threads, ProofRecorder witness) {
    Map<Refuter, RefutationAttempts> attempts =
        Maps.toMap(refuters, refuter -> new RefutationAttempts(refuter, search, witness));
    List<TimeSlicing.Task> tasks = new ArrayList<>();
    attempts.forEach(
        (refuter, attempt) -> {
          IntSupplier weight =
              () ->
                  refuter instanceof PatternSearch
                      ? TreeWeights.of(attempts).patterns
                      : TreeWeights.of(attempts).counts;
          tasks.addAll(
              Collections.nCopies(threads, new TimeSlicing.Task(weight, attempt::joinProof)));
          tasks.add(
              new TimeSlicing.Task(() -> TreeWeights.of(attempts).rungs, attempt::climbRungs));
        });
    return tasks;
  }

  /** The searches that admit the instance. */
  public static List<Refuter> refuters(SearchContext search) {
    return refuters(search, search::isOver);
  }

  /** The same; tables that {@code stop} cuts short are weaker. */
  public static List<Refuter> refuters(SearchContext search, BooleanSupplier stop) {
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
