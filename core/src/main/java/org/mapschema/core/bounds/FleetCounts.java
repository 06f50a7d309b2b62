package org.mapschema.core.bounds;

import static java.math.RoundingMode.CEILING;

import com.google.common.collect.ImmutableList;
import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.packing.BinBounds;

/**
 * Bounds that know how few the large reducers are. An input's r copies have no more room than the r
 * largest reducers leave. And the squares of the loads sum to the sum, over the inputs, of w times
 * the loads of its reducers, which is at least w (its partners' size + r w); in X2Y they also sum
 * to 4 sx sy or more. A load L in a reducer of capacity c has a square of at most cL.
 */
final class FleetCounts implements Theorem {
  @Override
  public boolean suits(Facts facts) {
    return !facts.given.room().isUniform();
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    Instance instance = facts.given;
    long[] copies = copies(instance);
    return ImmutableList.<Bound>builder()
        .addAll(
            facts.both(
                "fleet-replication",
                Copies.cost(instance, copies),
                Longs.max(copies),
                "an input's copies have at most the room of the largest reducers"))
        .addAll(area(facts, squares(instance, copies)))
        .build();
  }

  /** At one capacity, these are the copies of {@link Replication}. */
  static long[] copies(Instance instance) {
    long[] copies = new long[instance.inputCount()];
    Arrays.setAll(copies, i -> instance.pairs().partnerCount(i) == 0 ? 0 : copies(instance, i));
    return copies;
  }

  private static long copies(Instance instance, int input) {
    ReducerRoom room = instance.room();
    long unmet = instance.partnerSize(input);
    int used = 0;
    for (ReducerRoom.Tier tier : room.tiers()) {
      long each = room.capacityAt(used) - instance.size(input);
      if (each <= 0 || LongMath.divide(unmet, each, CEILING) <= tier.count() - used) {
        break;
      }
      unmet -= each * (tier.count() - used);
      used = tier.count();
    }
    long each = room.capacityAt(used) - instance.size(input);
    return used + (each > 0 ? BinBounds.byVolume(unmet, each) : 1);
  }

  private static BigInteger squares(Instance instance, long[] copies) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < copies.length; i++) {
      BigInteger size = BigInteger.valueOf(instance.size(i));
      sum =
          sum.add(
              size.multiply(BigInteger.valueOf(copies[i]))
                  .add(BigInteger.valueOf(instance.partnerSize(i)))
                  .multiply(size));
    }
    return sum.max(
        BigInteger.valueOf(4 * instance.xSize())
            .multiply(BigInteger.valueOf(instance.totalSize() - instance.xSize())));
  }

  /** The least cost fills the largest reducers first. */
  private static List<Bound> area(Facts facts, BigInteger squares) {
    ReducerRoom room = facts.given.room();
    BigInteger left = squares;
    BigInteger cost = BigInteger.ZERO;
    int used = 0;
    for (ReducerRoom.Tier tier : room.tiers()) {
      BigInteger capacity = BigInteger.valueOf(room.capacityAt(used));
      BigInteger full = capacity.multiply(BigInteger.valueOf((long) tier.count() - used));
      if (full.multiply(capacity).compareTo(left) >= 0) {
        break;
      }
      left = left.subtract(full.multiply(capacity));
      cost = cost.add(full);
      used = tier.count();
    }
    cost =
        cost.add(BigIntegerMath.divide(left, BigInteger.valueOf(room.capacityAt(used)), CEILING));
    return facts.both(
        "fleet-area",
        Quotients.toCost(cost.multiply(Quotients.ONE)),
        0,
        "the loads' squares must cover the pairs, and few loads can be large");
  }
}
