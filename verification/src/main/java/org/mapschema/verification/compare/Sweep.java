package org.mapschema.verification.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.mapschema.core.InputException;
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
    if (seeds < 1
        || (long) inputCounts.size() * capacities.size()
            > MOST_INSTANCES / Math.max(1, (long) families.size() * seeds)) {
      throw new InputException("a sweep has from 1 to " + MOST_INSTANCES + " instances");
    }
  }

  /** The instances in a fixed order; each is made only when its turn comes. */
  public List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    for (Family family : families) {
      for (long m : inputCounts) {
        for (long q : capacities) {
          Family.requireShape(m, q);
          LongStream.range(0, seeds)
              .map(i -> firstSeed + i)
              .forEach(
                  seed ->
                      subjects.add(
                          Subject.of(
                              family.label((int) m, q, seed),
                              () -> family.generate((int) m, q, seed))));
        }
      }
    }
    return subjects;
  }
}
