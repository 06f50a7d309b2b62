package org.mapschema.exact.internal;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.SearchContext;

/**
 * The sets of inputs that fit a reducer and hold a required pair. They are listed once in a run.
 */
public final class FeasibleSets {
  /**
   * Listing gives up after so many steps for each set that is wanted, since most may be of no use.
   */
  private static final int VISITS_PER_SET = 30;

  /** With longer sets, listing gives up before the stack does. */
  private static final int MOST_MEMBERS = 1000;

  private final Instance instance;
  private final boolean maximalOnly;
  private final boolean connectedOnly;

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
    connectedOnly = connectedSuffice(instance, options);
    firstMembers =
        instance.pairs().isListed()
            ? instance.inputCount()
            : instance.pairs().links().stream().mapToInt(link -> link.first().to()).max().orElse(0);
  }

  public static FeasibleSets of(SearchContext search) {
    return search.once(
        FeasibleSets.class, () -> new FeasibleSets(search.instance(), search.options()));
  }

  /**
   * Adding inputs to a reducer, within the smallest capacity that holds it, keeps a schema valid
   * and its reducer count the same.
   */
  public static boolean maximalSuffice(Options options) {
    return options.objective() == Objective.REDUCERS && options.uses(Technique.MAXIMAL_SETS);
  }

  /**
   * Cutting a reducer into the parts that its required pairs hold together loses no pair and adds
   * no copy. It does add reducers, so they must be free, and of one capacity.
   */
  public static boolean connectedSuffice(Instance instance, Options options) {
    return instance.pairs().isListed()
        && instance.room().isPlain()
        && options.objective() == Objective.COST
        && options.maxReducers().isEmpty()
        && options.uses(Technique.MAXIMAL_SETS);
  }

  /** The smallest of the capacities that holds this load. */
  public static long capacityFor(ReducerRoom room, long load) {
    long capacity = room.largest();
    for (ReducerRoom.Tier tier : room.tiers()) {
      capacity = load <= tier.above() ? tier.above() : capacity;
    }
    return capacity;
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
      complete =
          connectedOnly
              ? listConnected()
              : extend(0, 0, instance.room().largest(), Long.MAX_VALUE, false);
      sets = complete ? List.copyOf(sets) : new ArrayList<>();
    }
    return complete && isWithin(limit) ? Optional.of(sets) : Optional.empty();
  }

  private boolean isWithin(int limit) {
    return sets.size() <= limit && visits <= (long) VISITS_PER_SET * limit;
  }

  private boolean extend(int count, int from, long room, long smallestSkipped, boolean holdsPair) {
    long load = instance.room().largest() - room;
    long spare = capacityFor(instance.room(), load) - load;
    boolean maximal = smallestSkipped > spare;
    long skipped = smallestSkipped;
    for (int i = from; i < (count == 0 ? firstMembers : chosen.length); i++) {
      if (instance.size(i) <= room) {
        maximal &= instance.size(i) > spare;
        chosen[count] = i;
        visits +=
            count > MOST_MEMBERS && instance.pairs().isListed()
                ? (long) VISITS_PER_SET * triedLimit
                : 1;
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

  private boolean listConnected() {
    int[][] partners =
        IntStream.range(0, chosen.length)
            .mapToObj(instance.pairs()::partners)
            .toArray(int[][]::new);
    BitSet reached = new BitSet();
    for (int first = 0; first < chosen.length; first++) {
      reached.set(first);
      if (!grow(0, new int[] {first}, instance.room().largest(), reached, partners)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Takes each input of the rim in turn, and then leaves it out for good. So each set comes up
   * once.
   */
  private boolean grow(int count, int[] rim, long room, BitSet reached, int[][] partners) {
    for (int i = 0; i < rim.length && isWithin(triedLimit); i++) {
      if (instance.size(rim[i]) <= room) {
        chosen[count] = rim[i];
        visits += count > MOST_MEMBERS ? (long) VISITS_PER_SET * triedLimit : count;
        if (count > 0) {
          sets.add(Items.sortedSet(Arrays.copyOf(chosen, count + 1)));
        }
        int[] fresh = Items.renumbered(partners[rim[i]], input -> reached.get(input) ? -1 : input);
        Arrays.stream(fresh).forEach(reached::set);
        grow(
            count + 1,
            Ints.concat(Arrays.copyOfRange(rim, i + 1, rim.length), fresh),
            room - instance.size(rim[i]),
            reached,
            partners);
        Arrays.stream(fresh).forEach(reached::clear);
      }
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
