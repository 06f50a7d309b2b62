package org.mapschema.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Technique;

/** The sets of inputs that fit a reducer and hold a required pair, for a normalised instance. */
public final class FeasibleSets {
  private static final int VISITS_PER_SET = 30;

  private final Instance instance;
  private final boolean maximalOnly;
  private final int limit;
  private final List<int[]> sets = new ArrayList<>();
  private final int[] chosen;
  private long visitsLeft;

  private FeasibleSets(Instance instance, boolean maximalOnly, int limit) {
    this.instance = instance;
    this.maximalOnly = maximalOnly;
    this.limit = limit;
    chosen = new int[instance.inputCount()];
    visitsLeft = (long) VISITS_PER_SET * limit;
  }

  /** The sets that a best schema may need, or nothing if there are more than {@code limit}. */
  public static Optional<List<int[]>> of(Instance instance, Options options, int limit) {
    if (instance.pairCount() > limit) {
      return Optional.empty();
    }
    FeasibleSets sets = new FeasibleSets(instance, maximalSuffice(options), limit);
    return sets.extend(0, 0, instance.capacity(), Long.MAX_VALUE)
        ? Optional.of(sets.sets)
        : Optional.empty();
  }

  /** Adding inputs to a reducer keeps a schema valid and its reducer count the same. */
  public static boolean maximalSuffice(Options options) {
    return options.objective() == Objective.REDUCERS && options.uses(Technique.MAXIMAL_SETS);
  }

  private boolean extend(int count, int from, long room, long smallestSkipped) {
    int m = instance.inputCount();
    boolean maximal = smallestSkipped > room;
    long skipped = smallestSkipped;
    int to = count == 0 && instance.problem() == Problem.X2Y ? instance.xCount() : m;
    for (int i = from; i < to; i++) {
      if (instance.size(i) <= room) {
        maximal = false;
        chosen[count] = i;
        if (--visitsLeft < 0 || !extend(count + 1, i + 1, room - instance.size(i), skipped)) {
          return false;
        }
        skipped = Math.min(skipped, instance.size(i));
      }
    }
    if (count >= 2
        && instance.mustMeet(chosen[0], chosen[count - 1])
        && (maximal || !maximalOnly)) {
      sets.add(Arrays.copyOf(chosen, count));
    }
    return sets.size() <= limit;
  }
}
