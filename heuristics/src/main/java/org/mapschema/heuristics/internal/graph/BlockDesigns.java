package org.mapschema.heuristics.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Reduction;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.construct.Plans;

/** Covers the {@link DenseBlocks} of a graph by designs, and the other pairs by expansion. */
public final class BlockDesigns implements Subsolver {
  private static final String BY = "designs on the dense parts";

  /** Many graphs have no block, so looking must leave most of the time to the other techniques. */
  private static final double FINDING_SHARE = 0.15;

  private static final double DESIGNING_SHARE = 0.4;

  @Override
  public String name() {
    return "dense-blocks";
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    Instance instance = search.instance();
    DenseBlocks dense = new DenseBlocks(instance, budget.share(FINDING_SHARE)::isSpent);
    if (!dense.areWorthwhile()) {
      return;
    }
    List<Schema> parts = new ArrayList<>();
    for (DenseBlocks.Block block : dense.blocks()) {
      Optional<Schema> design =
          design(
              search,
              block,
              budget.share(DESIGNING_SHARE / (dense.blocks().size() - parts.size())),
              solver);
      if (design.isEmpty()) {
        return;
      }
      parts.add(design.get());
    }
    PairList rest = dense.rest();
    if (rest.count() > 0) {
      parts.add(Expansions.expanded(search, budget, rest, Expansion.STYLES.get(0)));
    }
    Schema schema =
        parts.size() == 1
            ? parts.get(0)
            : SchemaBuilder.joined(instance, parts.toArray(Schema[]::new));
    MergedOffers.offerPruned(search, budget, schema, BY);
  }

  /** Empty if it would not fit in memory. */
  private static Optional<Schema> design(
      SearchContext search, DenseBlocks.Block block, Budget budget, Solver solver) {
    Instance instance = search.instance();
    if (block.left().length + block.right().length > 0) {
      return Optional.of(
              Plans.ofBlock(search, block.shared(), block.left(), block.right(), budget::isSpent))
          .filter(plan -> Footprint.fits(plan.bytes()))
          .map(plan -> plan.build(search.grace()::endsBuilding));
    }
    Instance clique =
        Instance.a2a(
            instance.capacity(), Arrays.stream(block.shared()).mapToLong(instance::size).toArray());
    return new Subsearch(search, Reduction.onInputs(clique, block.shared()))
        .run(budget, solver::construct)
        .lifted();
  }
}
