package org.mapschema.core.check;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.mapschema.core.RequiredPairs;

/**
 * Finds the listed pairs that never meet. One input marks its reducers, and its partners look for a
 * mark.
 */
final class ListedCoverage {
  private final int[] homes;
  private final int[] starts;

  /**
   * For each entry of an input's groups, where that group's reducers begin and end in {@link
   * #homes}.
   */
  private final int[] ranges;

  /** For each reducer, one more than the last input that marked it. */
  private final int[] marks;

  private ListedCoverage(Incidence incidence) {
    homes = incidence.homes;
    starts = incidence.groupsOfInput.starts;
    int[] groups = incidence.groupsOfInput.entries;
    ranges = new int[Math.multiplyExact(2, groups.length)];
    Arrays.setAll(
        ranges,
        i -> i % 2 == 0 ? incidence.firstHome(groups[i / 2]) : incidence.endOfHomes(groups[i / 2]));
    marks = new int[incidence.groupsOfReducer.count()];
  }

  static void findUncovered(
      RequiredPairs pairs, Incidence incidence, IntConsumer progress, Coverage.Sink sink) {
    ListedCoverage coverage = new ListedCoverage(incidence);
    int[] copies =
        IntStream.range(0, incidence.groupsOfInput.count()).map(coverage::copies).toArray();
    for (int a = 0; a < copies.length; a++) {
      progress.accept((int) (100L * a / copies.length));
      coverage.mark(a);
      for (int b : pairs.partners(a)) {
        // The one with fewer copies does the looking.
        boolean looks = copies[b] < copies[a] || (copies[b] == copies[a] && b > a);
        if (looks && !coverage.findsMark(b, a) && !sink.accept(Math.min(a, b), Math.max(a, b))) {
          return;
        }
      }
    }
  }

  private int copies(int input) {
    int copies = 0;
    for (int g = starts[input]; g < starts[input + 1]; g++) {
      copies += ranges[2 * g + 1] - ranges[2 * g];
    }
    return copies;
  }

  private void mark(int input) {
    for (int g = starts[input]; g < starts[input + 1]; g++) {
      int end = ranges[2 * g + 1];
      for (int i = ranges[2 * g]; i < end; i++) {
        marks[homes[i]] = input + 1;
      }
    }
  }

  private boolean findsMark(int input, int of) {
    for (int g = starts[input]; g < starts[input + 1]; g++) {
      int end = ranges[2 * g + 1];
      for (int i = ranges[2 * g]; i < end; i++) {
        if (marks[homes[i]] == of + 1) {
          return true;
        }
      }
    }
    return false;
  }
}
