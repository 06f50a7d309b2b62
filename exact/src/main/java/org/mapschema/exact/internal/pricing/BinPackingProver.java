package org.mapschema.exact.internal.pricing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.exact.internal.model.LinearModel;
import org.mapschema.exact.internal.ortools.CpSatProver;
import org.mapschema.heuristics.internal.construct.OneSided;
import org.mapschema.heuristics.internal.construct.Repacking;

/** Proves what it can about bin packing: for one-sided instances, and for each input's partners. */
public final class BinPackingProver {
  private static final String BOUND = "gilmore-gomory";

  /** CP-SAT seldom closes a larger model in a run's time. */
  private static final int MOST_USABLE_BINS = 60_000;

  /** Some milliseconds; it only has to give the linear program a start. */
  private static final long PACKING_WORK = 3_000_000;

  private BinPackingProver() {}

  /** The linear program's bound; if a gap is left, CP-SAT on the bins that could close it. */
  public static void prove(SearchContext search, OneSided packing, BooleanSupplier stop) {
    long[] sizes = Copies.partners(search.instance(), packing.hub());
    if (!admits(sizes)) {
      return;
    }
    Repacking repacking = repacked(sizes, packing.binSize());
    search.offer(packing.schema(repacking.best()), "bin-packing search");
    PackingPrices prices = new PackingPrices(sizes, packing.binSize());
    long least =
        Math.max(repacking.lowerBound(), prices.bound(0, prices.asKinds(repacking.best()), stop));
    raise(search, packing, least, Proof.solver(BOUND));
    for (long bins = least; !stop.getAsBoolean(); bins++) {
      Optional<List<int[]>> usable = prices.usableBins(bins, MOST_USABLE_BINS);
      if (usable.isEmpty()
          || CpSatProver.minimise(
                  LinearModel.ofPatterns(usable.get(), prices.demands).limitedTo(bins),
                  search,
                  1,
                  stop,
                  uses ->
                      search.offer(
                          packing.schema(prices.asPositions(chosen(usable.get(), uses))),
                          "cp-sat on usable bins"))
              <= bins) {
        return;
      }
      raise(search, packing, bins + 1, Proof.solver("cp-sat"));
    }
  }

  private static List<int[]> chosen(List<int[]> usable, IntToLongFunction uses) {
    return IntStream.range(0, usable.size())
        .boxed()
        .flatMap(bin -> Collections.nCopies((int) uses.applyAsLong(bin), usable.get(bin)).stream())
        .toList();
  }

  private static void raise(SearchContext search, OneSided packing, long bins, Proof proof) {
    if (search.exceedsLimit(bins)) {
      search.refute(proof);
    }
    search.raise(packing.value(search.objective(), bins), proof);
  }

  /** Sharpens each input's least number of copies, largest input first, and with them the bound. */
  public static long[] leastCopies(SearchContext search, BooleanSupplier stop) {
    Instance instance = search.instance();
    long[] copies = Copies.byPacking(instance);
    for (int i = 0; i < copies.length && !stop.getAsBoolean(); i++) {
      if (Copies.isTwinOfPrevious(instance, i)) {
        copies[i] = copies[i - 1];
        continue;
      }
      long[] partners = Copies.partners(instance, i);
      long room = instance.room().beside(instance.size(i));
      int[][] bins = admits(partners) ? repacked(partners, room).best() : new int[0][];
      if (bins.length > copies[i]) {
        PackingPrices prices = new PackingPrices(partners, room);
        copies[i] = Math.max(copies[i], prices.bound(copies[i], prices.asKinds(bins), stop));
      }
    }
    long cost = Copies.cost(instance, copies);
    search.raise(
        search.objective() == Objective.COST ? cost : instance.room().fewestCarrying(cost),
        Proof.solver(BOUND));
    return copies;
  }

  private static boolean admits(long[] descending) {
    return descending[0] > 0
        && descending.length <= 100_000
        && Arrays.stream(descending).distinct().count() <= PackingPrices.MOST_KINDS;
  }

  private static Repacking repacked(long[] descending, long binSize) {
    Repacking repacking =
        new Repacking(
            descending, Items.range(0, descending.length), binSize, new SplittableRandom(0));
    repacking.improve(repacking.lowerBound(), PACKING_WORK, Long.MAX_VALUE);
    return repacking;
  }
}
