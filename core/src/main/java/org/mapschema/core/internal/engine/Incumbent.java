package org.mapschema.core.internal.engine;

import java.util.Comparator;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;

/**
 * A schema that a search holds. It is not verified yet.
 *
 * @param schema the schema
 * @param cost its cost
 * @param value its cost or its reducer count, whichever is minimised
 * @param by its origin
 */
public record Incumbent(Schema schema, long cost, long value, String by) {
  /** The origin of a schema that was given. */
  public static final String GIVEN = "the starting schema";

  static Incumbent of(Instance instance, Objective objective, Schema schema, String by) {
    long cost = schema.cost(instance);
    return new Incumbent(
        schema, cost, objective == Objective.COST ? cost : schema.reducerCount(), by);
  }

  /** Better ones first; those over the reducer limit come last, the nearest first. */
  public static Comparator<Incumbent> order(Options options) {
    int limit = options.maxReducers().orElse(Integer.MAX_VALUE);
    return Comparator.<Incumbent>comparingInt(each -> Math.max(limit, each.schema.reducerCount()))
        .thenComparingLong(Incumbent::value);
  }
}
