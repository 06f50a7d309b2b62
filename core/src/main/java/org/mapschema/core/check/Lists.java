package org.mapschema.core.check;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.mapschema.core.Schema;

/**
 * Lists of numbers, end to end in one array. List i runs from {@code starts[i]} to {@code starts[i
 * + 1]}.
 */
final class Lists {
  final int[] starts;
  final int[] entries;

  private Lists(int[] starts, int[] entries) {
    this.starts = starts;
    this.entries = entries;
  }

  static Lists ofReducers(Schema schema) {
    return new Lists(Ints.concat(new int[] {0}, schema.ends()), schema.members());
  }

  static Lists of(int[][] lists) {
    int[] starts = new int[lists.length + 1];
    for (int i = 0; i < lists.length; i++) {
      starts[i + 1] = Math.addExact(starts[i], lists[i].length);
    }
    return new Lists(starts, Ints.concat(lists));
  }

  /** For each key below {@code limit}, the positions that have it. A negative key is left out. */
  static Lists byKey(int[] keys, int limit) {
    int[] next = new int[limit + 1];
    for (int key : keys) {
      next[key + 1] += key < 0 ? 0 : 1;
    }
    accumulate(next);
    Lists lists = new Lists(next.clone(), new int[next[limit]]);
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] >= 0) {
        lists.entries[next[keys[i]]++] = i;
      }
    }
    return lists;
  }

  int count() {
    return starts.length - 1;
  }

  int length(int list) {
    return starts[list + 1] - starts[list];
  }

  int[] get(int list) {
    return Arrays.copyOfRange(entries, starts[list], starts[list + 1]);
  }

  /** For each number below {@code limit}, the lists that hold it, in increasing order. */
  Lists inverse(int limit) {
    int[] next = new int[limit + 1];
    tally(0, entries.length, next);
    accumulate(next);
    Lists inverse = new Lists(next.clone(), new int[entries.length]);
    for (int list = 0, i = 0; list < count(); list++) {
      for (int end = starts[list + 1]; i < end; i++) {
        inverse.entries[next[entries[i]]++] = list;
      }
    }
    return inverse;
  }

  /**
   * The inverse of only these lists, numbered in this order. For each of their entries, {@code
   * places} receives where its counterpart stands.
   */
  Lists inverseOf(int[] lists, int limit, int[] places) {
    int[] next = new int[limit + 1];
    for (int list : lists) {
      tally(starts[list], starts[list + 1], next);
    }
    accumulate(next);
    Lists inverse = new Lists(next.clone(), new int[next[limit]]);
    for (int number = 0; number < lists.length; number++) {
      for (int i = starts[lists[number]], end = starts[lists[number] + 1]; i < end; i++) {
        places[i] = next[entries[i]]++;
        inverse.entries[places[i]] = number;
      }
    }
    return inverse;
  }

  private void tally(int from, int to, int[] counts) {
    for (int i = from; i < to; i++) {
      counts[entries[i] + 1]++;
    }
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  /** Sets {@code first[i]}, for each list of a range, to the first equal list in that range. */
  void findEqual(int from, int to, int[] first) {
    int[] table = new int[Integer.highestOneBit(Math.max(1, to - from) * 3 / 2) * 2];
    for (int list = from; list < to; list++) {
      long hash = 0;
      for (int i = starts[list]; i < starts[list + 1]; i++) {
        hash = (hash + entries[i] + 1) * 0x9E3779B97F4A7C15L;
      }
      int slot = (int) (hash >>> 33) & (table.length - 1);
      while (table[slot] != 0 && !areEqual(table[slot] - 1, list)) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = table[slot] == 0 ? list + 1 : table[slot];
      first[list] = table[slot] - 1;
    }
  }

  private boolean areEqual(int a, int b) {
    return Arrays.equals(entries, starts[a], starts[a + 1], entries, starts[b], starts[b + 1]);
  }

  /** These lists, in this order. */
  Lists select(int[] lists) {
    int[] at = new int[lists.length + 1];
    for (int i = 0; i < lists.length; i++) {
      at[i + 1] = at[i] + length(lists[i]);
    }
    int[] selected = new int[at[lists.length]];
    for (int i = 0; i < lists.length; i++) {
      System.arraycopy(entries, starts[lists[i]], selected, at[i], at[i + 1] - at[i]);
    }
    return new Lists(at, selected);
  }

  /** These lists and then the others, whose entries are raised by {@code shift}. */
  Lists followedBy(Lists others, int shift) {
    return new Lists(
        Ints.concat(
            starts,
            Arrays.stream(others.starts)
                .skip(1)
                .map(start -> Math.addExact(start, entries.length))
                .toArray()),
        Ints.concat(entries, Arrays.stream(others.entries).map(entry -> entry + shift).toArray()));
  }
}
