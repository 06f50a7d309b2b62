package org.mapschema.exact.internal.tree.placement;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.tree.PackingTable;
import org.mapschema.exact.internal.tree.ProofLog;

/**
 * One thread's walk of {@link PatternRepair}. A step frees some inputs, and goes to the cheapest
 * other schema that keeps the rest in place, if that is not much dearer. It proves nothing.
 */
final class PatternWalk {
  /** For one step; a few milliseconds. */
  private static final long PICKS = 20_000;

  /** What a step may add to the cost, on average, in mean sizes. */
  private static final double HEAT = 0.15;

  /** More inputs are freed until one step in three runs out of picks. */
  private static final double GROWTH = 0.25;

  private final SearchContext search;
  private final Budget budget;
  private final PlacementPath path;
  private final int[] leastCopies;

  /** Each one's members, in ascending order of these masks. */
  private long[] reducers;

  private long cost;
  private long target;

  PatternWalk(SearchContext search, Budget budget, Schema start) {
    this.search = search;
    this.budget = budget;
    reducers = masks(start);
    cost = start.cost(search.instance());
    target = cost;
    PackingTable byVolume = new PackingTable(search.instance(), () -> true);
    leastCopies = byVolume.leastCopies(search.options());
    // An input that is kept cannot trade places with its twin.
    Options rules = search.options().without(Technique.TWIN_ORDER);
    path = new PlacementPath(search, rules, byVolume, () -> target, budget::isSpent);
  }

  void walk(long picks) {
    int inputs = leastCopies.length;
    double heat = HEAT * (double) search.instance().totalSize() / inputs;
    double free = 2;
    while (path.meter.work() < picks && !budget.isSpent()) {
      target = cost + 1 + (long) (-heat * StrictMath.log(1 - budget.random().nextDouble()));
      path.limits.tighten();
      path.meter.allow(PICKS);
      explore(keepAllBut((int) free));
      free = Doubles.constrainToRange(free + (path.meter.poll() ? -2 * GROWTH : GROWTH), 2, inputs);
      budget.took(1);
    }
  }

  private Node keepAllBut(int free) {
    int[] kept =
        budget
            .random()
            .ints(0, leastCopies.length)
            .distinct()
            .limit(leastCopies.length - free)
            .toArray();
    // The search numbers reducers in the order of their first use.
    long[] bits = new long[reducers.length];
    int used = 0;
    long[] patterns = new long[kept.length];
    int[] copies = leastCopies.clone();
    for (int k = 0; k < kept.length; k++) {
      for (int r = 0; r < reducers.length; r++) {
        if ((reducers[r] & 1L << kept[k]) != 0) {
          bits[r] = bits[r] == 0 ? 1L << used++ : bits[r];
          patterns[k] |= bits[r];
        }
      }
      copies[kept[k]] = Long.bitCount(patterns[k]);
    }
    return path.moveTo(kept, patterns, copies);
  }

  private void explore(Node node) {
    if (path.state.unplaced == 0) {
      moveTo(path.state.schema());
      return;
    }
    node.addForcedCopies(ProofLog.off());
    while (node.isOpen() && !path.meter.poll()) {
      Ordering.beginRound(path, node);
      for (int left = node.end; left > 0 && !path.meter.poll(); left--) {
        int pick = budget.random().nextInt(left);
        long pattern = node.patterns[pick];
        node.patterns[pick] = node.patterns[left - 1];
        explore(path.descend(node.input, pattern, node.copies));
        path.state.remove();
      }
      node.addCopy(node.input);
    }
  }

  private void moveTo(Schema found) {
    long[] members = masks(found);
    if (!Arrays.equals(reducers, members)) {
      reducers = members;
      cost = found.cost(search.instance());
      target = cost;
      path.limits.tighten();
      if (cost < search.cutoff()) {
        search.offer(found, "pattern repair");
      }
    }
  }

  private static long[] masks(Schema schema) {
    return IntStream.range(0, schema.reducerCount())
        .mapToLong(r -> Arrays.stream(schema.reducer(r)).mapToLong(input -> 1L << input).sum())
        .sorted()
        .toArray();
  }
}
