package org.mapschema.heuristics.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.core.internal.schema.Merging;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.Planning;
import org.mapschema.heuristics.internal.construct.Constructor;
import org.mapschema.heuristics.internal.construct.Plan;
import org.mapschema.heuristics.internal.construct.Plans;

/**
 * The constructions for listed pairs: designs on the dense blocks, and expansion in several styles.
 */
public final class GraphPlans implements Constructor {
  static final List<Expansion.Style> STYLES =
      List.of(
          new Expansion.Style(0.35, 0.25, false),
          new Expansion.Style(0, 0, true),
          new Expansion.Style(0.5, 0.5, true),
          new Expansion.Style(0, 0, false),
          new Expansion.Style(1, 0, true));

  /** Beyond so many pairs, an expansion is not tried for the sake of it. */
  private static final int MANY_PAIRS = 200_000;

  /** On a dense graph it comes no nearer to the bound than this. */
  private static final int HOPELESS_PERCENT = 125;

  private static final int FIRST_PERCENT = 85;
  private static final int FURTHER_PERCENT = 15;

  /** Hurrying an expansion beyond this would save little, and cost much. */
  private static final long LEAST_NANOS = 200_000_000;

  private static final long LEAST_NANOS_PER_PAIR = 1200;

  /**
   * A design's idle copies are dropped if it has at most so many pairs for each second that is
   * left.
   */
  private static final int TRIMMED_PER_SECOND = 300_000;

  /** The schema with the fewest reducers, among those that have too many. */
  private record BeyondLimit(AtomicReference<Optional<Search.Incumbent>> fewest) {}

  @Override
  public boolean suits(Search search) {
    Instance instance = search.instance();
    return instance.pairs().isListed()
        && HeaviestPair.of(instance).size() <= instance.room().ordinary();
  }

  @Override
  public void offer(Search search) {
    boolean listable = PairList.fits(search.instance().pairCount());
    if (search.instance().room().isUniform()) {
      offerDesigns(search, listable);
    }
    boolean nearBound =
        search.best().isPresent() && search.cutoff() / HOPELESS_PERCENT * 100 < search.lower();
    if (listable && !(nearBound && search.instance().pairCount() > MANY_PAIRS)) {
      offerExpansions(search);
    }
  }

  /** Further styles get a turn while there is time, unless the first is far behind the designs. */
  private static void offerExpansions(Search search) {
    BooleanSupplier enough = search.phase(FURTHER_PERCENT, search.options().timeLimit());
    for (int i = 0;
        i < STYLES.size()
            && (i == 0 ? !search.isOver() || search.best().isEmpty() : !enough.getAsBoolean());
        i++) {
      Schema schema = expanded(search, PairList.of(search), STYLES.get(i));
      offer(search, schema, "expansion");
      if (i == 0
          && search.instance().pairCount() > MANY_PAIRS
          && schema.reducerCount() / HOPELESS_PERCENT * 100L
              > search.best().map(best -> best.schema().reducerCount()).orElse(Integer.MAX_VALUE)) {
        return;
      }
    }
  }

  private static Schema expanded(Search search, PairList pairs, Expansion.Style style) {
    long start = System.nanoTime();
    double nanos =
        (double)
            Math.max(
                LEAST_NANOS + LEAST_NANOS_PER_PAIR * pairs.count(),
                search.nanosLeft() / 100 * FIRST_PERCENT);
    int[] owners =
        new Expansion(pairs, style)
            .cover(
                () -> {
                  if (search.grace().endsBuilding()) {
                    throw new CancellationException("stopped while building a schema");
                  }
                  return search.isAbandoned()
                      ? Double.POSITIVE_INFINITY
                      : (double) (System.nanoTime() - start) / nanos;
                });
    return pairs.schema(owners);
  }

  private static void offerDesigns(Search search, boolean listable) {
    Instance instance = search.instance();
    DenseBlocks dense =
        new DenseBlocks(instance, search.phase(FURTHER_PERCENT, search.options().timeLimit()));
    if (!dense.areWorthwhile()) {
      return;
    }
    List<Schema> parts = new ArrayList<>();
    for (DenseBlocks.Block block : dense.blocks()) {
      Optional<Schema> design = design(search, block, 0.4 / (dense.blocks().size() - parts.size()));
      if (design.isEmpty()) {
        return;
      }
      parts.add(design.get());
    }
    PairList rest = dense.rest();
    if (rest.count() > 0) {
      parts.add(expanded(search, rest, STYLES.get(0)));
    }
    Schema schema =
        parts.size() == 1
            ? parts.get(0)
            : SchemaBuilder.joined(instance, parts.toArray(Schema[]::new));
    String by = "designs on the dense parts";
    offer(search, schema, by);
    if (listable
        && (double) instance.pairCount() < TRIMMED_PER_SECOND * (double) search.nanosLeft() / 1e9) {
      PairList pairs = PairList.of(search);
      offer(search, pairs.schema(pairs.owners(schema)), by);
    }
  }

  /** Empty if it would not fit in memory. */
  private static Optional<Schema> design(Search search, DenseBlocks.Block block, double share) {
    Instance instance = search.instance();
    if (block.left().length + block.right().length > 0) {
      Plan plan =
          Plans.ofBlock(
              search,
              block.shared(),
              block.left(),
              block.right(),
              search.phase((int) Math.ceil(100 * share), search.options().timeLimit()));
      return Optional.of(plan)
          .filter(found -> Footprint.fits(found.bytes()))
          .map(found -> found.build(search.grace()::endsBuilding));
    }
    Instance clique =
        Instance.a2a(
            instance.capacity(), Arrays.stream(block.shared()).mapToLong(instance::size).toArray());
    return new Subsearch(search, clique)
        .within(share)
        .run(Planning::construct)
        .best()
        .map(best -> best.schema().withGroups(clique, group -> Items.pick(block.shared(), group)));
  }

  /** Merges its light reducers first, and passes over a schema that the fleet cannot hold. */
  static void offer(Search search, Schema schema, String by) {
    Instance instance = search.instance();
    if (!Costs.canState(instance, schema)) {
      return;
    }
    Schema merged = Merging.of(instance, schema);
    if (!instance.room().keepsToTiers(merged.loads(instance))) {
      return;
    }
    search.offer(merged, by);
    if (search.exceedsLimit(merged.reducerCount())) {
      Search.Incumbent found =
          new Search.Incumbent(merged, merged.cost(instance), merged.reducerCount(), by);
      beyondLimit(search)
          .updateAndGet(
              old -> old.filter(kept -> kept.value() < found.value()).or(() -> Optional.of(found)));
    }
  }

  /** The best schema; or without one, the nearest to the reducer limit. */
  static Optional<Search.Incumbent> start(Search search) {
    return search.best().or(() -> beyondLimit(search).get());
  }

  private static AtomicReference<Optional<Search.Incumbent>> beyondLimit(Search search) {
    return search.once(
            BeyondLimit.class, () -> new BeyondLimit(new AtomicReference<>(Optional.empty())))
        .fewest;
  }
}
