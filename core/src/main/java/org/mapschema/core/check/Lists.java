package org.mapschema.core.check;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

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

  static Lists of(int count, IntFunction<int[]> list) {
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      starts[i + 1] = Math.addExact(starts[i], list.apply(i).length);
    }
    int[] entries = new int[starts[count]];
    for (int i = 0; i < count; i++) {
      System.arraycopy(list.apply(i), 0, entries, starts[i], starts[i + 1] - starts[i]);
    }
    return new Lists(starts, entries);
  }

  /** For each key below {@code limit}, the positions that have it. A negative key is left out. */
  static Lists byKey(int[] keys, int limit) {
    int[] starts = new int[keys.length + 1];
    for (int i = 0; i < keys.length; i++) {
      starts[i + 1] = starts[i] + (keys[i] < 0 ? 0 : 1);
    }
    return new Lists(starts, Arrays.stream(keys).filter(key -> key >= 0).toArray()).inverse(limit);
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
    return inverse(limit, null);
  }

  /**
   * If there are {@code places}, they receive where each entry's counterpart stands in the inverse.
   */
  Lists inverse(int limit, int @Nullable [] places) {
    int[] next = new int[limit + 1];
    for (int entry : entries) {
      next[entry + 1]++;
    }
    for (int i = 0; i < limit; i++) {
      next[i + 1] += next[i];
    }
    Lists inverse = new Lists(next.clone(), new int[entries.length]);
    for (int list = 0, i = 0; list < count(); list++) {
      for (int end = starts[list + 1]; i < end; i++) {
        int place = next[entries[i]]++;
        inverse.entries[place] = list;
        if (places != null) {
          places[i] = place;
        }
      }
    }
    return inverse;
  }

  /** Sets {@code first[i]}, for each list of a range, to the first equal list in that range. */
  void findEqual(int from, int to, int[] first) {
    int[] table = new int[Integer.highestOneBit(Math.max(1, to - from)) * 4];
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
}
