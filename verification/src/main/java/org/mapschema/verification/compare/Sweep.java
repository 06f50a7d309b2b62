package org.mapschema.verification.compare;

import java.util.List;
import org.mapschema.instances.Family;

/**
 * Generated instances: each family with each number of inputs at each capacity, for consecutive
 * seeds.
 *
 * @param families the families
 * @param inputCounts the numbers of inputs
 * @param capacities the capacities
 * @param firstSeed the first seed
 * @param seeds how many seeds each setting gets
 */
public record Sweep(
    List<Family> families,
    List<Long> inputCounts,
    List<Long> capacities,
    long firstSeed,
    int seeds) {
  /** The most instances of a sweep. */
  public static final int MOST_INSTANCES = 10_000_000;

  public Sweep {
    families = List.copyOf(families);
    inputCounts = List.copyOf(inputCounts);
    capacities = List.copyOf(capacities);
    Study.requireSize(families.size(), inputCounts.size(), capacities.size(), seeds);
  }

  /** The instances in a fixed order; each is made only when its turn comes. */
  public List<Subject> subjects() {
    return new Study(List.copyOf(families), inputCounts, capacities, List.of(), firstSeed, seeds)
        .subjects(notice -> {});
  }
}
