package org.mapschema.core;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;

/**
 * Gives each pair exactly one owning reducer, so that concatenated results hold no duplicates:
 * <b>the owner is the lowest-numbered reducer that holds both inputs</b>.
 */
public final class Ownership {
  private final Instance instance;
  private final Schema schema;
  private final int[][] groupsOfInput;
  private final int[][] reducersOfGroup;

  /** Indexes a valid schema, in memory linear in its size. */
  public Ownership(Instance instance, Schema schema) {
    this.instance = instance;
    this.schema = schema;
    int[][] groups = schema.groups(instance);
    groupsOfInput = Items.invert(groups, instance.inputCount());
    reducersOfGroup =
        Items.invert(
            IntStream.range(0, schema.reducerCount())
                .mapToObj(schema::groupsOf)
                .toArray(int[][]::new),
            groups.length);
  }

  /** Receives a pair of inputs, the smaller index first. */
  public interface PairAction {
    void accept(int a, int b);
  }

  /** The reducers that hold the input, in increasing order. */
  public int[] reducersOf(int input) {
    int[] reducers =
        Ints.concat(
            Arrays.stream(groupsOfInput[input])
                .mapToObj(group -> reducersOfGroup[group])
                .toArray(int[][]::new));
    Arrays.sort(reducers);
    return reducers;
  }

  /**
   * The reducer that owns the pair; empty if the two never meet, or if the pair is not listed or is
   * finished.
   */
  public OptionalInt owner(int a, int b) {
    int owner =
        instance.pairs().isListed() && !instance.mustMeet(a, b)
            ? -1
            : firstCommon(reducersOf(a), reducersOf(b));
    return owner < 0 ? OptionalInt.empty() : OptionalInt.of(owner);
  }

  /** Visits the required pairs that a reducer owns. */
  public void forEachOwnedPair(int reducer, PairAction action) {
    int[] members = schema.reducer(reducer);
    int[][] homes = Arrays.stream(members).mapToObj(this::reducersOf).toArray(int[][]::new);
    for (int i = 0; i < members.length; i++) {
      for (int j : laterPartners(members, i)) {
        if (firstCommon(homes[i], homes[j]) == reducer) {
          action.accept(members[i], members[j]);
        }
      }
    }
  }

  /** The positions after {@code i} that hold its partners, found from whichever list is shorter. */
  private int[] laterPartners(int[] members, int i) {
    RequiredPairs pairs = instance.pairs();
    return pairs.isStored() && pairs.partnerCount(members[i]) < members.length - i
        ? Items.renumbered(
            pairs.partners(members[i]),
            other -> Arrays.binarySearch(members, i + 1, members.length, other))
        : Items.renumbered(
            Items.range(i + 1, members.length),
            j -> pairs.mustMeet(members[i], members[j]) ? j : -1);
  }

  /** The rule itself, on two results of {@link #reducersOf}: their first common entry, or -1. */
  public static int firstCommon(int[] a, int[] b) {
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      if (a[i] == b[j]) {
        return a[i];
      }
      if (a[i] < b[j]) {
        i++;
      } else {
        j++;
      }
    }
    return -1;
  }
}
