package org.mapschema.core.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.mapschema.core.Algorithm;
import org.mapschema.core.FaultException;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.Technique;
import org.mapschema.core.bounds.Bound;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.Finishing;
import org.mapschema.core.internal.schema.Merging;

/** What every run has in common: the edge cases, the bounds before and the verifier after. */
public final class Runs {
  /** The origin of a schema that was given. */
  public static final String START = "the starting schema";

  private final Algorithm algorithm;
  private final Instance instance;
  private final Options options;
  private final long started = System.nanoTime();
  private Grace grace;

  private Runs(Algorithm algorithm, Instance instance, Options options) {
    this.algorithm = algorithm;
    this.instance = instance;
    this.options = options;
    grace = new Grace(options);
  }

  /** Runs a construction on the instance as the user gave it. */
  public static Result asGiven(
      Algorithm algorithm, Instance instance, Options options, Consumer<Search> body) {
    Runs run = new Runs(algorithm, instance, options);
    return run.withoutSearch()
        .orElseGet(
            () -> {
              algorithm
                  .whyNot(instance, options)
                  .ifPresent(
                      reason -> {
                        throw refusal(algorithm, reason);
                      });
              return run.onOriginal(body);
            });
  }

  /** Runs an optimiser on the normalised instance. */
  public static Result normalised(
      Algorithm algorithm, Instance instance, Options options, Consumer<Search> body) {
    Runs run = new Runs(algorithm, instance, options);
    Optional<GivenStart.Checked> start =
        options.start().map(given -> GivenStart.check(instance, given));
    return run.withoutSearch()
        .orElseGet(
            () -> {
              if (!Feasibility.needsSearch(instance)) {
                return run.onOriginal(
                    search ->
                        search.offer(Schema.of(Feasibility.partnered(instance)), "one reducer"));
              }
              return instance.pairs().isStored()
                  ? run.onNormalised(body, start)
                  : run.onOriginal(search -> run.onWhole(search, body, start));
            });
  }

  public static InputException refusal(Algorithm algorithm, String reason) {
    return new InputException(algorithm.name() + " does not apply: " + reason);
  }

  private Optional<Result> withoutSearch() {
    if (instance.pairCount() == 0) {
      Search search = new Search(instance, options.withListener(progress -> {}));
      search.offer(Schema.of(), "no pairs");
      return Optional.of(finish(search.close(), UnaryOperator.identity(), 1));
    }
    return Feasibility.obstacle(instance)
        .map(
            reason ->
                withoutSchema(Status.INFEASIBLE, 0, Proof.bound("heaviest-pair"), List.of(reason)))
        .or(
            () ->
                LowerBounds.obstacle(instance)
                    .filter(unused -> options.uses(Technique.BOUNDS))
                    .map(
                        reason ->
                            withoutSchema(
                                Status.INFEASIBLE, 0, Proof.bound("fleet-size"), List.of(reason))));
  }

  /** Pairs that are too many to store are left to the earlier plan, or to a plan for all pairs. */
  private void onWhole(Search search, Consumer<Search> body, Optional<GivenStart.Checked> start) {
    start
        .flatMap(given -> given.completed(search, instance, body))
        .ifPresent(schema -> search.offer(schema, START));
    Instance whole = instance.whole();
    Optional<String> obstacle = Feasibility.obstacle(whole);
    if (search.best().isEmpty()) {
      String advice = "; --from with the earlier plan keeps just its unfinished jobs";
      if (obstacle.isPresent()) {
        throw new InputException(
            "too many pairs are left to plan them one by one, and of all pairs, "
                + obstacle.get()
                + advice);
      }
      search.note(
          "too many pairs are left to plan them one by one, so all pairs were planned" + advice);
    }
    if (obstacle.isEmpty()
        && LowerBounds.of(whole).best(search.objective()).value() < search.cutoff()) {
      new Subsearch(search, whole)
          .run(body)
          .best()
          .ifPresent(best -> search.offer(best.schema(), best.by()));
    }
  }

  private Result onOriginal(Consumer<Search> body) {
    Search search = new Search(instance, options, started, 1);
    LowerBounds bounds = LowerBounds.of(instance);
    raiseByTheorems(search, bounds);
    run(body, search, bounds);
    return finish(search.close(), UnaryOperator.identity(), 1);
  }

