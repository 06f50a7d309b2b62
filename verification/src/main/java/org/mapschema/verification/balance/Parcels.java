package org.mapschema.verification.balance;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.arrays.Items;

/**
 * The required pairs in parcels that are small against a job. Blocks are cut into pieces, and a
 * parcel is all pairs between two pieces, or within one.
 */
final class Parcels {
  /** A parcel is at most about this part of a job's pairs; finer ones make more tasks. */
  private static final int PART = 200;

  /** Three ints, with the lists that are made of them, for two plans that are compared. */
  private static final int BYTES_EACH = 100;

  final Blocks blocks;

  /** Each one's inputs; those of a block are consecutive. */
  final int[][] pieces;

  final int[] blockOf;

  /** Each parcel's two pieces, the earlier first. Those of two blocks are consecutive. */
  final int[] firsts;

  final int[] seconds;

  /** For each block, its first piece; and then their number. */
  private final int[] starts;

  /** For about so many jobs. */
  Parcels(Blocks blocks, int jobs) {
    this.blocks = blocks;
    long most = Math.max(1, blocks.instance.pairCount() / Math.max(1, jobs) / PART);
    long[] sizes = blocks.instance.sizes();
    List<int[]> cut = new ArrayList<>();
    starts = new int[blocks.members.length + 1];
    for (int block = 0; block < blocks.members.length; block++) {
      int[] inputs = Items.largestFirst(sizes, blocks.members[block]);
      long side = LongMath.sqrt(most, RoundingMode.FLOOR);
      long length = most / Math.min(side, blocks.instance.pairs().partnerCount(inputs[0]));
      int count = (int) LongMath.divide(inputs.length, length, RoundingMode.CEILING);
      Collections.addAll(
          cut,
          Items.byBin(
              inputs, IntStream.range(0, inputs.length).map(i -> i % count).toArray(), count));
      starts[block + 1] = cut.size();
    }
    pieces = cut.toArray(int[][]::new);
    blockOf =
        IntStream.range(0, blocks.members.length)
            .flatMap(block -> IntStream.range(starts[block], starts[block + 1]).map(piece -> block))
            .toArray();
    long[] count = {0};
    forEach((first, second) -> requireRoom(++count[0]));
    firsts = new int[(int) count[0]];
    seconds = new int[firsts.length];
    int[] next = {0};
    forEach(
        (first, second) -> {
          firsts[next[0]] = first;
          seconds[next[0]++] = second;
        });
  }

  private static void requireRoom(long parcels) {
    if (parcels % (1 << 16) == 0
        && parcels > Math.min(1 << 30, Runtime.getRuntime().maxMemory() / BYTES_EACH)) {
      throw new InputException(
          "the schema has too many pairs of blocks to deal them out in this heap; give a larger"
              + " capacity, or more heap, as with JAVA_OPTS=-Xmx8g");
    }
  }

  private void forEach(RequiredPairs.Visitor visitor) {
    int[][] byKind = blocks.byKind();
    for (int a = 0; a < blocks.kinds.length; a++) {
      int block = a;
      int[] partners = Items.gather(byKind, blocks.instance.pairs().partnerKinds(blocks.kinds[a]));
      for (int b :
          Items.sortedSet(Items.renumbered(partners, other -> other < block ? -1 : other))) {
        for (int first = starts[a]; first < starts[a + 1]; first++) {
          for (int second = Math.max(first, starts[b]); second < starts[b + 1]; second++) {
            if (first != second || pieces[first].length > 1) {
              visitor.accept(first, second);
            }
          }
        }
      }
    }
  }

  int count() {
    return firsts.length;
  }

  long pairs(int parcel) {
    long first = pieces[firsts[parcel]].length;
    return firsts[parcel] == seconds[parcel]
        ? first * (first - 1) / 2
        : first * pieces[seconds[parcel]].length;
  }

  /** Whether it lies between the same two blocks as the one before. */
  boolean continues(int parcel) {
    return parcel > 0
        && blockOf[firsts[parcel]] == blockOf[firsts[parcel - 1]]
        && blockOf[seconds[parcel]] == blockOf[seconds[parcel - 1]];
  }
}
