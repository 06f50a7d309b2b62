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
      int[][] groupsOfInput = Coverage.invert(groups, instance.inputCount());
      int[][] reducersOfGroup = Coverage.invert(reducers, groups.length);
      checkRepeats(groupsOfInput, reducersOfGroup);
      new Coverage(instance, groupsOfInput, reducersOfGroup, reducers)
          .findUncovered(this::reportUncovered);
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
      for (int r = 0; r < reducers.length; r++) {
        long load = 0;
        for (int group : reducers[r]) {
          load = Math.addExact(load, weights[group]);
        }
        if (load > instance.capacity() && isListed(Violation.Kind.OVERLOADED_REDUCER)) {
          violations.add(
              new Violation(
                  Violation.Kind.OVERLOADED_REDUCER,
                  OptionalInt.of(r),
                  List.of(),
                  "reducer "
                      + r
                      + " has load "
                      + instance.inUserUnit(load).toPlainString()
                      + ", over the capacity "
                      + instance.inUserUnit(instance.capacity()).toPlainString()));
        }
        cost = Math.addExact(cost, load);
      }
      return cost;
    } catch (ArithmeticException e) {
      throw new InputException("the schema's cost exceeds 2^63; use a coarser unit", e);
    }
  }

  private void checkRepeats(int[][] groupsOfInput, int[][] reducersOfGroup) {
    int[] lastInput = new int[reducers.length];
    Arrays.fill(lastInput, -1);
    boolean[] checkedAlone = new boolean[groups.length];
    for (int input = 0; input < groupsOfInput.length; input++) {
      int[] own = groupsOfInput[input];
      if (own.length == 1 && checkedAlone[own[0]]) {
        continue;
      }
      for (int group : own) {
        checkedAlone[group] = true;
        for (int r : reducersOfGroup[group]) {
          if (lastInput[r] == input && isListed(Violation.Kind.REPEATED_INPUT)) {
            violations.add(
                new Violation(
                    Violation.Kind.REPEATED_INPUT,
                    OptionalInt.of(r),
                    List.of(input),
                    "reducer " + r + " holds input " + instance.name(input) + " twice"));
          }
          lastInput[r] = input;
        }
      }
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
