package org.mapschema.heuristics.internal;

import static org.mapschema.core.internal.engine.Stage.COARSEN;
import static org.mapschema.core.internal.engine.Stage.CONSTRUCT;
import static org.mapschema.core.internal.engine.Stage.DIVIDE;
import static org.mapschema.core.internal.engine.Stage.IMPROVE;
import static org.mapschema.core.internal.engine.Stage.REFINE;
import static org.mapschema.core.internal.engine.Stage.START;
import static org.mapschema.core.internal.engine.TableRow.row;
import static org.mapschema.heuristics.internal.Kinds.A2A;
import static org.mapschema.heuristics.internal.Kinds.ANY;
import static org.mapschema.heuristics.internal.Kinds.BIN_PACKING;
import static org.mapschema.heuristics.internal.Kinds.COMPLETE;
import static org.mapschema.heuristics.internal.Kinds.FLEET;
import static org.mapschema.heuristics.internal.Kinds.LISTED;
import static org.mapschema.heuristics.internal.Kinds.ONE_CAPACITY;
import static org.mapschema.heuristics.internal.Kinds.PAIRS_FIT_ANYWHERE;
import static org.mapschema.heuristics.internal.Kinds.X2Y;

import java.util.List;
import java.util.function.Predicate;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.TableRow;
import org.mapschema.heuristics.internal.construct.GreedyCover;
import org.mapschema.heuristics.internal.construct.HubLayouts;
import org.mapschema.heuristics.internal.construct.Spread;
import org.mapschema.heuristics.internal.construct.WeightedDesigns;
import org.mapschema.heuristics.internal.fleet.FleetConstruction;
import org.mapschema.heuristics.internal.fleet.OneCapacitySearch;
import org.mapschema.heuristics.internal.graph.BlockDesigns;
import org.mapschema.heuristics.internal.graph.ConnectedPartSearch;
import org.mapschema.heuristics.internal.graph.Expansions;
import org.mapschema.heuristics.internal.graph.FactorPlans;
import org.mapschema.heuristics.internal.graph.SparseSearch;
import org.mapschema.heuristics.internal.graph.SupersetPlans;
import org.mapschema.heuristics.internal.large.BlowUps;
import org.mapschema.heuristics.internal.large.CellStart;
import org.mapschema.heuristics.internal.large.GroupSearch;
import org.mapschema.heuristics.internal.large.Tiles;
import org.mapschema.heuristics.internal.large.WeightedPlanes;
import org.mapschema.heuristics.internal.paper.PaperSchemas;
import org.mapschema.heuristics.internal.search.LocalSearch;
import org.mapschema.heuristics.internal.search.PackingSearch;
import org.mapschema.heuristics.internal.search.PlaneStart;
import org.mapschema.heuristics.internal.search.Refinement;
import org.mapschema.heuristics.internal.search.TransversalStart;

/**
 * The rows of the table that need no solver. {@code benchmarks/run ablation} shows what each row
 * gains.
 */
public final class PlannerTable {
  private static final Predicate<SearchContext> PLAIN_A2A = A2A.and(ONE_CAPACITY);
  private static final Predicate<SearchContext> PACKING = COMPLETE.and(BIN_PACKING);
  private static final Predicate<SearchContext> COVERING = COMPLETE.and(BIN_PACKING.negate());

