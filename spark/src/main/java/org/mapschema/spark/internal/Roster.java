package org.mapschema.spark.internal;

import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import org.mapschema.core.internal.arrays.Items;

/**
 * The planned records, by number, and how to know each of them again. A fingerprint is a hash of a
 * record's id, or else of its content; it does not depend on where or when the record is read.
 */
final class Roster implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Records of list 2i are the X of instance i, and those of list 2i + 1 its Y, or all of it in
   * A2A.
   */
  final int[] listOf;

  final long[] sizes;

  /** Where each record was found, counting through the partitions of all sides. */
  final int[] partitionOf;

  /** The numbers by fingerprint, and those with equal ones in increasing order. */
  private final int[] byFingerprint;

  /** Negated, so that they ascend. */
  private final long[] keys;

  Roster(int[] listOf, long[] sizes, int[] partitionOf, long[] fingerprints) {
    this.listOf = listOf;
    this.sizes = sizes;
    this.partitionOf = partitionOf;
    byFingerprint = Items.largestFirst(fingerprints, Items.range(0, sizes.length));
    keys = Arrays.stream(byFingerprint).mapToLong(number -> -fingerprints[number]).toArray();
  }

  /** A non-negative hash of everything that makes two records interchangeable. */
  static long fingerprint(int list, long size, byte[] identity) {
    long hash = Hashing.farmHashFingerprint64().hashBytes(identity).asLong();
    return (hash + list * 0x9e3779b97f4a7c15L + size * 0xc2b2ae3d27d4eb4fL) >>> 1;
  }

  /**
   * The number of a record, or -1. A unique one is known in any partition. Equal ones take the
   * numbers of their partition in turn; {@code repeats} keeps count.
   */
  int numberOf(long fingerprint, int partition, Map<Long, Integer> repeats) {
    int from = Items.firstAtLeast(keys, -fingerprint);
    if (!holds(from, fingerprint)) {
      return -1;
    }
    if (!holds(from + 1, fingerprint)) {
      return byFingerprint[from];
    }
    int next =
        repeats.compute(
            fingerprint,
            (unused, last) -> last == null ? firstFrom(partition, from, fingerprint) : last + 1);
    return holds(next, fingerprint) && partitionOf[byFingerprint[next]] == partition
        ? byFingerprint[next]
        : -1;
  }

  private int firstFrom(int partition, int from, long fingerprint) {
    int low = from;
    for (int high = Items.firstAtLeast(keys, 1 - fingerprint); low < high; ) {
      int middle = (low + high) >>> 1;
      if (partitionOf[byFingerprint[middle]] < partition) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean holds(int position, long fingerprint) {
    return position < keys.length && keys[position] == -fingerprint;
  }
}
