package org.mapschema.verification.claims;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;

/** The team-building recursion of the paper's two listings, run as printed or as corrected. */
final class Pseudocode {
  private final Case subject;
  private final boolean corrected;
  private final Set<List<Integer>> active = new HashSet<>();
  private final List<int[]> pairs = new ArrayList<>();

  private Pseudocode(Case subject, boolean corrected) {
    this.subject = subject;
    this.corrected = corrected;
  }

  /** Whether it ends, having paired each two of the case's m groups once. */
  static boolean buildsTeams(Case c, boolean corrected) {
    Pseudocode run = new Pseudocode(c, corrected);
    return run.ends(1, (int) c.m)
        && run.pairs.size() == c.instance.pairCount()
        && SchemaVerifier.verify(c.instance, Schema.of(run.pairs)).valid();
  }

  private boolean ends(int lower, int upper) {
    if ((upper - lower) / 2 < 1) {
      // The listings' last team pairs neighbours.
      if (upper > lower) {
        pairs.add(new int[] {lower - 1, upper - 1});
      }
      return true;
    }
    if (!active.add(List.of(lower, upper))) {
      subject.note("the recursion comes back to the range that starts at", lower);
      return false;
    }
    int mid = (upper - lower + 1) / 2;
    Set<Integer> loopStates = new HashSet<>();
    while (mid > 1 && (!corrected || loopStates.isEmpty())) {
      // The body changes nothing that the test reads, so a repeated state repeats for ever.
      if (!loopStates.add(mid)) {
        subject.note("'while mid > 1' never ends, as mid stays", mid);
        return false;
      }
      assign(lower, mid, upper);
    }
    int split = corrected ? lower + mid - 1 : mid;
    return ends(lower, split) && ends(split + 1, upper) && active.remove(List.of(lower, upper));
  }

  private void assign(int lower, int mid, int upper) {
    for (int a = lower; a < lower + mid; a++) {
      for (int t = 0; t < mid; t++) {
        pairs.add(new int[] {a - 1, (a + t + mid <= upper ? a + t + mid : a + t) - 1});
      }
    }
  }
}
