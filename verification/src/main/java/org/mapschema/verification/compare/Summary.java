package org.mapschema.verification.compare;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mapschema.core.Objective;
import org.mapschema.heuristics.internal.paper.Guarantees;

/**
 * One algorithm over many instances.
 *
 * @param algorithm its name
 * @param rows its rows, apart from those of instances to which it does not apply
 */
public record Summary(String algorithm, List<Row> rows) {
  /** A statistic of ratios, which is exact only if all their optima are proved. */
  public record Interval(Ratio atLeast, Ratio atMost) {
    /** One number if it is exact, and otherwise two that are rounded outwards. */
    public String format(int digits) {
      return atLeast.compareTo(atMost) == 0
          ? atLeast.rounded(digits, RoundingMode.HALF_EVEN).toPlainString()
          : atLeast.rounded(digits, RoundingMode.FLOOR).toPlainString()
              + " to "
              + atMost.rounded(digits, RoundingMode.CEILING).toPlainString();
    }
  }

  /** One summary for each algorithm that ever applied, in the order in which they first appear. */
  public static List<Summary> of(List<Row> rows) {
    return rows.stream()
        .filter(row -> row.status() != Outcome.NOT_APPLICABLE)
        .collect(Collectors.groupingBy(Row::algorithm, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> new Summary(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** The ratio that this percentage of the schemas stay within, by nearest rank. */
  public Optional<Interval> quantile(int percent) {
    return statistic(
        ratios ->
            ratios.stream()
                .sorted()
                .skip(Math.max(0, IntMath.divide(percent * ratios.size(), 100, CEILING) - 1))
                .findFirst()
                .orElseThrow());
  }

  public Optional<Interval> mean() {
    return statistic(
        ratios ->
            new Ratio(
                ratios.stream()
                    .map(ratio -> ratio.rounded(24, RoundingMode.HALF_EVEN))
                    .reduce(BigDecimal.ZERO, BigDecimal::add),
                BigDecimal.valueOf(ratios.size())));
  }

  /**
   * The constant that the paper gives as the algorithm's worst ratio, if it gives one for this
   * objective.
   */
  public OptionalInt guaranteedRatio() {
    return rows.stream().allMatch(row -> row.place().objective() == Objective.COST)
        ? Guarantees.ratio(algorithm)
        : OptionalInt.empty();
  }

  /** The row with the largest ratio that is certain. */
  public Optional<Row> worst() {
    return rows.stream()
        .filter(row -> row.ratioAtLeast().isPresent())
        .max(Comparator.comparing(row -> row.ratioAtLeast().orElseThrow()));
  }

  public long count(Predicate<Row> test) {
    return rows.stream().filter(test).count();
  }

  private Optional<Interval> statistic(Function<List<Ratio>, Ratio> statistic) {
    List<Ratio> atLeast = rows.stream().flatMap(row -> row.ratioAtLeast().stream()).toList();
    return atLeast.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Interval(
                statistic.apply(atLeast),
                statistic.apply(
                    rows.stream().flatMap(row -> row.ratioAtMost().stream()).toList())));
  }
}
