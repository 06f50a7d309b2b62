package org.mapschema.heuristics.internal.construct;

import com.google.common.math.LongMath;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.core.internal.schema.SchemaBuilder;

/**
 * A schema, or part of one, that is priced before it is built. The figures are upper estimates.
 *
 * @param name the construction at the top
 * @param cost the cost
 * @param reducers the number of reducers
 * @param bytes the memory that building takes
 * @param emitter adds the reducers to a schema
 */
public record Plan(
    String name, long cost, long reducers, long bytes, Consumer<SchemaBuilder> emitter) {

  /** In a reducer of a searched schema; it only serves the estimate of memory. */
  private static final int TYPICAL_GROUPS = 8;

  static final Plan NOTHING = new Plan("nothing", 0, 0, 0, schema -> {});

  static Plan oneReducer(int[] items, long load) {
    return new Plan(
        "one reducer",
        load,
        1,
        Footprint.bytes(1, 1),
        schema -> schema.reducer(schema.group(items)));
  }

  /** The sum of the parts. */
  static Plan of(String name, List<Plan> parts) {
    return new Plan(
        name,
        sum(parts, Plan::cost),
        sum(parts, Plan::reducers),
        sum(parts, Plan::bytes),
        schema -> parts.forEach(part -> part.emitter.accept(schema)));
  }

  private static long sum(List<Plan> parts, ToLongFunction<Plan> measure) {
    return parts.stream().mapToLong(measure).reduce(0, LongMath::saturatedAdd);
  }

  /** Better plans first. */
  public static Comparator<Plan> order(Objective objective) {
    return objective == Objective.COST
        ? Comparator.comparingLong(Plan::cost).thenComparingLong(Plan::reducers)
        : Comparator.comparingLong(Plan::reducers).thenComparingLong(Plan::cost);
  }

  /** The plan that copies a schema. */
  public static Plan of(Instance instance, Schema schema) {
    return new Plan(
        "searched",
        schema.cost(instance),
        schema.reducerCount(),
        Footprint.bytes(schema.reducerCount(), TYPICAL_GROUPS),
        builder -> builder.add(schema.groups(instance), schema));
  }

  public long value(Objective objective) {
    return objective == Objective.COST ? cost : reducers;
  }

  public Schema build() {
    return build(() -> false);
  }

  /** Gives up with a {@link CancellationException} once it is called off. */
  public Schema build(BooleanSupplier calledOff) {
    SchemaBuilder schema = new SchemaBuilder(calledOff);
    schema.expect(reducers, Footprint.entries(reducers, bytes));
    emitter.accept(schema);
    return schema.build();
  }

  /** Builds it for the search, unless it would not fit in memory, or its cost in a long. */
  public void offerTo(SearchContext search) {
    if (Footprint.fits(bytes)) {
      Schema schema = build(search.grace()::endsBuilding);
      if (Costs.canState(search.instance(), schema)) {
        search.offer(schema, name);
      }
    }
  }

  /** Whether it could beat the best schema; an estimate is seldom 1% too high. */
  public boolean mayImprove(SearchContext search) {
    return value(search.objective()) / 101 * 100 < search.cutoff();
  }
}
