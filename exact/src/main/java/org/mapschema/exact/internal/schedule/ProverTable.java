package org.mapschema.exact.internal.schedule;

import static org.mapschema.core.internal.engine.Stage.BOUND_AHEAD;
import static org.mapschema.core.internal.engine.Stage.BOUND_BESIDE;
import static org.mapschema.core.internal.engine.Stage.CONSTRUCT;
import static org.mapschema.core.internal.engine.Stage.PROVE;
import static org.mapschema.core.internal.engine.Stage.PROVE_BESIDE;
import static org.mapschema.core.internal.engine.Stage.REFINE;
import static org.mapschema.core.internal.engine.TableRow.row;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Scheduler;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.TableRow;
import org.mapschema.exact.internal.FeasibleSets;
import org.mapschema.exact.internal.SlotBound;
import org.mapschema.exact.internal.graph.GramBound;
import org.mapschema.exact.internal.graph.TreePacking;
import org.mapschema.exact.internal.shape.ShapeBound;
import org.mapschema.exact.internal.shape.ShapePlacement;
import org.mapschema.exact.internal.tree.CountedTrees;
import org.mapschema.exact.internal.tree.TreeProver;
import org.mapschema.exact.internal.tree.count.BranchAndBound;
import org.mapschema.exact.internal.tree.placement.PatternRepair;
import org.mapschema.heuristics.internal.Kinds;
import org.mapschema.heuristics.internal.PlannerTable;
import org.mapschema.heuristics.internal.search.LocalSearch;

/** The table of {@code auto}: the planner's rows, and those that prove. */
public final class ProverTable {
  /** Beyond 24 inputs, a tree search mostly stays at its root. */
  private static final Predicate<SearchContext> SMALL =
      search -> search.instance().inputCount() <= 24;

  /** Few listed pairs keep the set-cover model small, even on many inputs. */
  private static final Predicate<SearchContext> FEW_PAIRS =
      Kinds.LISTED.and(
          search ->
              search.instance().pairCount() <= 2000
                  && FeasibleSets.of(search).upTo(100_000).isPresent());

  private static final Predicate<SearchContext> SHAPED =
      Kinds.A2A
          .and(Kinds.ONE_CAPACITY)
          .and(search -> search.instance().inputCount() > ShapeBound.QUICKLY_PROVED);

  /** Only the small instances' provers can do without a schema to start from. */
  private static final Predicate<SearchContext> WARM =
      SMALL.negate().or(search -> search.options().uses(Technique.WARM_START));

  private static final List<TableRow> ROWS =
      List.of(
          // The cheaper the best schema, the fewer shapes are left.
          row(PROVE, new LocalSearch(), SHAPED.and(WARM).and(ShapeBound::mayRaise), 0.04),
          // Where the trees can finish, they need nearly all the time.
          row(PROVE, new ShapePlacement(), SHAPED.and(SMALL).and(ShapePlacement::mayClose), 0.1),
          row(PROVE, new ShapePlacement(), SHAPED.and(SMALL.negate()), 0.25),
          row(PROVE, new TreeTurns(), SMALL.and(Kinds.ONE_CAPACITY)),
          row(PROVE_BESIDE, new PackingBound(), Kinds.BIN_PACKING),
          // If the trees finish at all, they do so soon.
          row(PROVE_BESIDE, new TreeProver(), ProverTable::hasFewReducers, 0.25),
          row(
              PROVE_BESIDE,
              new TreeProver(),
              FEW_PAIRS.and(search -> BranchAndBound.admits(search.instance())),
              0.5),
          row(
              PROVE_BESIDE,
              new GeneralSolver(),
              SMALL.or(ProverTable::hasFewReducers).or(FEW_PAIRS)),
          // A bound that cannot close the gap is worth only part of a thread's time.
          row(BOUND_BESIDE, new ColumnGeneration(), Kinds.COMPLETE, 0.35),
          row(BOUND_AHEAD, new GramBound(), Kinds.LISTED, 0.6),
          row(BOUND_AHEAD, new TreePacking(), Kinds.LISTED, 0.5));

  /** The other provers share their time by the clock. */
  private static final Predicate<SearchContext> REPEATABLE =
      search -> search.options().isRepeatable();

  public static final Scheduler AUTO =
      new Scheduler(
          Streams.concat(
                  PlannerTable.ROWS.stream()
                      .map(row -> row.stage() == CONSTRUCT ? row.onlyWhere(WARM) : row),
                  Stream.of(
                      row(REFINE, new PatternRepair(), Kinds.ANY),
                      row(PROVE, new ShapeBound(), SHAPED, 0.5)),
                  ROWS.stream().map(row -> row.onlyWhere(REPEATABLE.negate())),
                  Stream.of(
                      row(
                          PROVE,
                          new CountedTrees(),
                          REPEATABLE.and(SMALL.or(ProverTable::hasFewReducers).or(FEW_PAIRS)))))
              .toList());

  private ProverTable() {}

  /** With few reducers, the pattern search and the assignment model cope with many inputs. */
  private static boolean hasFewReducers(SearchContext search) {
    return search.instance().inputCount() <= 200 && SlotBound.of(search) <= 9;
  }
}
