package org.mapschema.verification.reduce;

import java.util.List;
import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.FaultException;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.instances.PartitionReduction;

/**
 * Both answers to a reduced Partition instance. They agree, unless the solver ran out of time.
 *
 * @param partition one half, found without any schema; empty if the numbers cannot be halved
 * @param built the verified schema that is built from that half
 * @param result a general solver's answer for the reduced instance
 * @param halves the two halves, read back from the solver's schema
 */
public record Decision(
    Optional<List<Integer>> partition,
    Optional<Schema> built,
    Result result,
    List<List<Integer>> halves) {
  /** The options that ask whether the reduced instance has a schema. */
  public static Options question(PartitionReduction reduction, Options options) {
    return options
        .withObjective(Objective.REDUCERS)
        .withMaxReducers(reduction.reducers())
        .withFirstSchemaOnly();
  }

  /**
   * Decides both sides. The solver gets the instance and the reducer limit, and nothing else.
   *
   * @throws FaultException if the two answers differ
   */
  public static Decision of(PartitionReduction reduction, Algorithm solver, Options options) {
    Optional<List<Integer>> partition = Partition.half(reduction.numbers());
    Optional<Schema> built = partition.map(reduction::schemaOf);
    if (built
        .filter(
            schema ->
                schema.reducerCount() > reduction.reducers()
                    || !SchemaVerifier.verify(reduction.instance(), schema).valid())
        .isPresent()) {
      throw new FaultException(
          "the schema built from the partition " + partition.orElseThrow() + " is invalid");
    }
    Result result = solver.solve(reduction.instance(), question(reduction, options));
    if (result.status() != Status.UNKNOWN && result.schema().isPresent() != partition.isPresent()) {
      throw new FaultException(
          "Partition says "
              + (partition.isPresent() ? "yes" : "no")
              + ", but "
              + solver.name()
              + " says "
              + result.status());
    }
    return new Decision(
        partition, built, result, result.schema().map(reduction::halvesOf).orElse(List.of()));
  }
}
