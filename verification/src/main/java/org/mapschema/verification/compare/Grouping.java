package org.mapschema.verification.compare;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a comparison's summaries can be split by. */
public enum Grouping {
  INPUTS,
  SPREAD,
  FAMILY;

  /** The value as text; a dash where a row of release 0.1.0 does not say. */
  public String label(Row.Place place) {
    return (this == FAMILY ? place.family() : number(place).map(BigDecimal::toPlainString))
        .orElse("-");
  }

  /** Empty for a family. */
  public Optional<BigDecimal> number(Row.Place place) {
    return switch (this) {
      case INPUTS -> Optional.of(BigDecimal.valueOf(place.inputs()));
      case SPREAD -> place.spread();
      case FAMILY -> Optional.empty();
    };
  }

  /** The rows for each combination of values. Numbers ascend, and families keep their order. */
  public static List<List<Row>> split(List<Row> rows, List<Grouping> by) {
    if (by.isEmpty()) {
      return List.of(rows);
    }
    Grouping first = by.get(0);
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> first.label(row.place()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(
            Comparator.comparing(
                group -> first.number(group.get(0).place()).orElse(BigDecimal.ZERO)))
        .flatMap(group -> split(group, by.subList(1, by.size())).stream())
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
