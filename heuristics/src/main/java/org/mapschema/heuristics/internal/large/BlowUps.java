package org.mapschema.heuristics.internal.large;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.heuristics.internal.Planning;
import org.mapschema.heuristics.internal.search.CellInstance;
import org.mapschema.heuristics.internal.search.LocalSearch;

/**
 * Plans small instances whose inputs are cells of this one, and blows their schemas up. The cell
 * sizes race each other, the better half going on; the finest then gets the time that is left.
 */
final class BlowUps implements Phase {
  private static final int LEAST_INPUTS = 130;
  private static final int LEAST_INPUTS_PER_CELL = 2;
  private static final int MOST_CELLS_PER_REDUCER = 20;
  private static final int MOST_RACED_CELLS = 130;
  private static final int MOST_CELLS = 400;
  private static final int MOST_RACED = 8;

  /** Rich in divisors, so that coarser cells are again whole fractions of a reducer. */
  private static final int[] FINEST = {120, 60, 48, 36, 24};

  /** A small instance and the best schema of it so far. */
  private static final class Entry {
    final CellInstance cells;
    final long bound;
    Optional<Search.Incumbent> best = Optional.empty();

    Entry(CellInstance cells, Objective objective) {
      this.cells = cells;
      bound = LowerBounds.of(cells.instance()).best(objective).value();
    }
  }

  static boolean suits(Instance instance) {
    return instance.inputCount() >= LEAST_INPUTS
        && (finest(instance).isPresent() || !twinCounts(instance).isEmpty());
  }

  private static OptionalInt finest(Instance instance) {
    return Arrays.stream(FINEST)
        .filter(cells -> cells * Math.ceil(Phases.spread(instance)) <= MOST_CELLS)
        .findFirst();
  }

  /**
   * The numbers of equal inputs that make a cell of a small instance, if this is the blow-up of
   * one.
   */
  private static List<Integer> twinCounts(Instance instance) {
    int common = 0;
    for (int i = 1, start = 0; i <= instance.inputCount() && common != 1; i++) {
      if (i == instance.inputCount() || !Copies.isTwinOfPrevious(instance, i)) {
        common = IntMath.gcd(common, i - start);
        start = i;
      }
    }
    long heaviest = HeaviestPair.of(instance).size();

    int multiple = common;
    // The cells of the heaviest pair must fit together.
    return IntStream.rangeClosed(1, Math.min(MOST_CELLS, instance.inputCount() / 2))
        .filter(cells -> instance.inputCount() % cells == 0)
        .map(cells -> instance.inputCount() / cells)
        .filter(
            each ->
                multiple % each == 0
                    && heaviest <= instance.capacity() / each
                    && instance.capacity() % each == 0)
        .limit(MOST_RACED / 2)
        .boxed()
        .toList();
  }

  @Override
  public int percent(Search search) {
    Instance instance = search.instance();
    return !suits(instance)
        ? 0
        : instance.inputCount() > LocalSearch.MOST_INPUTS
            ? 100
            : twinCounts(instance).isEmpty() ? (int) (50 * Phases.bulk(instance)) : 50;
  }

  @Override
  public void run(Search search, Allowance allowance) {
    Instance instance = search.instance();
    boolean last = instance.inputCount() > LocalSearch.MOST_INPUTS && finest(instance).isPresent();
    race(search, last ? allowance.share(0.25, allowance.threads()) : allowance);
    if (last && !allowance.isSpent()) {
      improve(
          search,
          new Entry(cells(instance, finest(instance).getAsInt()), search.objective()),
          allowance,
          Allowance.iterations(search.options(), 2));
    }
  }

  private static CellInstance cells(Instance instance, int perReducer) {
    return new CellInstance(instance, new BitSet(), instance.capacity() / perReducer);
  }

  private static void race(Search search, Allowance allowance) {
    Instance instance = search.instance();
    Stream<CellInstance> packed =
        IntStream.rangeClosed(2, MOST_CELLS_PER_REDUCER)
            .filter(
                k ->
                    k * Phases.spread(instance)
                        <= Math.min(
                            MOST_RACED_CELLS, instance.inputCount() / LEAST_INPUTS_PER_CELL))
            .mapToObj(k -> cells(instance, k))
            .takeWhile(unused -> !allowance.isSpent())
            .filter(cells -> cells.instance().inputCount() <= MOST_RACED_CELLS)
            .sorted(Comparator.comparingDouble(BlowUps::roundedSpread));
    List<Entry> field =
        Stream.concat(
                twinCounts(instance).stream().map(each -> CellInstance.ofTwins(instance, each)),
                packed)
            .map(cells -> new Entry(cells, search.objective()))
            .filter(entry -> mayWin(search, entry))
            .limit(MOST_RACED)
            .collect(Collectors.toCollection(ArrayList::new));
    long iterations = Allowance.iterations(search.options(), 4 * MOST_RACED);
    while (!field.isEmpty() && !allowance.isSpent()) {
      Allowance round =
          allowance.share(1.0 / (1 + IntMath.log2(field.size(), CEILING)), allowance.threads());
      for (int i = 0; i < field.size(); i++) {
        improve(
            search,
            field.get(i),
            round.share(1.0 / (field.size() - i), round.threads()),
            iterations);
      }
      int kept = field.size() / 2;
      field.removeIf(entry -> !mayWin(search, entry));
      field.sort(
          Comparator.comparingDouble(
              entry ->
                  entry
                      .best
                      .map(
                          best ->
                              (double) best.value() * (double) entry.cells.unit(search.objective()))
                      .orElse(Double.MAX_VALUE)));
      field.subList(Math.min(kept, field.size()), field.size()).clear();
    }
  }

  /**
   * The s/q if every cell were as full as the middle one; the less that adds, the better the cells
   * fit. Up to 1% is added for many cells, which are slower to search.
   */
  private static double roundedSpread(CellInstance cells) {
    Instance instance = cells.instance();
    return (instance.inputCount()
            + 0.01 * instance.inputCount() * instance.inputCount() / MOST_RACED_CELLS)
        * (double) instance.size(instance.inputCount() / 2)
        / (double) instance.capacity();
  }

  private static boolean mayWin(Search search, Entry entry) {
    return entry.bound <= (search.cutoff() - 1) / entry.cells.unit(search.objective());
  }

  private static void improve(Search whole, Entry entry, Allowance allowance, long iterations) {
    if (allowance.isSpent()) {
      return;
    }
    Search search = allowance.searchOn(entry.cells.instance(), whole.options(), iterations);
    search.raise(entry.bound, Proof.bound("theorems"));
    entry.best.ifPresentOrElse(
        best -> search.offer(best.schema(), best.by()), () -> Planning.construct(search));
    LocalSearch.improve(
        search,
        new BitSet(),
        allowance.threads(),
        () -> search.isOver() || allowance.isSpent(),
        allowance.nanosLeft());
    entry.best = search.best();
    entry
        .best
        .filter(best -> best.value() <= (whole.cutoff() - 1) / entry.cells.unit(whole.objective()))
        .ifPresent(
            best ->
                whole.offer(
                    entry.cells.expand(best.schema()),
                    best.by() + ", on " + search.instance().inputCount() + " cells"));
  }
}
