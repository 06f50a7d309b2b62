package org.mapschema.heuristics.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Draws starting points at random. Going down the list, the first start that suits and wins its
 * chance is taken.
 */
final class Starts {
  private record Entry(Start start, Predicate<SplittableRandom> chance) {}

  private final List<Entry> entries;
  private final SplittableRandom random;

  private Starts(SearchBudget budget, Entry... entries) {
    this.entries = List.of(entries);
    random = budget.random;
  }

  static Starts of(Improver improver, SearchBudget budget) {
    return new Starts(
        budget,
        new Entry(new CellStart(improver, budget), withChance(0.3)),
        plane(improver, budget),
        new Entry(new GreedyStart(improver), random -> random.nextInt(6) == 0),
        new Entry(new PartialTransversalStart(improver, budget), withChance(0.5)),
        new Entry(new PlanStart(improver, budget), random -> true),
        new Entry(new GreedyStart(improver), random -> true));
  }

  /** For a search on cells, where the plans, which pack cells themselves, would add nothing. */
  static Starts onCells(Improver improver, SearchBudget budget) {
    return new Starts(
        budget, plane(improver, budget), new Entry(new GreedyStart(improver), random -> true));
  }

  Optional<Draft> draw(long work) {
    return entries.stream()
        .filter(entry -> entry.start.suits() && entry.chance.test(random))
        .findFirst()
        .orElseThrow()
        .start
        .draw(work);
  }

  private static Entry plane(Improver improver, SearchBudget budget) {
    return new Entry(new PlaneStart(improver, budget), withChance(0.6));
  }

  private static Predicate<SplittableRandom> withChance(double chance) {
    return random -> random.nextDouble() < chance;
  }
}
