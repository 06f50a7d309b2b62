package org.mapschema.core.bounds;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.OversizePairs;

/** Every lower bound that applies to an instance. Each holds for all schemas. */
public final class LowerBounds {
  /** The simplest first, as of equal bounds the first is named. */
  private static final List<Theorem> THEOREMS =
      List.of(
          new Replication(),
          new PaperBounds(),
          new ReplicationByPacking(),
          new FewCopies(),
          new Schoenheim(),
          new FewReducers(),
          new Area(),
          new Trace(),
          new ConvexShares(),
          new Cut(),
          new Connection(),
          new FleetCounts());

  /** They are listed; any subset of them gives a bound. */
  private static final int MOST_OVERSIZE_PAIRS = 200_000;

  private final List<Bound> bounds;

  private LowerBounds(List<Bound> bounds) {
    this.bounds = bounds;
  }

  /** Why the instance has no schema at all. If it is empty, only a fleet can still be too small. */
  public static Optional<String> obstacle(Instance instance) {
    return Feasibility.obstacle(instance)
        .or(() -> shortage(instance))
        .or(() -> shortageOfLarge(instance));
  }

  private static Optional<String> shortage(Instance instance) {
    OptionalInt most = instance.room().mostReducers();
    return Optional.of(instance)
        .filter(unused -> most.isPresent())
        .map(limited -> of(limited).best(Objective.REDUCERS))
        .filter(bound -> bound.value() > most.getAsInt())
        .map(
            bound ->
                "at least "
                    + bound.value()
                    + " reducers are needed ("
                    + bound.name()
                    + "), and the fleet has "
                    + most.getAsInt());
  }

  /** The pairs above one of the capacities are an instance of their own, on the larger reducers. */
  private static Optional<String> shortageOfLarge(Instance instance) {
    return instance.room().tiers().stream()
        .flatMap(
            tier ->
                shortage(
                    OversizePairs.of(instance, tier.above(), MOST_OVERSIZE_PAIRS)
                        .onReducersAbove(tier.above()))
                    .map(
                        reason ->
                            "for the pairs that exceed "
                                + instance.inUserUnit(tier.above()).toPlainString()
                                + ", "
                                + reason
                                + " above that")
                    .stream())
        .findFirst();
  }

  /**
   * Evaluates the bounds, in O(m log m) and a few passes over any listed pairs.
   *
   * @throws InputException if a pair fits no reducer, or if its cost is beyond 64-bit arithmetic
   */
  public static LowerBounds of(Instance instance) {
    Feasibility.obstacle(instance)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    Facts facts = new Facts(instance);
    return new LowerBounds(
        instance.pairCount() == 0
            ? facts.both("trivial", 0, 0, "no pair has to meet")
            : THEOREMS.stream()
                .filter(theorem -> theorem.suits(facts))
                .flatMap(theorem -> theorem.bounds(facts).stream())
                .toList());
  }

  /** For each input, the copies that it has in every schema. Each pair must fit. */
  public static long[] leastCopies(Instance instance) {
    Facts facts = new Facts(instance);
    long[] copies = FleetCounts.copies(instance);
    for (int i = 0; facts.needsSearch && i < facts.leastCopies().length; i++) {
      copies[facts.originalIndex(i)] =
          Math.max(copies[facts.originalIndex(i)], facts.leastCopies()[i]);
    }
    return copies;
  }

  /** All the bounds, for both objectives. */
  public List<Bound> all() {
    return bounds;
  }

  /** The largest bound on this objective; of equal ones, the simplest. */
  public Bound best(Objective objective) {
    return bounds.stream()
        .filter(bound -> bound.objective() == objective)
        .reduce((a, b) -> b.value() > a.value() ? b : a)
        .orElseThrow();
  }

  /**
   * The paper's bound s * floor((sk/q - 1)/(k - 1)) on the cost of A2A schemas whose reducers are
   * at most k whole bins of one packing into bins of size q/k. Other schemas can be cheaper.
   */
  public static BigInteger ofBinSchemas(Instance instance, int k) {
    return PaperBounds.ofBinSchemas(instance, k);
  }
}
