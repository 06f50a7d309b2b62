package org.mapschema.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;

/** Checks any schema against an instance: every index, every load and every required pair. */
public final class SchemaVerifier {
  private final Instance instance;
  private final int[][] groups;
  private final int[][] reducers;
  private final List<Violation> violations = new ArrayList<>();
  private final Map<Violation.Kind, Integer> counts = new HashMap<>();

  private SchemaVerifier(Instance instance, Schema schema) {
    this.instance = instance;
    groups = schema.groups(instance);
    reducers =
        IntStream.range(0, schema.reducerCount()).mapToObj(schema::groupsOf).toArray(int[][]::new);
  }

  /** Verifies in full, in memory linear in the size of the schema. */
  public static Verdict verify(Instance instance, Schema schema) {
    return new SchemaVerifier(instance, schema).verdict();
  }

  private Verdict verdict() {
    checkIndices();
    long cost = 0;
    if (violations.isEmpty()) {
      cost = checkLoads();
      int[][] groupsOfInput = Incidence.invert(groups, instance.inputCount());
      int[][] reducersOfGroup = Incidence.invert(reducers, groups.length);
      checkRepeats(groupsOfInput, reducersOfGroup);
      Coverage.findUncovered(
          instance.pairs(),
          new Incidence(instance.pairs(), groupsOfInput, reducersOfGroup, reducers.length),
          this::reportUncovered);
    }
    return new Verdict(
        cost,
        reducers.length,
        violations,
        count(Violation.Kind.OVERLOADED_REDUCER),
        count(Violation.Kind.UNCOVERED_PAIR));
  }

  private void checkIndices() {
    for (int[] group : groups) {
      checkRange(group, instance.inputCount(), OptionalInt.empty());
    }
    for (int r = 0; r < reducers.length; r++) {
      checkRange(reducers[r], groups.length, OptionalInt.of(r));
    }
  }

  private void checkRange(int[] indices, int limit, OptionalInt reducer) {
    for (int index : indices) {
      if ((index < 0 || index >= limit) && isListed(Violation.Kind.UNKNOWN_INPUT)) {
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
                    + " inputs, numbered from 0"));
      }
    }
  }

  private long checkLoads() {
    try {
      long[] weights = new long[groups.length];
      for (int g = 0; g < groups.length; g++) {
        for (int input : groups[g]) {
          weights[g] = Math.addExact(weights[g], instance.size(input));
        }
      }
      long cost = 0;
      long[] loads = new long[reducers.length];
      for (int r = 0; r < reducers.length; r++) {
        for (int group : reducers[r]) {
          loads[r] = Math.addExact(loads[r], weights[group]);
        }
        cost = Math.addExact(cost, loads[r]);
      }
      for (int r : instance.room().overloaded(loads)) {
        reportOverload(r, loads[r]);
      }
      return cost;
    } catch (ArithmeticException e) {
      throw new InputException("the schema's cost exceeds 2^63; use a coarser unit", e);
    }
  }

  /**
   * An input's first group, which has the most reducers as a rule, is marked once for all its
   * inputs.
   */
  private void checkRepeats(int[][] groupsOfInput, int[][] reducersOfGroup) {
    int[] lastGroup = new int[reducers.length];
    int[] lastInput = new int[reducers.length];
    Arrays.fill(lastGroup, -1);
    Arrays.fill(lastInput, -1);
    for (int group = 0; group < groups.length; group++) {
      for (int r : reducersOfGroup[group]) {
        if (lastGroup[r] == group && groups[group].length > 0) {
          reportRepeat(r, groups[group][0]);
        }
        lastGroup[r] = group;
      }
      for (int input : groups[group]) {
        int[] own = groupsOfInput[input];
        for (int other = 1; own[0] == group && other < own.length; other++) {
          for (int r : reducersOfGroup[own[other]]) {
            if (lastGroup[r] == group || lastInput[r] == input) {
              reportRepeat(r, input);
            }
            lastInput[r] = input;
          }
        }
      }
    }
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
                  + ", over the capacity "
                  + instance.inUserUnit(instance.room().common()).toPlainString()));
    }
  }

  private void reportRepeat(int reducer, int input) {
    if (isListed(Violation.Kind.REPEATED_INPUT)) {
      violations.add(
          new Violation(
              Violation.Kind.REPEATED_INPUT,
              OptionalInt.of(reducer),
              List.of(input),
              "reducer " + reducer + " holds input " + instance.name(input) + " twice"));
    }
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
