package org.mapschema.verification.check;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mapschema.core.Instance;

/**
 * A node of a placement tree with the rules of docs/certificates.md, each by plain enumeration.
 *
 * @param order the placed inputs, the first one first
 * @param patterns for each input its reducers, and 0 if it is unplaced
 */
@SuppressWarnings("ArrayRecordComponent")
record PlacementPage(Claim claim, int[] order, long[] patterns) {
  /** The instance must be normalised. */
  record Claim(Instance instance, int version, boolean cost, long target, int limit) {
    long slots() {
      long byValue = cost ? Math.max(1, 2 * (target - 1) / (instance.capacity() + 1)) : target - 1;
      return Longs.min(limit, instance.pairCount(), byValue);
    }

    IntStream inputs() {
      return IntStream.range(0, instance.inputCount());
    }

    boolean areTwins(int a, int b) {
      return instance.size(a) == instance.size(b)
          && inputs()
              .filter(i -> i != a && i != b)
              .allMatch(i -> instance.mustMeet(a, i) == instance.mustMeet(b, i));
    }
  }

  static PlacementPage root(Claim claim) {
    return new PlacementPage(claim, new int[0], new long[claim.instance.inputCount()]);
  }

  PlacementPage with(int input, long pattern) {
    long[] more = patterns.clone();
    more[input] = pattern;
    return new PlacementPage(claim, Ints.concat(order, new int[] {input}), more);
  }

  IntStream unplaced() {
    return claim.inputs().filter(i -> patterns[i] == 0);
  }

  /** At the root. */
  long leastCopies(int input) {
    long room = claim.instance.capacity() - claim.instance.size(input);
    return IntStream.iterate(1, bins -> bins + 1)
        .filter(
            bins ->
                packs(
                    unplacedPartners(input),
                    0,
                    LongStream.generate(() -> room).limit(bins).toArray()))
        .findFirst()
        .orElseThrow();
  }

  boolean mayEnd(long[] copies) {
    long cost = claim.inputs().mapToLong(i -> claim.instance.size(i) * copies[i]).sum();
    long unusable =
        claim.version == 1
            ? 0
            : IntStream.range(0, reducers()).mapToLong(r -> free(r) - usable(r)).sum();
    return reducers() > claim.slots()
        || Longs.max(copies) > claim.slots()
        || cost + unusable > claim.slots() * claim.instance.capacity()
        || (claim.cost && cost >= claim.target);
  }

  long[] required(int input, long copies) {
    return LongStream.range(0, 1L << reducers())
        .filter(old -> Long.bitCount(old) <= copies && earliest(old) == old)
        .filter(old -> bits(old).allMatch(r -> claim.instance.size(input) <= free(r)))
        .filter(old -> claim.version == 1 || !aTwinGains(input, copies, old))
        .map(old -> old | ((1L << (copies - Long.bitCount(old))) - 1) << reducers())
        .filter(pattern -> with(input, pattern).isOpenAfter(input))
        .toArray();
  }

  private boolean isOpenAfter(int input) {
    return reducers() <= claim.slots()
        && Arrays.stream(order)
            .allMatch(
                i ->
                    (!claim.instance.mustMeet(i, input) || (patterns[i] & patterns[input]) != 0)
                        && hasRoomForPartners(i));
  }

  private boolean hasRoomForPartners(int input) {
    return claim.version == 1
        ? Arrays.stream(unplacedPartners(input)).sum()
            <= bits(patterns[input]).mapToLong(this::usable).sum()
        : packs(unplacedPartners(input), 0, bits(patterns[input]).mapToLong(this::free).toArray());
  }

  private boolean aTwinGains(int input, long copies, long pattern) {
    PlacementPage before = root(claim);
    for (int placed : order) {
      long existing = (1L << before.reducers()) - 1;
      if (claim.areTwins(input, placed)
          && Long.bitCount(patterns[placed]) == copies
          && before.earliest(pattern & existing) < (patterns[placed] & existing)) {
        return true;
      }
      before = before.with(placed, patterns[placed]);
    }
    return false;
  }

  private long earliest(long pattern) {
    long taken = 0;
    for (int reducer : bits(pattern).toArray()) {
      int first = 0;
      while ((taken >> first & 1) == 1 || contents(first) != contents(reducer)) {
        first++;
      }
      taken |= 1L << first;
    }
    return taken;
  }

  private int reducers() {
    return Long.SIZE - Long.numberOfLeadingZeros(Longs.max(patterns));
  }

  private long contents(int reducer) {
    return claim.inputs().mapToLong(i -> (patterns[i] >> reducer & 1) << i).sum();
  }

  private long free(int reducer) {
    return claim.instance.capacity() - sizeOf(contents(reducer));
  }

  private long usable(int reducer) {
    long unplaced = unplaced().mapToLong(i -> 1L << i).sum();
    long free = free(reducer);
    return LongStream.iterate(unplaced, set -> set > 0, set -> (set - 1) & unplaced)
        .map(this::sizeOf)
        .filter(size -> size <= free)
        .max()
        .orElse(0);
  }

  private long sizeOf(long set) {
    return bits(set).mapToLong(claim.instance::size).sum();
  }

  private long[] unplacedPartners(int input) {
    return unplaced()
        .filter(i -> claim.instance.mustMeet(input, i))
        .mapToLong(claim.instance::size)
        .toArray();
  }

  private static IntStream bits(long set) {
    return LongStream.iterate(set, rest -> rest != 0, rest -> rest & (rest - 1))
        .mapToInt(Long::numberOfTrailingZeros);
  }

  private static boolean packs(long[] items, int next, long[] bins) {
    boolean packs = next == items.length;
    for (int bin = 0; bin < bins.length && !packs; bin++) {
      bins[bin] -= items[next];
      packs = bins[bin] >= 0 && packs(items, next + 1, bins);
      bins[bin] += items[next];
    }
    return packs;
  }
}
