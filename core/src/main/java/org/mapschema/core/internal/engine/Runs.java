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
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.FinishingTime;
import org.mapschema.core.internal.schema.Merging;
import org.mapschema.core.internal.text.Plural;

/** What every run has in common: the edge cases, the bounds before and the verifier after. */
public final class Runs {

  private final Algorithm algorithm;
  private final Instance instance;
  private final Options options;
  private final Budget budget;

  private Runs(Algorithm algorithm, Instance instance, Options options) {
    this.algorithm = algorithm;
    this.instance = instance;
    this.options = options;
    budget = new Budget(options);
  }

  /** Runs a construction on the instance as the user gave it. */
  public static Result asGiven(
      Algorithm algorithm, Instance instance, Options options, Consumer<SearchContext> body) {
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
      Algorithm algorithm, Instance instance, Options options, Consumer<SearchContext> body) {
    Runs run = new Runs(algorithm, instance, options);
    Techniques.enrol(algorithm, options);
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
      SearchContext search = new SearchContext(instance, options.withListener(progress -> {}));
      search.offer(Schema.of(), "no pairs");
      return Optional.of(finish(search, UnaryOperator.identity(), 1));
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
  private void onWhole(
      SearchContext search, Consumer<SearchContext> body, Optional<GivenStart.Checked> start) {
    start
        .flatMap(given -> given.completed(search, instance, body))
        .ifPresent(schema -> search.offer(schema, Incumbent.GIVEN));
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
      new Subsearch(search, Reduction.onSameInputs(whole))
          .run(search.budget(), body)
          .best()
          .ifPresent(best -> search.offer(best.schema(), best.by()));
    }
  }

  private Result onOriginal(Consumer<SearchContext> body) {
    SearchContext search = new SearchContext(instance, options, budget, 1);
    LowerBounds bounds = LowerBounds.of(instance);
    Theorems.raise(search, bounds);
    run(body, search, bounds);
    return finish(search, UnaryOperator.identity(), 1);
  }

  private Result onNormalised(Consumer<SearchContext> body, Optional<GivenStart.Checked> start) {
    Normalised normalised = new Normalised(instance);
    long unit = normalised.unit(options.objective());
    SearchContext search = new SearchContext(normalised.instance(), options, budget, unit);
    // Evaluating them refuses a cost beyond our arithmetic, so that is done even if they go unused.
    LowerBounds bounds = LowerBounds.of(normalised.instance());
    if (options.uses(Technique.BOUNDS)) {
      search.counting(Technique.BOUNDS.toString(), own -> Theorems.raise(own, bounds));
    }
    start
        .flatMap(given -> given.completed(search, instance, body))
        .ifPresent(schema -> search.offer(normalised.adopt(schema), Incumbent.GIVEN));
    run(body, search, bounds);
    if (normalised.instance().pairs().isListed()) {
      search
          .best()
          .ifPresent(best -> search.offer(Merging.of(search.instance(), best.schema()), best.by()));
    }
    return finish(search, normalised::restore, unit);
  }

  private void run(Consumer<SearchContext> body, SearchContext search, LowerBounds bounds) {

    if (search.isSettled()) {
      return;
    }
    OverrunNotices.forecast(algorithm, search, bounds);
    try {
      body.accept(search);
    } catch (CancellationException e) {
      if (!options.isCancelled()) {
        throw e;
      }
      search.note(String.valueOf(e.getMessage()));
    }
  }

  private Result finish(SearchContext open, UnaryOperator<Schema> restore, long unit) {
    Outcome search = open.close();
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
              ? "no schema has at most " + Plural.of(options.maxReducers().getAsInt(), "reducer")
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
              + (options.techniquesOff().isEmpty()
                  ? ""
                  : " without " + String.join(", ", options.techniquesOff()))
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
              OverrunNotices.watchVerifying(
                  options, open.grace(), FinishingTime.nanos(instance, found.get())));
    } catch (CancellationException e) {
      notes.add(
          "stopped before a schema of "
              + Plural.of(found.get().reducerCount(), "reducer")
              + " was verified, so it is not shown");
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
              + Plural.of(options.maxReducers().getAsInt(), "reducer"));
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
            ? " with at most " + Plural.of(options.maxReducers().getAsInt(), "reducer")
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
    return Duration.ofNanos(budget.nanosUsed());
  }
}
