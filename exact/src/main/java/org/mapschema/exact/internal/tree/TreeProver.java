package org.mapschema.exact.internal.tree;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.Search;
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
    List<Consumer<BooleanSupplier>> tasks = tasks(search);
    if (!tasks.isEmpty()) {
      TimeSlicing.share(search, threads, stop, tasks);
    }
  }

  /** A task for each search that admits the instance. */
  public static List<Consumer<BooleanSupplier>> tasks(Search search) {
    return refuters(search).stream()
        .<Consumer<BooleanSupplier>>map(
            refuter ->
                stop -> new Climb(refuter, search, stop, ProofLog::off, (bound, log) -> {}).run())
        .toList();
  }

  /** The searches that admit the instance. */
  public static List<Refuter> refuters(Search search) {
    Supplier<PackingTable> packing = Suppliers.memoize(() -> new PackingTable(search.instance()));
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
