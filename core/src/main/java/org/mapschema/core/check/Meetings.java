package org.mapschema.core.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The groups that one group meets, as a bit for each. One object serves one thread. */
final class Meetings {

  private static final int INTS_PER_CACHE_LINE = 16;

  /** A reducer with an entry for every so many words is kept as words too. */
  private static final int WORDS_PER_ENTRY = 2;

  final long[] met;

  private final Incidence incidence;
  private final Thresholds thresholds;
  private final Map<Integer, long[]> dense;
  private final int denseFrom;
  private final int[] froms;
  private final int[] tos;

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private int sampled;

  Meetings(Incidence incidence, Thresholds thresholds) {
    this(incidence, thresholds, new HashMap<>());
    Lists reducers = incidence.groupsOfReducer;
    for (int r = 0; r < reducers.count(); r++) {
      if (reducers.length(r) >= denseFrom) {
        long[] words = new long[met.length];
        set(words, reducers.entries, reducers.starts[r], reducers.starts[r + 1]);
        dense.put(r, words);
      }
    }
  }

  private Meetings(Incidence incidence, Thresholds thresholds, Map<Integer, long[]> dense) {
    this.thresholds = thresholds;
    froms = new int[thresholds.batch()];
    tos = new int[froms.length];
    this.incidence = incidence;
    this.dense = dense;
    met = new long[incidence.nowhere / Long.SIZE + 1];
    denseFrom = Math.max(thresholds.leastDense(), met.length / WORDS_PER_ENTRY);
  }

  Meetings forAnotherThread() {
    return new Meetings(incidence, thresholds, dense);
  }

  boolean has(int group) {
    return (met[group >>> 6] >>> group & 1) != 0;
  }

  /** Becomes the meetings of this group. They are right from the group {@code from} on. */
  void of(int group, int from) {
    Arrays.fill(met, from >>> 6, met.length, 0);
    if (group == incidence.nowhere) {
      return;
    }
    Lists reducers = incidence.groupsOfReducer;
    for (int next = incidence.firstHome(group), end = incidence.endOfHomes(group); next < end; ) {
      int count = 0;
      for (; count < froms.length && next < end; next++) {
        int reducer = incidence.homes[next];
        if (!dense.isEmpty() && reducers.length(reducer) >= denseFrom) {
          add(requireNonNull(dense.get(reducer)), from >>> 6);
        } else {
          froms[count] = from == group ? incidence.places[next] : reducers.starts[reducer];
          tos[count++] = reducers.starts[reducer + 1];
        }
      }
      fetch(reducers.entries, count);
      for (int i = 0; i < count; i++) {
        set(met, reducers.entries, froms[i], tos[i]);
      }
    }
  }

  /** Reads one entry of each cache line, ahead of the rest. */
  private void fetch(int[] entries, int count) {
    for (int i = 0; i < count; i++) {
      for (int at = froms[i]; at < tos[i]; at += INTS_PER_CACHE_LINE) {
        sampled |= entries[at];
      }
    }
  }

  private void add(long[] words, int from) {
    for (int i = from; i < met.length; i++) {
      met[i] |= words[i];
    }
  }

  private static void set(long[] words, int[] bits, int from, int to) {
    for (int i = from; i < to; i++) {
      words[bits[i] >>> 6] |= 1L << bits[i];
    }
  }
}
