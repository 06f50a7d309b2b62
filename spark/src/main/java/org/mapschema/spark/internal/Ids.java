package org.mapschema.spark.internal;

import java.util.Comparator;
import java.util.List;
import org.mapschema.core.InputException;

/** The order of records that have ids. */
final class Ids {
  private Ids() {}

  /**
   * The records by increasing id.
   *
   * @throws InputException if two have the same
   */
  @SuppressWarnings("unchecked") // Each id was checked to be comparable when it was read.
  static <T> List<T> sorted(List<T> records, java.util.function.Function<T, Object> id) {
    Comparator<T> order = (a, b) -> ((Comparable<Object>) id.apply(a)).compareTo(id.apply(b));
    List<T> sorted = records.stream().sorted(order).toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (order.compare(sorted.get(i - 1), sorted.get(i)) == 0) {
        throw new InputException("two records have the id " + Side.quote(id.apply(sorted.get(i))));
      }
    }
    return sorted;
  }
}
