package org.mapschema.verification.check;

import static org.mapschema.verification.check.InvalidCertificateException.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Checks a tree that branches on N(T), the number of reducers that contain a set T of inputs. */
final class CountTree {
  private static final long UNBOUNDED = Long.MAX_VALUE;
  private static final int MOST_SETS = 5_000_000;
  private static final int MOST_DEPTH = 1000;

  private final Goal goal;
  private final Steps steps;
  private final Map<Long, Long> least = new HashMap<>();
  private final Map<Long, Long> most = new HashMap<>();
  private int visited;

  private CountTree(Goal goal, Steps steps) {
    this.goal = goal;
    this.steps = steps;
  }

  static void check(Goal goal, Steps steps) throws IOException, InvalidCertificateException {
    CountTree tree = new CountTree(goal, steps);
    tree.most.put(0L, goal.maxReducers);
    for (int i = 0; i < goal.n; i++) {
      tree.least.put(1L << i, goal.copiesBeyond(i, 0));
      for (long rest = goal.partners[i]; rest != 0; rest &= rest - 1) {
        tree.least.put((1L << i) | Long.lowestOneBit(rest), 1L);
      }
    }
    LongStream.Builder reducers = LongStream.builder();
    tree.enumerate(0, 0, reducers);
    tree.node(tree.allowedByCounting(reducers.build().toArray()), 0);
  }

  /** Every set that fits and holds a pair; when reducers are counted, only the maximal ones. */
  private void enumerate(long set, int from, LongStream.Builder reducers)
      throws InvalidCertificateException {
    require(++visited <= MOST_SETS, "more than " + MOST_SETS + " sets fit a reducer");
    long room = goal.capacity - goal.sizeOf(set);
    boolean maximal = true;
    boolean holdsPair = false;
    for (int i = 0; i < goal.n; i++) {
      if ((set >> i & 1) == 1) {
        holdsPair |= (goal.partners[i] & set) != 0;
      } else if (goal.sizes[i] <= room) {
        maximal = false;
        if (i >= from) {
          enumerate(set | 1L << i, i + 1, reducers);
        }
      }
    }
    if (holdsPair && (goal.cost || maximal)) {
      reducers.add(set);
    }
  }

  private void node(long[] inherited, int depth) throws IOException, InvalidCertificateException {
    require(depth <= MOST_DEPTH, "the tree is deeper than " + MOST_DEPTH);
    long[] allowed = inherited;
    for (steps.next(); !steps.has("branch"); steps.next()) {
      steps.allow("scale", "duals", "closes");
      Optional<long[]> left = applyDuals(allowed);
      if (steps.truth("closes")) {
        require(left.isEmpty(), "the multipliers do not reach the bound");
        return;
      }
      allowed = left.orElse(new long[0]);
    }
    steps.allow("branch", "atMost");
    long set = steps.number("branch", 0, (1L << goal.n) - 1);
    long atMost = steps.number("atMost", 0, Integer.MAX_VALUE);
    long oldLeast = least(set);
    long oldMost = most(set);
    most.put(set, Math.min(oldMost, atMost));
    node(narrowed(allowed, set), depth + 1);
    most.put(set, oldMost);
    least.put(set, Math.max(oldLeast, atMost + 1));
    node(narrowed(allowed, set), depth + 1);
    least.put(set, oldLeast);
  }

  private long[] narrowed(long[] allowed, long branched) {
    long[] left =
        most(branched) > 0
            ? allowed
            : Arrays.stream(allowed).filter(set -> (branched & ~set) != 0).toArray();
    return Long.bitCount(branched) == 1 ? allowedByCounting(left) : left;
  }

  /** Using a set gives each member one copy, plus those that it needs for its other partners. */
  private long[] allowedByCounting(long[] allowed) {
    long[] lower = IntStream.range(0, goal.n).mapToLong(i -> least(1L << i)).toArray();
    long[] upper = IntStream.range(0, goal.n).mapToLong(i -> most(1L << i)).toArray();
    return Arrays.stream(allowed)
        .filter(
            set -> {
              long cost = 0;
              for (int i = 0; i < goal.n; i++) {
                long forced = (set >> i & 1) == 1 ? 1 + goal.copiesBeyond(i, set) : 0;
                if (forced > upper[i]) {
                  return false;
                }
                cost =
                    Math.addExact(
                        cost, Math.multiplyExact(goal.sizes[i], Math.max(lower[i], forced)));
              }
              return !goal.cost || cost < goal.target;
            })
        .toArray();
  }

  /** The sets that a schema below the target may still use; empty if there is no such schema. */
  private Optional<long[]> applyDuals(long[] allowed) throws InvalidCertificateException {
    long scale = steps.number("scale", 1, Long.MAX_VALUE);
    long[] duals = steps.numbers("duals");
    require(duals.length % 2 == 0, "'duals' must alternate sets and multipliers");
    long[] reduced =
        Arrays.stream(allowed)
            .map(set -> Math.multiplyExact(scale, goal.cost ? goal.sizeOf(set) : 1))
            .toArray();
    long bound = 0;
    for (int d = 0; d < duals.length; d += 2) {
      long multiplier = duals[d + 1];
      require(duals[d] >>> goal.n == 0, "a set in 'duals' has a member beyond 'inputs'");
      require(
          multiplier >= 0 || most(duals[d]) != UNBOUNDED,
          "a negative multiplier is on a count with no upper bound");
      bound =
          Math.addExact(
              bound,
              Math.multiplyExact(multiplier, multiplier >= 0 ? least(duals[d]) : most(duals[d])));
      for (int s = 0; s < allowed.length; s++) {
        reduced[s] = Math.subtractExact(reduced[s], (duals[d] & ~allowed[s]) == 0 ? multiplier : 0);
      }
    }
    for (long cost : reduced) {
      bound = Math.addExact(bound, Math.min(0, cost));
    }
    long gap = Math.subtractExact(Math.multiplyExact(goal.target - 1, scale), bound);
    return gap < 0
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, allowed.length)
                .filter(s -> reduced[s] <= gap)
                .mapToLong(s -> allowed[s])
                .toArray());
  }

  private long least(long set) {
    return least.getOrDefault(set, 0L);
  }

  private long most(long set) {
    return most.getOrDefault(set, UNBOUNDED);
  }
}
