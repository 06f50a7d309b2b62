package org.mapschema.core.check;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.mapschema.core.RequiredPairs;

/**
 * Finds the listed pairs that never meet. One input marks its reducers, and its partners look for a
 * mark.
 */
final class ListedCoverage {
  private final RequiredPairs pairs;
  private final Incidence incidence;

  /** For each group, where its reducers begin and end in {@link Incidence#homes}. */
  private final int[] firsts;

  private final int[] ends;
  private final int[] copies;

  private ListedCoverage(RequiredPairs pairs, Incidence incidence) {
    this.pairs = pairs;
    this.incidence = incidence;
    firsts = IntStream.range(0, incidence.nowhere).map(incidence::firstHome).toArray();
    ends = IntStream.range(0, incidence.nowhere).map(incidence::endOfHomes).toArray();
    copies = new int[incidence.groupsOfInput.count()];
    Lists groups = incidence.groupsOfInput;
    for (int input = 0; input < copies.length; input++) {
      for (int g = groups.starts[input]; g < groups.starts[input + 1]; g++) {
        copies[input] += ends[groups.entries[g]] - firsts[groups.entries[g]];
      }
    }
  }

  /** Runs of inputs are tried on all cores, and faulty ones again, to report in order. */
  static void findUncovered(
      RequiredPairs pairs,
      Incidence incidence,
      Thresholds thresholds,
      IntConsumer progress,
      Coverage.Sink sink) {
    ListedCoverage coverage = new ListedCoverage(pairs, incidence);
    int count = coverage.copies.length;
    int length = thresholds.listedRun();
    AtomicLong done = new AtomicLong();
    Runnable tell = () -> progress.accept((int) (100 * done.getAndIncrement() / count));
    int[] faulty =
        IntStream.range(0, IntMath.divide(count, length, RoundingMode.CEILING))
            .parallel()
            .filter(run -> !coverage.check(run * length, length, tell, (a, b) -> false))
            .toArray();
    for (int run : faulty) {
      if (!coverage.check(run * length, length, () -> progress.accept(99), sink)) {
        return;
      }
    }
  }

  /** Returns false as soon as the sink does. */
  private boolean check(int from, int length, Runnable tell, Coverage.Sink sink) {
    // For each reducer, one more than the last input that marked it.
    int[] marks = new int[incidence.groupsOfReducer.count()];
    for (int a = from; a < copies.length && a - from < length; a++) {
      tell.run();
      mark(a, marks);
      for (int b : pairs.partners(a)) {
        // The one with fewer copies does the looking.
        boolean looks = copies[b] < copies[a] || (copies[b] == copies[a] && b > a);
        if (looks && !findsMark(b, a, marks) && !sink.accept(Math.min(a, b), Math.max(a, b))) {
          return false;
        }
      }
    }
    return true;
  }

  private void mark(int input, int[] marks) {
    Lists groups = incidence.groupsOfInput;
    for (int g = groups.starts[input]; g < groups.starts[input + 1]; g++) {
      int group = groups.entries[g];
      for (int i = firsts[group]; i < ends[group]; i++) {
        marks[incidence.homes[i]] = input + 1;
      }
    }
  }

  private boolean findsMark(int input, int of, int[] marks) {
    Lists groups = incidence.groupsOfInput;
    for (int g = groups.starts[input]; g < groups.starts[input + 1]; g++) {
      int group = groups.entries[g];
      for (int i = firsts[group]; i < ends[group]; i++) {
        if (marks[incidence.homes[i]] == of + 1) {
          return true;
        }
      }
    }
    return false;
  }
}
