package org.mapschema.spark.internal;

import java.util.Arrays;

/** What a key has on each of two sides. It travels as its array, which every serialiser knows. */
final class KeyCounts {
  private static final int RECORDS = 0;
  private static final int SIZE = 2;
  private static final int LARGEST = 4;
  private static final int MOST_IN_A_PARTITION = 6;

  static final int LENGTH = 8;

  private final long[] values;

  KeyCounts(long[] values) {
    this.values = values;
  }

  /** Counts one more record of the partition that is being read. */
  static void count(long[] values, int side, long size) {
    values[MOST_IN_A_PARTITION + side] = ++values[RECORDS + side];
    values[SIZE + side] = Math.addExact(values[SIZE + side], size);
    values[LARGEST + side] = Math.max(values[LARGEST + side], size);
  }

  static long[] merge(long[] sum, long[] more) {
    Arrays.setAll(
        sum, i -> i < LARGEST ? Math.addExact(sum[i], more[i]) : Math.max(sum[i], more[i]));
    return sum;
  }

  long records(int side) {
    return values[RECORDS + side];
  }

  long size(int side) {
    return values[SIZE + side];
  }

  long largest(int side) {
    return values[LARGEST + side];
  }

  long mostInAPartition(int side) {
    return values[MOST_IN_A_PARTITION + side];
  }

  long records() {
    return records(0) + records(1);
  }

  long size() {
    return Math.addExact(size(0), size(1));
  }

  long pairs(boolean allToAll) {
    return allToAll
        ? Math.multiplyExact(records(0), records(0) - 1) / 2
        : Math.multiplyExact(records(0), records(1));
  }
}
