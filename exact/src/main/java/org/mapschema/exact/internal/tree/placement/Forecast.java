package org.mapschema.exact.internal.tree.placement;

import java.util.SplittableRandom;
import org.mapschema.exact.internal.tree.ProofLog;

/**
 * Knuth's estimate of a tree's work: a random way down, each node counted as often as it has peers.
 */
final class Forecast {
  private static final ProofLog NO_LOG = ProofLog.off();

  private final Trail trail;
  private final SplittableRandom random = new SplittableRandom(0);

  Forecast(Trail trail) {
    this.trail = trail;
  }

  /**
   * The mean over the dives from the deepest node that the trail has time for; infinite if there is
   * none.
   */
  double work() {
    Node node = trail.end();
    int[] copies = node.copies.clone();
    double sum = 0;
    for (int done = 0; ; done++) {
      double work = dive(node.enter(copies));
      if (trail.poll()) {
        return done == 0 ? Double.POSITIVE_INFINITY : sum / done;
      }
      sum += work;
    }
  }

  private double dive(Node node) {
    long before = trail.work();
    int children = 0;
    int input = -1;
    long pattern = 0;
    int[] copies = {};
    node.addForcedCopies(NO_LOG);
    while (trail.state.unplaced != 0 && node.isOpen() && !trail.poll()) {
      Ordering.beginRound(trail, node);
      children += node.end;
      int pick = node.end == 0 ? 0 : random.nextInt(children);
      if (pick < node.end) {
        input = node.input;
        pattern = node.patterns[pick];
        copies = node.copies.clone();
      }
      node.addCopy(node.input);
    }
    double work = (double) (trail.work() - before + 1);
    if (children > 0) {
      trail.symmetries.prepare(input);
      work += children * dive(trail.descend(input, pattern, copies));
      trail.state.remove();
    }
    return work;
  }
}
