package org.mapschema.core.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.check.Violation;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.core.internal.schema.Unfinished;

/** The schema that the user wants a run to start from. */
final class GivenStart {
  private GivenStart() {}

  /**
   * After finished jobs, it is an earlier plan: its finished reducers are dropped, and so are those
   * that no longer fit. It may lack pairs, such as those of new inputs.
   *
   * @return its usable part, and whether that covers every pair
   */
  static Checked check(Instance instance, Schema given) {
    boolean resumed = instance.isResumed();
    Schema start =
        resumed && namesOnlyInputs(instance, given) ? Unfinished.of(instance, given) : given;
    Verdict verdict = SchemaVerifier.verify(instance, start);
    verdict.violations().stream()
        .filter(violation -> !resumed || violation.kind() != Violation.Kind.UNCOVERED_PAIR)
        .findFirst()
        .ifPresent(
            violation -> {
              throw new InputException(
                  "the schema to start from is invalid: " + violation.message());
            });
    return new Checked(start, verdict.valid());
  }

  record Checked(Schema schema, boolean covers) {
    /**
     * With the pairs that it lacks planned by {@code body}; empty if that does not fit the fleet.
     */
    Optional<Schema> completed(
        SearchContext search, Instance instance, Consumer<SearchContext> body) {
      if (covers) {
        return Optional.of(schema);
      }
      Instance rest = instance.withDone(schema);
      search.note("the plan to start from lacks " + rest.pairCount() + " of the pairs");
      return Optional.of(rest)
          .filter(left -> left.pairs().isStored())
          .flatMap(
              left ->
                  new Subsearch(search, Reduction.onSameInputs(left))
                      .run(search.budget().share(0.5), body)
                      .best())
          .map(best -> SchemaBuilder.joined(instance, schema, best.schema()))
          .filter(all -> instance.room().overloaded(all.loads(instance)).length == 0);
    }
  }

  private static boolean namesOnlyInputs(Instance instance, Schema schema) {
    int[][] groups = schema.groups(instance);
    return Arrays.stream(schema.members()).allMatch(group -> 0 <= group && group < groups.length)
        && Arrays.stream(groups)
            .flatMapToInt(Arrays::stream)
            .allMatch(input -> 0 <= input && input < instance.inputCount());
  }
}
