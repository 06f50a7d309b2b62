package org.mapschema.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;

/** Checks any schema against an instance: every index, every load and every required pair. */
public final class SchemaVerifier {

  private final Instance instance;
  private final Thresholds thresholds;
  private final Lists groups;
  private final Lists reducers;
  private final List<Violation> violations = new ArrayList<>();
  private final Map<Violation.Kind, Integer> counts = new HashMap<>();

  private SchemaVerifier(Instance instance, Schema schema, Thresholds thresholds) {
    this.thresholds = thresholds;
    this.instance = instance;
    groups = Lists.of(schema.groups(instance));
    reducers = Lists.ofReducers(schema);
  }

  /** Verifies in full, in memory linear in the size of the schema. */
  public static Verdict verify(Instance instance, Schema schema) {
    return verify(instance, schema, percent -> {});
  }

  /**
   * The same, telling {@code progress} the percentage done, often and from any thread. What that
   * throws ends the check.
   */
  public static Verdict verify(Instance instance, Schema schema, IntConsumer progress) {
    return verify(instance, schema, progress, Thresholds.USUAL);
  }

  static Verdict verify(
      Instance instance, Schema schema, IntConsumer progress, Thresholds thresholds) {
    return new SchemaVerifier(instance, schema, thresholds).verdict(progress);
  }

  private Verdict verdict(IntConsumer progress) {
    checkRange(groups, instance.inputCount(), group -> OptionalInt.empty());
    checkRange(reducers, groups.count(), OptionalInt::of);
    long cost = 0;
    if (violations.isEmpty()) {
      cost = checkLoads();
      Incidence incidence =
          new Incidence(
              instance.pairs(), instance.inputCount(), groups, reducers, () -> progress.accept(0));
      // A large schema has it done while the check of the pairs is still on one thread.
      Supplier<List<Repeats.Repeat>> finder = () -> Repeats.find(instance.pairs(), incidence);
      CompletableFuture<List<Repeats.Repeat>> repeats =
          reducers.entries.length < thresholds.repeatsAside()
              ? CompletableFuture.completedFuture(finder.get())
              : CompletableFuture.supplyAsync(finder);
      int earlier = violations.size();
      checkPairs(instance.done().map(done -> together(done, progress)).orElse(incidence), progress);
      violations.addAll(
          earlier, repeats.join().stream().limit(Verdict.LISTED).map(this::describe).toList());
    }
    return new Verdict(
        cost,
        reducers.count(),
        violations,
        count(Violation.Kind.OVERLOADED_REDUCER),
        count(Violation.Kind.UNCOVERED_PAIR));
  }

  /**
   * Finished jobs are not taken on trust: with the new ones, they must cover the whole instance.
   */
  private Incidence together(Schema done, IntConsumer progress) {
    Lists allGroups = groups.followedBy(Lists.of(done.groups(instance)), 0);
    Lists allReducers = reducers.followedBy(Lists.ofReducers(done), groups.count());
    int[] first = new int[allGroups.count()];
    allGroups.findEqual(0, first.length, first);
    Arrays.setAll(allReducers.entries, i -> first[allReducers.entries[i]]);
    return new Incidence(
        instance.whole().pairs(),
        instance.inputCount(),
        allGroups,
        allReducers,
        () -> progress.accept(0));
  }

  private void checkPairs(Incidence incidence, IntConsumer progress) {
    RequiredPairs pairs = (instance.done().isPresent() ? instance.whole() : instance).pairs();
    if (pairs.isListed()) {
      ListedCoverage.findUncovered(pairs, incidence, thresholds, progress, this::reportUncovered);
    } else {
      Coverage.findUncovered(pairs, incidence, thresholds, progress, this::reportUncovered);
    }
  }

  private void checkRange(Lists lists, int limit, IntFunction<OptionalInt> reducerOf) {
    for (int list = 0, i = 0; i < lists.entries.length; i++) {
      int index = lists.entries[i];
      if ((index < 0 || index >= limit) && isListed(Violation.Kind.UNKNOWN_INPUT)) {
        while (lists.starts[list + 1] <= i) {
          list++;
        }
        OptionalInt reducer = reducerOf.apply(list);
        violations.add(
            new Violation(
                Violation.Kind.UNKNOWN_INPUT,
                reducer,
                List.of(index),
                (reducer.isPresent() ? "reducer " + reducer.getAsInt() : "a group")
                    + " names input "
                    + index
                    + ", but the instance has "
                    + instance.inputCount()
                    + (instance.inputCount() == 1 ? " input" : " inputs")
                    + ", numbered from 0"));
      }
    }
  }

  private long checkLoads() {
    try {
      long[] loads = totals(reducers, totals(groups, instance.sizes()));
      long cost = Arrays.stream(loads).reduce(0, Math::addExact);
      for (int r : instance.room().overloaded(loads)) {
        reportOverload(r, loads[r]);
      }
      return cost;
    } catch (ArithmeticException e) {
      throw new InputException("the schema's cost exceeds 2^63; use a coarser unit", e);
    }
  }

  /** For each list, the sum of its entries' weights. */
  private static long[] totals(Lists lists, long[] weights) {
    long[] totals = new long[lists.count()];
    for (int list = 0, i = 0; list < totals.length; list++) {
      long total = 0;
      for (; i < lists.starts[list + 1]; i++) {
        total = Math.addExact(total, weights[lists.entries[i]]);
      }
      totals[list] = total;
    }
    return totals;
  }

  private void reportOverload(int reducer, long load) {
    if (isListed(Violation.Kind.OVERLOADED_REDUCER)) {
      violations.add(
          new Violation(
              Violation.Kind.OVERLOADED_REDUCER,
              OptionalInt.of(reducer),
              List.of(),
              "reducer "
                  + reducer
                  + " has load "
                  + instance.inUserUnit(load).toPlainString()
                  + (instance.room().isPlain()
                      ? ", over the capacity "
                          + instance.inUserUnit(instance.room().largest()).toPlainString()
                      : ", and the fleet "
                          + instance.roomInUserUnit()
                          + " has no reducer left that holds it")));
    }
  }

  private Violation describe(Repeats.Repeat repeat) {
    return new Violation(
        Violation.Kind.REPEATED_INPUT,
        OptionalInt.of(repeat.reducer()),
        List.of(repeat.input()),
        "reducer " + repeat.reducer() + " holds input " + instance.name(repeat.input()) + " twice");
  }

  private boolean reportUncovered(int a, int b) {
    if (isListed(Violation.Kind.UNCOVERED_PAIR)) {
      violations.add(
          new Violation(
              Violation.Kind.UNCOVERED_PAIR,
              OptionalInt.empty(),
              List.of(a, b),
              "inputs " + instance.name(a) + " and " + instance.name(b) + " never meet"));
    }
    return count(Violation.Kind.UNCOVERED_PAIR) < Verdict.COUNTED;
  }

  /** Counts one more violation, and tells whether it is among the first. */
  private boolean isListed(Violation.Kind kind) {
    return counts.merge(kind, 1, Integer::sum) <= Verdict.LISTED;
  }

  private int count(Violation.Kind kind) {
    return counts.getOrDefault(kind, 0);
  }
}
