package org.mapschema.core;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.mapschema.core.internal.arrays.Items;

/**
 * Listed pairs, as a graph on kinds of input. The inputs of a kind have the same partners, and must
 * meet each other exactly if the kind is in its own row.
 */
final class PairGraph {
  /** The graph's edges. */
  interface Rows {
    /** Ascending, and not to be changed. */
    int[] of(int kind);

    boolean joins(int a, int b);
  }

  private static final class StoredRows implements Rows {
    final int[][] rows;

    StoredRows(int[][] rows) {
      this.rows = rows;
    }

    @Override
    public int[] of(int kind) {
      return rows[kind];
    }

    @Override
    public boolean joins(int a, int b) {
      return rows[a].length <= rows[b].length
          ? Arrays.binarySearch(rows[a], b) >= 0
          : Arrays.binarySearch(rows[b], a) >= 0;
    }
  }

  final int[] kindOf;
  final int[][] members;
  final Rows rows;
  final long count;

  /** For each kind, its one input, or -1. It spares most looks at {@link #members}. */
  private final int[] onlyMembers;

  /** For each input. */
  final int[] partnerCounts;

  final long[] partnerSizes;
  final int[] largestPartners;

  /** Reads each row once. */
  PairGraph(long[] sizes, int[] kindOf, int kinds, Rows rows) {
    this.kindOf = kindOf;
    this.rows = rows;
    members = Items.byBin(Items.range(0, sizes.length), kindOf, kinds);
    partnerCounts = new int[sizes.length];
    partnerSizes = new long[sizes.length];
    largestPartners = new int[sizes.length];
    onlyMembers =
        Arrays.stream(members).mapToInt(inputs -> inputs.length == 1 ? inputs[0] : -1).toArray();
    int[] counts = Arrays.stream(members).mapToInt(inputs -> inputs.length).toArray();
    long[] weights =
        Arrays.stream(members).mapToLong(inputs -> Items.total(sizes, inputs)).toArray();
    int[] largest = Arrays.stream(members).mapToInt(inputs -> largest(sizes, inputs, -1)).toArray();
    Items.indices(kinds).forEach(kind -> survey(kind, sizes, counts, weights, largest));
    count = Arrays.stream(partnerCounts).asLongStream().sum() / 2;
  }

  private void survey(int kind, long[] sizes, int[] counts, long[] weights, int[] largest) {
    int partners = 0;
    long weight = 0;
    int outside = -1;
    boolean within = false;
    for (int other : rows.of(kind)) {
      partners += counts[other];
      weight += weights[other];
      within |= other == kind;
      outside = other == kind ? outside : larger(sizes, outside, largest[other]);
    }
    for (int input : members[kind]) {
      int inside =
          !within
              ? -1
              : input == largest[kind] ? largest(sizes, members[kind], input) : largest[kind];
      partnerCounts[input] = within ? partners - 1 : partners;
      partnerSizes[input] = within ? weight - sizes[input] : weight;
      largestPartners[input] = larger(sizes, outside, inside);
    }
  }

  private static int largest(long[] sizes, int[] inputs, int except) {
    int largest = -1;
    for (int input : inputs) {
      largest = input == except ? largest : larger(sizes, largest, input);
    }
    return largest;
  }

  private static int larger(long[] sizes, int a, int b) {
    return a < 0 || (b >= 0 && sizes[b] > sizes[a]) ? b : a;
  }

  /** Kinds with the same partners are merged, so equal sets of pairs give equal graphs. */
  static PairGraph stored(long[] sizes, int[] kindOf, int[][] rows) {
    Twins twins = new Twins(kindOf, rows);
    return new PairGraph(sizes, twins.kindOf, twins.rows.length, new StoredRows(twins.rows));
  }

  static PairGraph ofPairs(long[] sizes, int[] ends) {
    if (ends.length % 2 == 1) {
      throw new InputException("the last pair has only one input");
    }
    int[] others = new int[ends.length];
    for (int i = 0; i < ends.length; i++) {
      others[i] = ends[i ^ 1];
      if (ends[i] < 0 || ends[i] >= sizes.length) {
        throw new InputException(
            "a pair names input "
                + ends[i]
                + ", but there are "
                + sizes.length
                + " inputs, numbered from 0");
      }
    }
    int[][] rows = Items.byBin(others, ends, sizes.length);
    Items.indices(rows.length).forEach(input -> rows[input] = Items.sortedSet(rows[input]));
    return stored(sizes, Items.range(0, sizes.length), rows);
  }

  boolean isStored() {
    return rows instanceof StoredRows;
  }

  int[] partners(int input) {
    int[] partners = new int[partnerCounts[input]];
    int found = 0;
    for (int kind : rows.of(kindOf[input])) {
      if (onlyMembers[kind] >= 0 && onlyMembers[kind] != input) {
        partners[found++] = onlyMembers[kind];
        continue;
      }
      for (int other : members[kind]) {
        if (other != input) {
          partners[found++] = other;
        }
      }
    }
    Arrays.sort(partners);
    return partners;
  }

  /** The pairs among these inputs, in time that follows their rows and not the whole graph. */
  PairGraph select(int[] inputs, long[] sizes) {
    int[] old = Items.pick(kindOf, inputs);
    int[] kept = Items.sortedSet(old.clone());
    IntUnaryOperator number = Items.positionsIn(kept, members.length);
    int[][] selected =
        Items.indices(kept.length)
            .mapToObj(kind -> Items.renumbered(rows.of(kept[kind]), number))
            .toArray(int[][]::new);
    return stored(sizes, Items.renumbered(old, number), selected);
  }

  boolean hasPairsOf(PairGraph other) {
    return (rows instanceof StoredRows own && other.rows instanceof StoredRows theirs)
        ? Arrays.equals(kindOf, other.kindOf) && Arrays.deepEquals(own.rows, theirs.rows)
        : rows.equals(other.rows);
  }
}
