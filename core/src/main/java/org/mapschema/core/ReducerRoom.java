package org.mapschema.core;

import static com.google.common.base.Preconditions.checkState;
import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.internal.arrays.Items;

/**
 * What the reducers may hold: one capacity, or a fleet of several. A schema fits a fleet if its
 * loads, heaviest first, fit the capacities, largest first.
 *
 * <p>Code that relies on all reducers being alike says so by asking for {@link #common}.
 */
public final class ReducerRoom {
  private static final int MOST_MACHINES = 2_000_000_000;

  private final List<Machines> fleet;
  private final long largest;
  private final List<Tier> tiers;
  private final OptionalInt mostReducers;

  /**
   * Reducers of one capacity.
   *
   * @param capacity what each holds
   * @param count how many there are; empty for as many as needed
   */
  public record Machines(long capacity, OptionalInt count) {
    public Machines {
      if (capacity <= 0) {
        throw new InputException("the capacity must be positive");
      }
      if (count.orElse(0) < 0) {
        throw new InputException("a count of reducers must not be negative");
      }
    }
  }

  /**
   * One of a fleet's limits.
   *
   * @param above a capacity of the fleet
   * @param count the most reducers whose load may exceed it
   */
  public record Tier(long above, int count) {}

  private ReducerRoom(List<Machines> descending, boolean isFleet) {
    fleet = isFleet ? List.copyOf(descending) : List.of();
    largest = descending.get(0).capacity;
    List<Tier> limits = new ArrayList<>();
    OptionalInt larger = OptionalInt.of(0);
    // Those below an unlimited capacity add nothing.
    for (int k = 0; k < descending.size() && larger.isPresent(); k++) {
      Machines machines = descending.get(k);
      if (k > 0) {
        limits.add(new Tier(machines.capacity, larger.getAsInt()));
      }
      larger = plus(larger, machines.count);
    }
    tiers = List.copyOf(limits);
    mostReducers = larger;
  }

  /** As many reducers of this capacity as are needed. */
  public static ReducerRoom of(long capacity) {
    return new ReducerRoom(List.of(new Machines(capacity, OptionalInt.empty())), false);
  }

  /** A fleet, in any order. */
  public static ReducerRoom of(List<Machines> fleet) {
    SortedMap<Long, OptionalInt> counts = new TreeMap<>(Comparator.reverseOrder());
    fleet.stream()
        .filter(machines -> machines.count.orElse(1) > 0)
        .forEach(machines -> counts.merge(machines.capacity, machines.count, ReducerRoom::plus));
    if (counts.isEmpty()) {
      throw new InputException("the fleet has no reducer");
    }
    return new ReducerRoom(
        counts.entrySet().stream().map(e -> new Machines(e.getKey(), e.getValue())).toList(), true);
  }

  private static OptionalInt plus(OptionalInt a, OptionalInt b) {
    if (a.isEmpty() || b.isEmpty()) {
      return OptionalInt.empty();
    }
    if ((long) a.getAsInt() + b.getAsInt() > MOST_MACHINES) {
      throw new InputException(
          "the fleet counts over 2 billion reducers; leave a count out for as many as needed");
    }
    return OptionalInt.of(a.getAsInt() + b.getAsInt());
  }

  /** The fleet, largest first; empty if there is just a capacity. */
  public List<Machines> fleet() {
    return fleet;
  }

  /** The limits on heavy reducers, from the largest capacity down. */
  public List<Tier> tiers() {
    return tiers;
  }

  /** The number of reducers in all, if it is limited. */
  public OptionalInt mostReducers() {
    return mostReducers;
  }

  /** Whether all reducers hold the same, however many there are. */
  public boolean isUniform() {
    return tiers.isEmpty();
  }

  /** Whether it admits just what a single capacity does. */
  public boolean isPlain() {
    return isUniform() && mostReducers.isEmpty();
  }

  /** The most that any reducer holds. */
  public long largest() {
    return largest;
  }

  /** The load that no {@link Tier} limits. */
  public long ordinary() {
    return tiers.isEmpty() ? largest : tiers.get(tiers.size() - 1).above;
  }

  /** The capacity that all reducers share. */
  public long common() {
    checkState(isUniform(), "the capacities differ");
    return largest;
  }

  /** The most that the reducer of this rank holds, where the heaviest has rank 0. */
  public long capacityAt(int rank) {
    long capacity = largest;
    for (int k = 0; k < tiers.size() && rank >= tiers.get(k).count; k++) {
      capacity = tiers.get(k).above;
    }
    return capacity;
  }

  /** The most that fits in a reducer beside this load; negative if none holds the load itself. */
  public long beside(long load) {
    return largest - load;
  }

  /** The fewest reducers that carry this much in all. They may be more than a fleet has. */
  public long fewestCarrying(long totalLoad) {
    long left = totalLoad;
    int used = 0;
    for (Tier tier : tiers) {
      long capacity = capacityAt(used);
      if (LongMath.divide(left, capacity, CEILING) <= tier.count - used) {
        break;
      }
      left -= capacity * (tier.count - used);
      used = tier.count;
    }
    return used + LongMath.divide(left, capacityAt(used), CEILING);
  }

  /** Whether reducers of these loads would fit if there were enough of the ordinary capacity. */
  public boolean keepsToTiers(long[] loads) {
    return Arrays.stream(loads).allMatch(load -> load <= largest)
        && tiers.stream()
            .allMatch(
                tier ->
                    Arrays.stream(loads).filter(load -> load > tier.above).count() <= tier.count);
  }

  /** Which of a schema's reducers, given all their loads, find no room. */
  public int[] overloaded(long[] loads) {
    if (isPlain()) {
      return IntStream.range(0, loads.length).filter(reducer -> loads[reducer] > largest).toArray();
    }
    long[] capacities = capacitiesFor(loads);
    return IntStream.range(0, loads.length).filter(reducer -> capacities[reducer] == 0).toArray();
  }

  /**
   * The capacity that each reducer needs, or 0 if none is left for it. From the heaviest on, each
   * takes the smallest that holds it, which denies no lighter one a place.
   */
  public long[] capacitiesFor(long[] loads) {
    List<Machines> all =
        fleet.isEmpty() ? List.of(new Machines(largest, OptionalInt.empty())) : fleet;
    long[] left = all.stream().mapToLong(machines -> machines.count.orElse(loads.length)).toArray();
    long[] capacities = new long[loads.length];
    for (int reducer : Items.largestFirst(loads, Items.range(0, loads.length))) {
      int k = left.length - 1;
      while (k >= 0 && (left[k] == 0 || all.get(k).capacity < loads[reducer])) {
        k--;
      }
      if (k >= 0) {
        left[k]--;
        capacities[reducer] = all.get(k).capacity;
      }
    }
    return capacities;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReducerRoom that && largest == that.largest && fleet.equals(that.fleet);
  }

  @Override
  public int hashCode() {
    return Objects.hash(largest, fleet);
  }
}
