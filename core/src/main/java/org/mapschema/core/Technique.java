package org.mapschema.core;

import java.util.Locale;

/** A speed-up of the exact solvers that can be turned off. None of them changes an optimum. */
public enum Technique {
  /** Start from a heuristic schema. */
  WARM_START,
  /** Start from the theorems' lower bounds. */
  BOUNDS,
  /** Require each input's least number of copies. */
  COPY_CUTS,
  /** Count the room that an input's reducers must have for its partners. */
  ROOM_CUTS,
  /** Break the symmetry between reducers. */
  REDUCER_ORDER,
  /** Break the symmetry between inputs of equal size. */
  TWIN_ORDER,
  /**
   * Consider only the reducers that a best schema needs: those to which no input can be added when
   * they are counted, and those that listed pairs hold together for the cost.
   */
  MAXIMAL_SETS,
  /** Use no more reducer slots than a best schema can need. */
  SLOT_BOUND,
  /** Drop reducers whose reduced cost exceeds the gap. */
  REDUCED_COSTS;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
