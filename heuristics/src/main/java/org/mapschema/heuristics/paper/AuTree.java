package org.mapschema.heuristics.paper;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.Footprint;
import org.mapschema.core.internal.Items;
import org.mapschema.heuristics.internal.UnitSchemas;

/**
 * Algorithm 3 (Section 7.2): the AU method on blocks of inputs, level by level. Duplicates stay.
 */
public final class AuTree extends EqualSizeAlgorithm {
  public AuTree() {
    super(
        "au-tree",
        "Algorithm 3: the AU method applied down a tree of height l",
        "p inputs fit, p prime; l is the least height with m at most p^l",
        "at most (p(p + 1))^(l-1) reducers");
  }

  @Override
  Optional<String> unitObstacle(int m, long k) {
    return unless(LongMath.isPrime(k), holds(k) + ", which is not prime");
  }

  @Override
  void assignUnits(int[] items, int k, Consumer<int[]> sink) {
    descend(Items.range(0, k), height(items.length, k) - 1, items.length, sink);
  }

  @Override
  long bytes(Instance instance, long capacity) {
    int m = instance.inputCount();
    long k = perReducer(instance, capacity);
    return k >= m ? 0 : Footprint.bytes(LongMath.saturatedPow(k * (k + 1), height(m, k) - 1), k);
  }

  /** Items are numbered as the leaves of the tree; those from m on are dummies. */
  private static void descend(int[] node, int levels, int m, Consumer<int[]> sink) {
    int p = node.length;
    IntStream cells =
        Arrays.stream(node).flatMap(block -> IntStream.range(block * p, (block + 1) * p));
    if (levels == 1) {
      UnitSchemas.au(
          cells.toArray(),
          p,
          leaf -> sink.accept(Arrays.stream(leaf).filter(i -> i < m).toArray()));
    } else {
      UnitSchemas.au(cells.toArray(), p, child -> descend(child, levels - 1, m, sink));
    }
  }

  private static int height(int m, long p) {
    int height = 2;
    while (LongMath.saturatedPow(p, height) < m) {
      height++;
    }
    return height;
  }
}
