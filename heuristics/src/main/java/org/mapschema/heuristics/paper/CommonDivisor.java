package org.mapschema.heuristics.paper;

import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.Set;
import org.mapschema.core.Construction;
import org.mapschema.core.Extension;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.CancellationGrace;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Merging;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.heuristics.internal.paper.PaperSchemas;

/**
 * The suggestion in the paper's conclusion for reducers of unequal capacity. As we read it, the
 * best of its algorithms plans for the capacities' greatest common divisor g, and a reducer of
 * capacity c takes c/g of that plan's reducers, the largest reducers first. An input that it gets
 * twice is sent once.
 */
public final class CommonDivisor extends Construction {
  @Override
  public String name() {
    return "common-divisor";
  }

  @Override
  public Description description() {
    return new Description(
        Kind.PAPER,
        "the paper's best for the fleet's greatest common divisor, several to a reducer",
        "a fleet; A2A or X2Y; every pair within that divisor; enough reducers",
        "none");
  }

  @Override
  public Set<Extension> extensions() {
    return Set.of(Extension.FLEET);
  }

  @Override
  protected Optional<String> precondition(Instance instance, Options options) {
    if (instance.room().fleet().isEmpty()) {
      return Optional.of("it is for a fleet");
    }
    Instance unit = atDivisor(instance);
    HeaviestPair pair = HeaviestPair.of(instance);
    if (pair.size() > unit.capacity()) {
      return Optional.of(
          "inputs "
              + HeaviestPair.describe(instance, pair.first())
              + " and "
              + HeaviestPair.describe(instance, pair.second())
              + " exceed "
              + unit.roomInUserUnit()
              + ", the greatest common divisor of the capacities");
    }
    int most = instance.room().mostReducers().orElse(Integer.MAX_VALUE);
    return PaperSchemas.refusal(unit, options)
        .or(
            () ->
                Optional.of("its schema needs more than the fleet's " + Plural.of(most, "reducer"))
                    .filter(
                        unused ->
                            most < Integer.MAX_VALUE
                                && build(instance, options).reducerCount() > most));
  }

  /**
   * Capacities below an unlimited one are never needed, and would only make the divisor smaller.
   */
  private static Instance atDivisor(Instance instance) {
    return instance.withCapacity(
        instance.room().tiers().stream()
            .mapToLong(ReducerRoom.Tier::above)
            .reduce(instance.capacity(), LongMath::gcd));
  }

  @Override
  public Schema build(Instance instance, Options options) {
    Instance unit = atDivisor(instance);
    Options plain =
        Options.defaults()
            .withObjective(options.objective())
            .withPacking(options.packing())
            .withCancellation(options::isCancelled);
    SearchContext search = new SearchContext(unit, plain);
    PaperSchemas.offerAll(search, plain);
    Schema units = search.best().orElseThrow(Costs::beyondLimit).schema();
    SchemaBuilder schema = new SchemaBuilder(new CancellationGrace(options)::endsBuilding);
    schema.groups(units.groups(unit));
    for (int from = 0, rank = 0; from < units.reducerCount(); rank++) {
      int count =
          (int)
              Math.min(
                  units.reducerCount() - from, instance.room().capacityAt(rank) / unit.capacity());
      schema.reducer(
          count == 1
              ? units.groupsOf(from)
              : new int[] {schema.group(Merging.union(units, Items.range(from, from + count)))});
      from += count;
    }
    return schema.build();
  }
}
