package org.mapschema.heuristics.paper;

import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.paper.Guarantees;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/**
 * Algorithm 3 (Section 7.2): the AU method on blocks of inputs, level by level. Duplicates stay.
 */
public final class AuTree extends EqualSizeAlgorithm {
  public AuTree() {
    super(
        "au-tree",
        "Algorithm 3: the AU method applied down a tree of height l",
        "p inputs fit, p prime; l is the least height with m at most p^l",
        Guarantees.describe("au-tree"));
  }

  @Override
  Optional<String> unitObstacle(int m, long k) {
    return unless(LongMath.isPrime(k), holds(k) + ", which is not prime");
  }

  @Override
  void assignUnits(int[] items, int k, Consumer<int[]> sink) {
    UnitSchemas.auTree(items, k, sink);
  }

  @Override
  long bytes(Instance instance, long capacity) {
    int m = instance.inputCount();
    long k = perReducer(instance, capacity);
    return k >= m
        ? 0
        : Footprint.bytes(LongMath.saturatedPow(k * (k + 1), UnitSchemas.treeHeight(m, k) - 1), k);
  }
}
