package org.mapschema.heuristics.paper;

import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/** All pairs, listed as teams in which every input occurs once (Section 5.1). */
public final class Teams extends EqualSizeAlgorithm {
  public Teams() {
    super("teams", "all pairs, arranged in teams", "2 inputs fit", "optimal");
  }

  @Override
  Optional<String> unitObstacle(int m, long k) {
    return unless(k == 2, holds(k) + ", not 2");
  }

  @Override
  void assignUnits(int[] items, int k, Consumer<int[]> sink) {
    int even = items.length + items.length % 2;
    for (int t = 0; t < even - 1; t++) {
      int[] team = UnitSchemas.team(even, t);
      for (int j = 0; j < even; j += 2) {
        if (Math.max(team[j], team[j + 1]) < items.length) {
          sink.accept(new int[] {items[team[j]], items[team[j + 1]]});
        }
      }
    }
  }
}
