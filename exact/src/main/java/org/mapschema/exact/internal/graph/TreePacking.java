package org.mapschema.exact.internal.graph;

import java.util.Arrays;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.instance.Copies;

/**
 * Bounds the size of the inputs that need a second copy, although their partners would fit beside
 * one.
 *
 * <p>Let z(x) be 1 if x has two copies or more. Take a tree of required pairs that exceeds the
 * capacity by d, and any reducer of its root. Inputs of size d or more are not in that reducer.
 * Each hangs below an input that is in it while its child is not, and which so has another copy.
 * With W(x) the size strictly below x, the sum of min(W(x), d) z(x) is therefore at least d.
 *
 * <p>A sum of multiples of such rows says that the sum of load(x) z(x) reaches some value. As z is
 * at most 1, the sum of size(x) z(x) is at least that value less all load above a size. Inputs that
 * need two copies anyway are only leaves, so this adds to the replication bound.
 */
public final class TreePacking implements Subsolver {
  /** Loads are whole multiples of the total size over 2 to this power. */
  private static final int SCALE_BITS = 58;

  private static final long MOST_PAIRS = 3_000_000;

  @Override
  public String name() {
    return "tree-packing";
  }

  @Override
  public boolean suits(SearchContext search) {
    Instance instance = search.instance();
    return instance.pairCount() <= Math.min(MOST_PAIRS, Runtime.getRuntime().maxMemory() / 200)
        && instance.totalSize() < 1L << (SCALE_BITS - 8)
        && Arrays.stream(Copies.byVolume(instance)).anyMatch(copies -> copies == 1);
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Instance instance = search.instance();
    long[] copies = Copies.byPacking(instance);
    long replication = Copies.cost(instance, copies);
    TreeLoads loads = new TreeLoads(instance, copies, (1L << SCALE_BITS) / instance.totalSize());
    loads.pack(
        budget,
        further -> {
          long cost = Math.addExact(replication, further);
          search.raise(
              search.objective() == Objective.COST ? cost : instance.room().fewestCarrying(cost),
              Proof.solver(name()));
        });
  }
}
