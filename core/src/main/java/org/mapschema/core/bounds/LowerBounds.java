package org.mapschema.core.bounds;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.Copies;
import org.mapschema.core.internal.Costs;
import org.mapschema.core.internal.HeaviestPair;
import org.mapschema.core.internal.Normalised;
import org.mapschema.core.internal.Runs;

/** Every lower bound that applies to an instance. Each holds for all schemas. */
public final class LowerBounds {
  private final List<Bound> bounds = new ArrayList<>();
  private final Instance instance;

  private LowerBounds(Instance instance) {
    this.instance = instance;
  }

  /**
   * Evaluates the bounds, in O(m log m).
   *
   * @throws InputException if the instance has no schema, or if its cost is beyond 64-bit
   *     arithmetic
   */
  public static LowerBounds of(Instance instance) {
    HeaviestPair.obstacle(instance)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    LowerBounds result = new LowerBounds(instance);
    if (instance.pairCount() == 0) {
      result.add("trivial", 0, 0, "no pair has to meet");
      return result;
    }
    long[] copies = Copies.byVolume(instance);
    result.add(
        "replication",
        Copies.cost(instance, copies),
        Longs.max(copies),
        "input i needs ceil(partners' size / (q - w_i)) copies");
    result.bounds.addAll(PaperBounds.of(instance));
    if (Runs.needsSearch(instance)) {
      result.addStructural(new Normalised(instance));
    }
    return result;
  }

  /** All the bounds, for both objectives. */
  public List<Bound> all() {
    return List.copyOf(bounds);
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

  private void addStructural(Normalised normalised) {
    Instance small = normalised.instance();
    long[] copies = Copies.byPacking(small);
    long cost = Copies.cost(small, copies);
    long reducers = Math.max(Longs.max(copies), StructuralBounds.sideVolume(small, copies));
    add(
        normalised,
        "replication-packing",
        cost,
        reducers,
        "copies from bin-packing bounds on the partners");
    if (small.problem() == Problem.A2A) {
      add(
          normalised,
          "few-copies",
          StructuralBounds.fewCopies(small, copies),
          0,
          "few inputs can have the least number of copies (Furedi)");
      bounds.add(
          new Bound(
              "schoenheim",
              Objective.REDUCERS,
              StructuralBounds.schoenheim(small),
              "ceil(v/k * ceil((v-1)/(k-1))) for the v largest inputs, of which k fit"));
      bounds.add(
          new Bound(
              "few-reducers",
              Objective.REDUCERS,
              StructuralBounds.fewReducers(small),
              "the largest s/q that up to 13 reducers cover (Mills, Todorov)"));
    } else {
      add(
          normalised,
          "x2y-area",
          StructuralBounds.area(small),
          0,
          "4 sx sy / q, and more if a side is below q/2");
    }
  }

  private void add(Normalised normalised, String name, long cost, long reducers, String basis) {
    add(
        name,
        Costs.product(cost, normalised.unit(Objective.COST)),
        Math.max(reducers, LongMath.divide(cost, normalised.instance().capacity(), CEILING)),
        basis);
  }

  private void add(String name, long cost, long reducers, String basis) {
    if (cost > Instance.MAX_TOTAL_SIZE) {
      throw Costs.beyondLimit();
    }
    bounds.add(new Bound(name, Objective.COST, cost, basis));
    // No reducer carries more than q of the cost.
    bounds.add(
        new Bound(
            name,
            Objective.REDUCERS,
            Math.max(reducers, LongMath.divide(cost, instance.capacity(), CEILING)),
            basis));
  }
}
