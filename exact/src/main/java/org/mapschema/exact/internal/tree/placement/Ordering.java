package org.mapschema.exact.internal.tree.placement;

/** Chooses the input of a node's next round. Any choice is sound, but it sets the tree's size. */
final class Ordering {
  /**
   * A whole reducer of size, or three of spare room, outweigh this logarithm of the pattern count.
   */
  private static final double WEIGHT = 10;

  private static final double SPARE_PER_SIZE = 3;

  private Ordering() {}

  /**
   * Begins a round for the leader with the fewest patterns, where large and tight ones are
   * favoured.
   */
  static void beginRound(PlacementPath path, Node node) {
    long rest = node.leaders(1);
    int first = -1;
    double least = Double.POSITIVE_INFINITY;
    for (long each = rest; each != 0; each &= each - 1) {
      double looseness = looseness(path, node, Long.numberOfTrailingZeros(each));
      if (looseness < least) {
        least = looseness;
        first = Long.numberOfTrailingZeros(each);
      }
    }
    double fewest = node.list(first, Integer.MAX_VALUE);
    node.beginRound();
    for (rest ^= 1L << first; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      double handicap = Math.exp(WEIGHT * (looseness(path, node, other) - least));
      int most = (int) Math.ceil(fewest / handicap);
      if (most > 0 && node.list(other, most) < most) {
        node.beginRound();
        fewest = node.end * handicap;
      }
    }
  }

  private static double looseness(PlacementPath path, Node node, int input) {
    double size = (double) path.state.sizes[input];
    double capacity = (double) path.state.capacity;
    double spare = node.copies[input] * (capacity - size) - (double) path.partnerSizes[input];
    return (spare / SPARE_PER_SIZE - size) / capacity;
  }
}
