package org.mapschema.heuristics.internal.search;

import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.heuristics.internal.Planning;

/**
 * A search on cells of several inputs, which moves much at a time, and then on the inputs
 * themselves.
 */
final class CellStart implements Start {
  /** With fewer inputs in a reducer, a cell would hold only one. */
  private static final int LEAST_INPUTS_PER_REDUCER = 6;

  private static final double LEAST_INPUTS_PER_CELL = 1.5;
  private static final int LEAST_CELLS_PER_REDUCER = 3;
  private static final int MOST_CELLS_PER_REDUCER = 24;

  private final Improver improver;
  private final SearchBudget budget;

  CellStart(Improver improver, SearchBudget budget) {
    this.improver = improver;
    this.budget = budget;
  }

  @Override
  public boolean suits() {
    return Planning.isThePapers(improver.instance)
        && improver.instance.inputCount() > LEAST_INPUTS_PER_REDUCER * improver.spread();
  }

  @Override
  public Optional<Draft> draw(long work) {
    Instance instance = improver.instance;
    int most =
        (int)
            Math.min(
                MOST_CELLS_PER_REDUCER,
                instance.inputCount() / improver.spread() / LEAST_INPUTS_PER_CELL);
    CellInstance cells =
        new CellInstance(
            instance,
            improver.hub,
            instance.room().common()
                / (LEAST_CELLS_PER_REDUCER
                    + budget.random.nextInt(most - LEAST_CELLS_PER_REDUCER + 1)));
    return Starts.onCells(improver.on(cells), budget)
        .draw(work / 2)
        .flatMap(
            draft ->
                improver.improve(
                    Draft.reducersOf(cells.expand(Schema.of(draft.reducers()))),
                    draft.origin(),
                    work / 2,
                    false));
  }
}
