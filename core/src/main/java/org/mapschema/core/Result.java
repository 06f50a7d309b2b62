package org.mapschema.core;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What one run found and proved. An algorithm's schema has passed the verifier.
 *
 * @param objective what was minimised
 * @param status how much was settled
 * @param schema the best schema; empty if the status is infeasible or unknown
 * @param cost the schema's cost, or 0 without one
 * @param lowerBound no schema within the reducer limit has a smaller value; 0 if infeasible
 * @param proof what the lower bound, or the infeasibility, rests on
 * @param algorithm the algorithm that was asked
 * @param foundBy the method that produced the schema, or empty
 * @param notes what a reader should know, such as why there is no schema
 * @param elapsed the wall-clock time of the run
 */
public record Result(
    Objective objective,
    Status status,
    Optional<Schema> schema,
    long cost,
    long lowerBound,
    Proof proof,
    String algorithm,
    String foundBy,
    List<String> notes,
    Duration elapsed) {
  public Result {
    notes = List.copyOf(notes);
  }

  /** The schema's number of reducers, or 0 without one. */
  public int reducerCount() {
    return schema.map(Schema::reducerCount).orElse(0);
  }

  /** The cost or the reducer count, whichever was minimised. */
  public long value() {
    return objective == Objective.COST ? cost : reducerCount();
  }
}