  public static final List<TableRow> ROWS =
      List.of(
          // The paper's give a schema at once, unless it is large.
          row(CONSTRUCT, new PaperSchemas(), COMPLETE.and(search -> !PaperSchemas.areSlow(search))),
          row(CONSTRUCT, new GreedyCover(), PLAIN_A2A),
          row(CONSTRUCT, new HubLayouts(), PLAIN_A2A, 0.35),
          row(
              CONSTRUCT,
              new WeightedDesigns(),
              COMPLETE,
              search -> HubLayouts.isFound(search) ? 0.15 : 1),
          row(CONSTRUCT, new PaperSchemas(), COMPLETE.and(PaperSchemas::areSlow)),
          row(CONSTRUCT, new SupersetPlans(false), LISTED.and(SupersetPlans::isDense), 0.25),
          row(CONSTRUCT, new BlockDesigns(), LISTED.and(ONE_CAPACITY)),
          row(CONSTRUCT, new Expansions(), LISTED.and(PAIRS_FIT_ANYWHERE)),
          row(CONSTRUCT, new FactorPlans(), LISTED.and(ONE_CAPACITY)),
          row(CONSTRUCT, new FleetConstruction(), FLEET),
          row(
              CONSTRUCT,
              new SupersetPlans(false),
              LISTED.and(search -> search.current().isPresent()),
              0.25),
          row(
              DIVIDE,
              new SupersetPlans(true),
              LISTED.and(PlannerTable::isBeyondProofs),
              search -> 0.5 + 0.3 * bulk(search)),
          row(DIVIDE, new ConnectedPartSearch(), LISTED.and(ONE_CAPACITY)),
          row(DIVIDE, new OneCapacitySearch(), FLEET),
          row(COARSEN, new WeightedPlanes(), PLAIN_A2A, PlannerTable::planesShare),
          row(COARSEN, new GroupSearch(), PLAIN_A2A, PlannerTable::partsShare),
          row(COARSEN, new BlowUps(), COVERING, PlannerTable::blowUpsShare),
          row(COARSEN, new Tiles(), X2Y.and(COVERING), search -> bulk(search) < 1 ? 0.6 : 1),
          row(IMPROVE, new PackingSearch(), PACKING),
          row(IMPROVE, new SparseSearch(), COMPLETE.negate(), PlannerTable::sparseShare),
          row(IMPROVE, new LocalSearch(), PACKING.negate()),
          row(START, new CellStart(), PLAIN_A2A, 0.3),
          row(START, new PlaneStart(), A2A, 0.65),
          row(START, new TransversalStart(), PLAIN_A2A, 0.5),
          row(REFINE, Refinement.ANNEALING, search -> search.objective() == Objective.COST),
          row(REFINE, Refinement.PAIR_WEIGHTING, ANY));

  private PlannerTable() {}

  /** On fewer inputs, the searches on the listed pairs do as well. */
  private static boolean isBeyondProofs(SearchContext search) {
    return search.instance().inputCount() > 30;
  }

  /** From 0 to 1, as the local search slows down; at 1 it cannot follow. */
  private static double bulk(SearchContext search) {
    return Math.min(1, search.instance().inputCount() / (LocalSearch.MOST_INPUTS + 1.0));
  }

  /** From s/q = 8 on, their linear programs are too slow for annealing to get far. */
  private static double planesShare(SearchContext search) {
    return 0.12 + (Spread.of(search.instance()) < 8 ? 0.18 * bulk(search) : 0);
  }

  private static double partsShare(SearchContext search) {
    boolean blowUpsFollow = new BlowUps().suits(search);
    double share =
        bulk(search) == 1 && !blowUpsFollow
            ? 1
            : Math.pow(bulk(search), 2) * (blowUpsFollow ? 0.15 : 0.7);
    // Less would not get through the parts' constructions.
    return share < 0.01 ? 0 : share;
  }

  private static double blowUpsShare(SearchContext search) {
    return bulk(search) == 1 ? 1 : BlowUps.isOfTwins(search.instance()) ? 0.5 : 0.5 * bulk(search);
  }

  /**
   * The local search, with its table of all pairs, is the stronger where a quarter of them are
   * listed. From 30 to 300 inputs, either may then win.
   */
  private static double sparseShare(SearchContext search) {
    long m = search.instance().inputCount();
    if (bulk(search) == 1) {
      return 1;
    }
    if (m <= 30 || !LISTED.test(search)) {
      return 0;
    }
    return 8 * search.instance().pairCount() < m * m ? 1 : m <= 300 ? 0.35 : 0;
  }
}
