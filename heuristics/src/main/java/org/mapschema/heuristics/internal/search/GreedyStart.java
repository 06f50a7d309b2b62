package org.mapschema.heuristics.internal.search;

import java.util.List;
import java.util.Optional;
import org.mapschema.core.Objective;

/** A greedy cover from nothing, which is annealed if the cost counts. */
record GreedyStart(Improver improver) implements Start {
  @Override
  public boolean suits() {
    return true;
  }

  @Override
  public Optional<Draft> draw(long work) {
    return improver.improve(List.of(), "greedy", work, improver.objective == Objective.COST);
  }
}
