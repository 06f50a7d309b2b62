package org.mapschema.verification.compare;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Algorithms on the instances for which all of them gave a schema. A mean over any others would
 * favour the one that declines the hard ones.
 */
public final class Standings {
  /** Among more, one that seldom applies would leave the others little to be compared on. */
  private static final int MOST_ALWAYS_JOINED = 4;

  private final List<String> algorithms;
  private final List<Map<String, Row>> common;

  /**
   * How an algorithm did against the best of the others.
   *
   * @param wins it was better than all
   * @param ties it shared the best value
   * @param losses another was better
   */
  public record Score(int wins, int ties, int losses) {}

  private Standings(List<String> algorithms, Collection<Map<String, Row>> instances) {
    this.algorithms = List.copyOf(algorithms);
    common = instances.stream().filter(solved -> solved.keySet().containsAll(algorithms)).toList();
  }

  /** Just these algorithms. */
  public static Standings of(List<Row> rows, List<String> algorithms) {
    return new Standings(algorithms, solved(rows));
  }

  /**
   * All the algorithms that gave a schema. If they are many, or have no instance in common, they
   * join by falling number of schemas, as far as half the first one's instances stay.
   */
  public static Standings of(List<Row> rows) {
    Collection<Map<String, Row>> instances = solved(rows);
    Map<String, Long> counts =
        rows.stream()
            .filter(row -> row.value().isPresent())
            .collect(
                Collectors.groupingBy(Row::algorithm, LinkedHashMap::new, Collectors.counting()));
    Standings all = new Standings(List.copyOf(counts.keySet()), instances);
    if (counts.isEmpty() || (all.instanceCount() > 0 && counts.size() <= MOST_ALWAYS_JOINED)) {
      return all;
    }
    long most = Collections.max(counts.values());
    List<String> joined = new ArrayList<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEachOrdered(
            entry -> {
              joined.add(entry.getKey());
              if (2L * new Standings(joined, instances).instanceCount() < most) {
                joined.remove(entry.getKey());
              }
            });
    return new Standings(counts.keySet().stream().filter(joined::contains).toList(), instances);
  }

  private static Collection<Map<String, Row>> solved(List<Row> rows) {
    Map<List<Object>, Map<String, Row>> instances = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.value().isPresent())
        .forEach(
            row ->
                instances
                    .computeIfAbsent(
                        List.of(row.place().index(), row.place().name(), row.place().key()),
                        unused -> new HashMap<>())
                    .put(row.algorithm(), row));
    return instances.values();
  }

  /** Those that are compared, in the order of the rows. */
  public List<String> algorithms() {
    return algorithms;
  }

  public int instanceCount() {
    return common.size();
  }

  /** An algorithm on the common instances; without rows if it is not compared. */
  public Summary summary(String algorithm) {
    return new Summary(
        algorithm,
        algorithms.contains(algorithm)
            ? common.stream().map(solved -> requireNonNull(solved.get(algorithm))).toList()
            : List.of());
  }

  /** Empty unless it is compared with another. */
  public Optional<Score> score(String algorithm) {
    if (algorithms.size() < 2 || !algorithms.contains(algorithm)) {
      return Optional.empty();
    }
    Multiset<Integer> signs = HashMultiset.create();
    for (Map<String, Row> solved : common) {
      Function<String, BigDecimal> value =
          name -> requireNonNull(solved.get(name)).value().orElseThrow();
      signs.add(
          value
              .apply(algorithm)
              .compareTo(
                  algorithms.stream()
                      .filter(other -> !other.equals(algorithm))
                      .map(value)
                      .min(Comparator.naturalOrder())
                      .orElseThrow()));
    }
    return Optional.of(new Score(signs.count(-1), signs.count(0), signs.count(1)));
  }
}