  private Result onNormalised(Consumer<Search> body, Optional<GivenStart.Checked> start) {
    Normalised normalised = new Normalised(instance);
    long unit = normalised.unit(options.objective());
    Search search = new Search(normalised.instance(), options, started, unit);
    // Evaluating them refuses a cost beyond our arithmetic, so that is done even if they go unused.
    LowerBounds bounds = LowerBounds.of(normalised.instance());
    if (options.uses(Technique.BOUNDS)) {
      raiseByTheorems(search, bounds);
    }
    start
        .flatMap(given -> given.completed(search, instance, body))
        .ifPresent(schema -> search.offer(normalised.adopt(schema), START));
    run(body, search, bounds);
    if (normalised.instance().pairs().isListed()) {
      search
          .best()
          .ifPresent(best -> search.offer(Merging.of(search.instance(), best.schema()), best.by()));
    }
    return finish(search.close(), normalised::restore, unit);
  }

  private void run(Consumer<Search> body, Search search, LowerBounds bounds) {
    grace = search.grace();
    if (search.isSettled()) {
      return;
    }
    Overrun.forecast(algorithm, search, bounds);
    try {
      body.accept(search);
    } catch (CancellationException e) {
      if (!options.isCancelled()) {
        throw e;
      }
      search.note(String.valueOf(e.getMessage()));
    }
  }

  static void raiseByTheorems(Search search, LowerBounds bounds) {
    Bound reducers = bounds.best(Objective.REDUCERS);
    if (search.exceedsLimit(reducers.value())) {
      search.refute(Proof.bound(reducers.name()));
    }
    Bound bound = bounds.best(search.objective());
    search.raise(bound.value(), Proof.bound(bound.name()));
  }

  private Result finish(Search.Closed search, UnaryOperator<Schema> restore, long unit) {
    List<String> notes = new ArrayList<>(search.notes());
    Optional<Schema> found = search.best().map(best -> restore.apply(best.schema()));
    if (search.refuted()) {
      if (found.isPresent()
          || (instance.room().isPlain()
              && options.maxReducers().stream().noneMatch(limit -> limit < instance.pairCount()))) {
        throw new FaultException(search.proof().by() + " calls a feasible instance infeasible");
      }
      notes.add(
          instance.room().isPlain()
              ? "no schema has at most " + options.maxReducers().getAsInt() + " reducers"
              : "there is no schema" + limits());
      return withoutSchema(Status.INFEASIBLE, 0, search.proof(), notes);
    }
    if (search.lower() == Long.MAX_VALUE) {
      throw Costs.beyondLimit();
    }
    long lower = Costs.product(search.lower(), unit);
    if (found.isEmpty()) {
      notes.add(
          algorithm.name()
              + " found no schema"
              + (limits().isEmpty() ? " in time" : limits())
              + ", and did not prove that there is none");
      return withoutSchema(Status.UNKNOWN, lower, search.proof(), notes);
    }
    String foundBy = search.best().orElseThrow().by();
    long cost = found.get().cost(instance);
    Verdict verdict;
    try {
      verdict =
          SchemaVerifier.verify(
              instance,
              found.get(),
              Overrun.watchVerifying(options, grace, Finishing.nanos(instance, found.get())));
    } catch (CancellationException e) {
      notes.add(
          "stopped before a schema of "
              + found.get().reducerCount()
              + " reducers was verified, so it is not shown");
      return withoutSchema(Status.UNKNOWN, lower, search.proof(), notes);
    }
    if (!verdict.valid()) {
      throw new FaultException(
          foundBy + " built an invalid schema: " + verdict.violations().get(0).message());
    }
    if (verdict.cost() != cost) {
      throw new FaultException(
          "the verifier's cost " + verdict.cost() + " differs from the schema's " + cost);
    }
    long value = options.objective() == Objective.COST ? cost : verdict.reducerCount();
    if (lower > value) {
      throw new FaultException(
          "the lower bound "
              + lower
              + " from "
              + search.proof().by()
              + " is above a verified schema of value "
              + value);
    }
    if (options.objective() == Objective.COST && options.maxReducers().isPresent()) {
      notes.add(
          "the status and the lower bound are for schemas with at most "
              + options.maxReducers().getAsInt()
              + " reducers");
    }
    return new Result(
        options.objective(),
        lower == value ? Status.OPTIMAL : Status.FEASIBLE,
        found,
        cost,
        lower,
        search.proof(),
        algorithm.name(),
        foundBy,
        notes,
        elapsed());
  }

  private String limits() {
    return (options.maxReducers().isPresent()
            ? " with at most " + options.maxReducers().getAsInt() + " reducers"
            : "")
        + (instance.room().isPlain() ? "" : " on the fleet " + instance.roomInUserUnit());
  }

  private Result withoutSchema(Status status, long lower, Proof proof, List<String> notes) {
    return new Result(
        options.objective(),
        status,
        Optional.empty(),
        0,
        lower,
        proof,
        algorithm.name(),
        "",
        notes,
        elapsed());
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }
}
