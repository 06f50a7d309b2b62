package org.mapschema.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Search;

/**
 * The sets of inputs that fit a reducer and hold a required pair. They are listed once in a run.
 */
public final class FeasibleSets {
  /**
   * Listing gives up after so many steps for each set that is wanted, since most may be of no use.
   */
  private static final int VISITS_PER_SET = 30;

  private final Instance instance;
  private final boolean maximalOnly;

  /** A set that holds a pair has its first member below this. */
  private final int firstMembers;

  private List<int[]> sets = new ArrayList<>();
  private int[] chosen = {};
  private long visits;
  private boolean complete;
  private int triedLimit = -1;

  private FeasibleSets(Instance instance, Options options) {
    this.instance = instance;
    maximalOnly = maximalSuffice(options);
    firstMembers =
        instance.pairs().links().stream().mapToInt(link -> link.first().to()).max().orElse(0);
  }

  public static FeasibleSets of(Search search) {
    return search.once(
        FeasibleSets.class, () -> new FeasibleSets(search.instance(), search.options()));
  }

  /** Adding inputs to a reducer keeps a schema valid and its reducer count the same. */
  public static boolean maximalSuffice(Options options) {
    return options.objective() == Objective.REDUCERS && options.uses(Technique.MAXIMAL_SETS);
  }

  /** The sets that a best schema may need, or nothing if there are more than {@code limit}. */
  public synchronized Optional<List<int[]>> upTo(int limit) {
    if (instance.pairCount() > limit) {
      return Optional.empty();
    }
    if (!complete && limit > triedLimit) {
      triedLimit = limit;
      visits = 0;
      chosen = new int[instance.inputCount()];
      complete = extend(0, 0, instance.room().largest(), Long.MAX_VALUE, false);
      sets = complete ? List.copyOf(sets) : new ArrayList<>();
    }
    return complete && isWithin(limit) ? Optional.of(sets) : Optional.empty();
  }

  private boolean isWithin(int limit) {
    return sets.size() <= limit && visits <= (long) VISITS_PER_SET * limit;
  }

  private boolean extend(int count, int from, long room, long smallestSkipped, boolean holdsPair) {
    boolean maximal = smallestSkipped > room;
    long skipped = smallestSkipped;
    for (int i = from; i < (count == 0 ? firstMembers : chosen.length); i++) {
      if (instance.size(i) <= room) {
        maximal = false;
        chosen[count] = i;
        visits++;
        if (!isWithin(triedLimit)
            || !extend(
                count + 1,
                i + 1,
                room - instance.size(i),
                skipped,
                holdsPair || meetsEarlier(count))) {
          return false;
        }
        skipped = Math.min(skipped, instance.size(i));
      }
    }
    if (holdsPair && (maximal || !maximalOnly)) {
      sets.add(Arrays.copyOf(chosen, count));
    }
    return isWithin(triedLimit);
  }

  private boolean meetsEarlier(int position) {
    for (int earlier = 0; earlier < position; earlier++) {
      if (instance.mustMeet(chosen[earlier], chosen[position])) {
        return true;
      }
    }
    return false;
  }
}
