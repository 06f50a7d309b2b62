package org.mapschema.heuristics.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;

/**
 * A valid schema during the search.
 *
 * @param reducers the reducers
 * @param cost their cost
 * @param origin the construction that it started from
 */
record Draft(List<int[]> reducers, long cost, String origin) {
  static Draft of(Instance instance, List<int[]> reducers, String origin) {
    return new Draft(reducers, Schema.of(reducers).cost(instance), origin);
  }

  static List<int[]> reducersOf(Schema schema) {
    return IntStream.range(0, schema.reducerCount()).mapToObj(schema::reducer).toList();
  }
}
