package org.mapschema.spark.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.internal.arrays.Items;

/** One reducer's records, and the pairs among them that it owns. */
public final class Gathering {
  private final @Nullable Object key;
  private final List<@Nullable Object> records;
  private final int xCount;
  private final int[] groupAt;
  private final int[][] groups;
  private final BitSet[] owned;

  /**
   * {@code records} are in their order, X first. Each is in a group, and {@code owned} gives for
   * each group those from itself on whose pairs with it are owned.
   */
  Gathering(
      @Nullable Object key,
      List<@Nullable Object> records,
      int xCount,
      int[] groupAt,
      BitSet[] owned) {
    this.key = key;
    this.records = Collections.unmodifiableList(records);
    this.xCount = xCount;
    this.groupAt = groupAt;
    this.owned = owned;
    groups = Items.byBin(Items.range(0, groupAt.length), groupAt, owned.length);
  }

  /** Records whose pairs meet nowhere else. */
  static Gathering whole(
      @Nullable Object key, List<@Nullable Object> records, int xCount, boolean allToAll) {
    // X is group 0, and Y or the only side is group 1.
    int[] groupAt = new int[records.size()];
    Arrays.fill(groupAt, xCount, groupAt.length, 1);
    BitSet[] owned = {new BitSet(), new BitSet()};
    owned[allToAll ? 1 : 0].set(1);
    return new Gathering(key, records, xCount, groupAt, owned);
  }

  /** The key that its records share, or null in a job without keys. */
  public @Nullable Object key() {
    return key;
  }

  public List<@Nullable Object> records() {
    return records;
  }

  /** How many of the records are X; 0 if every two meet. */
  public int xCount() {
    return xCount;
  }

  /** Whether the records at these two positions, in this order, are a pair that is owned here. */
  public boolean owns(int first, int second) {
    return first < second
        && owned[Math.min(groupAt[first], groupAt[second])].get(
            Math.max(groupAt[first], groupAt[second]));
  }

  boolean ownsAny() {
    return new Cursor().advance();
  }

  public Cursor cursor() {
    return new Cursor();
  }

  /** Walks the owned pairs, two groups at a time. */
  public final class Cursor {
    private final @Nullable Object[] values = records.toArray();
    private int group;
    private int partner = -1;
    private int[] left = {};
    private int[] right = {};
    private int i;
    private int j;

    private Cursor() {}

    /** Moves to the next pair, and tells whether there is one. */
    public boolean advance() {
      return ++j < right.length || nextRow();
    }

    public int firstPosition() {
      return Math.min(left[i], right[j]);
    }

    public int secondPosition() {
      return Math.max(left[i], right[j]);
    }

    public @Nullable Object first() {
      return values[firstPosition()];
    }

    public @Nullable Object second() {
      return values[secondPosition()];
    }

    private boolean nextRow() {
      while (++i < left.length || nextGroups()) {
        j = group == partner ? i + 1 : 0;
        if (i < left.length && j < right.length) {
          return true;
        }
      }
      return false;
    }

    private boolean nextGroups() {
      for (; group < groups.length; group++) {
        partner = owned[group].nextSetBit(partner + 1);
        if (partner >= 0) {
          left = groups[group];
          right = groups[partner];
          i = 0;
          return true;
        }
      }
      return false;
    }
  }
}
