package org.mapschema.verification.compare;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.mapschema.core.InputException;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.instances.Family;
import org.mapschema.instances.InstanceSource;

/**
 * Generated instances: each source with each number of inputs at each capacity and s/q, for
 * consecutive seeds.
 *
 * @param sources the families and distributions
 * @param inputCounts the numbers of inputs
 * @param capacities the capacities; with spreads, those for which a family's sizes are drawn
 * @param spreads the values of s/q, from which the capacity follows; empty to keep the capacities
 * @param firstSeed the first seed
 * @param seeds how many seeds each setting gets
 */
public record Study(
    List<InstanceSource> sources,
    List<Long> inputCounts,
    List<Long> capacities,
    List<BigDecimal> spreads,
    long firstSeed,
    int seeds) {
  public Study {
    sources = List.copyOf(sources);
    inputCounts = List.copyOf(inputCounts);
    capacities = List.copyOf(capacities);
    spreads = spreads.stream().map(BigDecimal::stripTrailingZeros).toList();
    requireSize(
        sources.size(), inputCounts.size(), capacities.size(), Math.max(1, spreads.size()), seeds);
    if (spreads.stream()
        .anyMatch(
            spread ->
                spread.compareTo(BigDecimal.ONE) < 0
                    || spread.scale() > 6
                    || spread.precision() - spread.scale() > 7)) {
      throw new InputException(
          "a spread is a value of s/q from 1 to under 10^7, with at most 6 decimals");
    }
  }

  /**
   * The instances in a fixed order; each is made only when its turn comes. Those in which a pair
   * exceeds the capacity are left out, which {@code notices} is told.
   */
  public List<Subject> subjects(Consumer<String> notices) {
    List<Subject> subjects = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (InstanceSource source : sources) {
      for (long m : inputCounts) {
        for (long q : capacities) {
          Family.requireShape(m, q);
          for (Subject subject : setting(source, (int) m, q)) {
            if ((source instanceof Family && spreads.isEmpty())
                || Feasibility.eachPairFits(subject.instance().get())) {
              subjects.add(subject);
            } else {
              skipped.add(subject.name());
            }
          }
        }
      }
    }
    if (!skipped.isEmpty()) {
      String cause =
          "two inputs exceed the capacity"
              + (spreads.isEmpty() ? "" : ", as they are too few for their s/q")
              + "; the first is "
              + skipped.get(0);
      if (subjects.isEmpty()) {
        throw new InputException("in every instance of the sweep, " + cause);
      }
      notices.accept(
          skipped.size()
              + " of the sweep's instances "
              + (skipped.size() == 1 ? "was" : "were")
              + " left out, in which "
              + cause);
    }
    return subjects;
  }

  private List<Subject> setting(InstanceSource source, int m, long q) {
    List<Subject> subjects = new ArrayList<>();
    for (Optional<BigDecimal> spread :
        spreads.isEmpty()
            ? List.of(Optional.<BigDecimal>empty())
            : Lists.transform(spreads, Optional::of)) {
      LongStream.range(0, seeds)
          .map(i -> firstSeed + i)
          .forEach(
              seed ->
                  subjects.add(
                      spread.isEmpty()
                          ? Subject.of(source.label(m, q, seed), () -> source.generate(m, q, seed))
                          : Subject.of(
                              Labels.withSpread(source.label(m, q, seed), spread.get()),
                              () -> source.atSpread(m, q, spread.get(), seed))));
    }
    return subjects;
  }

  /** The last factor is the number of seeds. */
  static void requireSize(int... factors) {
    if (factors[factors.length - 1] < 1
        || Arrays.stream(factors).asLongStream().reduce(1, LongMath::saturatedMultiply)
            > Sweep.MOST_INSTANCES) {
      throw new InputException("a sweep has from 1 to " + Sweep.MOST_INSTANCES + " instances");
    }
  }
}
