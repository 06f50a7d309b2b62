package org.mapschema.exact.internal.tree.placement;

import java.util.SplittableRandom;
import org.mapschema.exact.internal.tree.ProofLog;

/**
 * Knuth's estimate of a tree's work: a random way down, each node counted as often as it has peers.
 */
final class TreeSizeEstimate {
  private static final ProofLog NO_LOG = ProofLog.off();

  private final PlacementPath path;
  private final SplittableRandom random = new SplittableRandom(0);

  TreeSizeEstimate(PlacementPath path) {
    this.path = path;
  }

  /**
   * The mean over the dives from the deepest node that the path has time for; infinite if there is
   * none.
   */
  double work() {
    Node node = path.end();
    int[] copies = node.copies.clone();
    double sum = 0;
    for (int done = 0; ; done++) {
      double work = dive(node.enter(copies));
      if (path.meter.poll()) {
        return done == 0 ? Double.POSITIVE_INFINITY : sum / done;
      }
      sum += work;
    }
  }

  private double dive(Node node) {
    long before = path.meter.work();
    int children = 0;
    int input = -1;
    long pattern = 0;
    int[] copies = {};
    node.addForcedCopies(NO_LOG);
    while (path.state.unplaced != 0 && node.isOpen() && !path.meter.poll()) {
      Ordering.beginRound(path, node);
      children += node.end;
      int pick = node.end == 0 ? 0 : random.nextInt(children);
      if (pick < node.end) {
        input = node.input;
        pattern = node.patterns[pick];
        copies = node.copies.clone();
      }
      node.addCopy(node.input);
    }
    double work = (double) (path.meter.work() - before + 1);
    if (children > 0) {
      path.symmetries.prepare(input);
      work += children * dive(path.descend(input, pattern, copies));
      path.state.remove();
    }
    return work;
  }
}
