package org.mapschema.core.internal.engine;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.Technique;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;

/**
 * A search for a simpler instance on behalf of another search, which alone decides what its outcome
 * means.
 */
public final class Subsearch {
  private final Search outer;
  private final Instance instance;
  private Options options;

  /**
   * What it found, on the instance as it was given.
   *
   * @param best the best schema, which is not verified yet
   * @param lower a lower bound
   * @param proof what that rests on
   */
  public record Outcome(Optional<Search.Incumbent> best, long lower, Proof proof) {}

  /** With the other search's settings and time, but without its start or its reducer limit. */
  public Subsearch(Search outer, Instance instance) {
    this.outer = outer;
    this.instance = instance;
    Options given = outer.options();
    options =
        Options.defaults()
            .withObjective(given.objective())
            .withTimeLimit(Duration.ofNanos(Math.max(0, outer.nanosLeft())))
            .withIterationLimit(given.iterationLimit())
            .withThreads(given.threads())
            .withSeed(given.seed())
            .withPacking(given.packing())
            .withFormulation(given.formulation())
            .without(
                EnumSet.allOf(Technique.class).stream()
                    .filter(technique -> !given.uses(technique))
                    .toArray(Technique[]::new))
            .withCancellation(outer::isAbandoned);
  }

  public Subsearch with(UnaryOperator<Options> change) {
    options = change.apply(options);
    return this;
  }

  /** It gets this part of the other search's time. */
  public Subsearch within(double share) {
    return with(
        given ->
            given.withTimeLimit(
                Duration.ofNanos(
                    (long) (Math.min(1, share) * (double) Math.max(0, outer.nanosLeft())))));
  }

  /**
   * Hands {@code body} the search on the normal form, if one is needed. Each pair must fit, and be
   * stored.
   */
  public Outcome run(Consumer<Search> body) {
    long started = System.nanoTime();
    if (!Feasibility.needsSearch(instance)) {
      Schema schema =
          instance.pairCount() == 0 ? Schema.of() : Schema.of(Feasibility.partnered(instance));
      Search.Incumbent only = measured(schema, "one reducer");
      return new Outcome(Optional.of(only), only.value(), Proof.bound("replication"));
    }
    Normalised normalised = new Normalised(instance);
    long unit = normalised.unit(options.objective());
    Search search = new Search(normalised.instance(), options, started, unit);
    try {
      Runs.raiseByTheorems(search, LowerBounds.of(normalised.instance()));
    } catch (InputException beyondLimit) {
      return new Outcome(Optional.empty(), 0, Proof.bound("trivial"));
    }
    options.start().ifPresent(start -> search.offer(normalised.adopt(start), Runs.START));
    if (!search.isSettled()) {
      body.accept(search);
    }
    Search.Closed closed = search.close();
    closed.notes().forEach(outer::note);
    Optional<Search.Incumbent> best =
        closed
            .best()
            .filter(found -> found.cost() <= Long.MAX_VALUE / normalised.unit(Objective.COST))
            .map(found -> measured(normalised.restore(found.schema()), found.by()));
    return new Outcome(
        best, best.isEmpty() ? 0 : Math.multiplyExact(closed.lower(), unit), closed.proof());
  }

  private Search.Incumbent measured(Schema schema, String by) {
    long cost = schema.cost(instance);
    return new Search.Incumbent(
        schema, cost, options.objective() == Objective.COST ? cost : schema.reducerCount(), by);
  }
}
