package org.mapschema.heuristics.internal.design;

import com.google.common.math.IntMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Searches for a design that covers every pair of v points exactly once, under each group that
 * leaves few orbits of pairs. It goes round the groups with ever more steps, the largest first.
 */
public final class SteinerSearch {

  /** These keep the groups few enough to go round them all several times. */
  private static final int MOST_MULTIPLIER_ORDER = 24;

  private static final int LEAST_RING = 5;
  private static final int MOST_CYCLE = 5;

  /** A lucky group succeeds at once, so each starts with few steps. */
  private static final long FIRST_STEPS = 100_000;

  private static final long MOST_STEPS = 30_000_000;

  private record Trial(Supplier<Symmetry> symmetry, long groupOrder, long steps) {}

  private final int v;
  private final int k;
  private final Deque<Trial> trials;

  public SteinerSearch(int v, int k) {
    this.v = v;
    this.k = k;
    List<Trial> all = new ArrayList<>();
    for (int order = LEAST_RING; order <= v; order++) {
      if (v % order <= 1) {
        addTrials(Arithmetic.modulo(order), all);
        if (FiniteField.isOrder(order) && !IntMath.isPrime(order)) {
          addTrials(Arithmetic.field(order), all);
        }
      }
    }
    all.removeIf(trial -> trial.groupOrder * OrbitCover.MOST_ORBITS < v * (v - 1L) / 2);
    all.sort(Comparator.comparingLong(trial -> -trial.groupOrder));
    trials = new ArrayDeque<>(all);
  }

  /** The number of blocks of such a design, if the counts allow one. */
  public static OptionalLong blockCount(int v, int k) {
    long pairs = v * (v - 1L);
    return (v - 1) % (k - 1) == 0 && pairs % (k * (k - 1L)) == 0 && v > k * (k - 1L)
        ? OptionalLong.of(pairs / (k * (k - 1L)))
        : OptionalLong.empty();
  }

  private void addTrials(Arithmetic arithmetic, List<Trial> all) {
    int rings = v / arithmetic.order();
    for (Multiplier multiplier : arithmetic.multipliers(MOST_MULTIPLIER_ORDER)) {
      for (int cycle = 1; cycle <= Math.min(rings, MOST_CYCLE); cycle++) {
        Multiplier turn = multiplier.cycling(cycle, rings / cycle);
        all.add(
            new Trial(
                () -> new Symmetry(arithmetic, rings, v % arithmetic.order(), turn),
                (long) arithmetic.order() * turn.period(),
                FIRST_STEPS));
      }
    }
  }

  public boolean isExhausted() {
    return trials.isEmpty();
  }

  /** Tries the next group. It must not be exhausted, and is once it has found a design. */
  public Optional<Starter> attempt(BooleanSupplier stop) {
    Trial trial = trials.remove();
    Symmetry symmetry = trial.symmetry.get();

    if (symmetry.orbitCount > OrbitCover.MOST_ORBITS) {
      return Optional.empty();
    }
    OrbitCover cover = new OrbitCover(symmetry, k, trial.steps, stop);
    Optional<List<int[]>> found = cover.find();

    if (found.isPresent()) {
      trials.clear();
    } else if (cover.stepsLeft() < 0 && trial.steps < MOST_STEPS) {
      trials.add(new Trial(trial.symmetry, trial.groupOrder, 4 * trial.steps));
    }
    return found.map(
        blocks ->
            new Starter(
                v, k, 0, (int) blockCount(v, k).orElseThrow(), symmetry.generators(), blocks));
  }
}
