package org.mapschema.core.bounds;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.instance.Copies;

/**
 * What whole numbers of copies add to the area bound. Share each reducer's load among its X inputs
 * by size. If it holds b of Y, a unit of X pays at least q/(q - b). The b of an input's r reducers
 * sum to sy or more, so by convexity each unit of it pays at least r^2 q/(rq - sy) in all. The same
 * holds with the sides swapped.
 */
final class ConvexShares implements Theorem {
  @Override
  public boolean suits(Facts facts) {
    return facts.isNormally(Problem.X2Y);
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    return facts.fromNormal(
        "x2y-convex",
        facts.normal().pairs().sides().stream()
            .mapToLong(side -> paidBy(facts, side))
            .max()
            .orElseThrow(),
        0,
        "an input with r copies accounts for w r^2 q / (rq - its partners' size)");
  }

  private static long paidBy(Facts facts, RequiredPairs.Side side) {
    Instance normal = facts.normal();
    long q = normal.capacity();
    long partners = normal.partnerSize(side.from());

    BigInteger paid = BigInteger.ZERO;
    for (Map.Entry<Long, Long> entry :
        Copies.weights(normal, facts.leastCopies(), side.from(), side.to()).entrySet()) {
      paid = paid.add(leastPrice(entry.getValue(), entry.getKey(), q, partners));
    }
    return Quotients.toCost(paid);
  }

  /** The price is convex in r, and least at 2 sy/q. It is in {@link Quotients}' fixed point. */
  static BigInteger leastPrice(long size, long leastCopies, long q, long partners) {
    long copies = Math.max(leastCopies, 2 * partners / q);
    return price(size, copies, q, partners).min(price(size, copies + 1, q, partners));
  }

  private static BigInteger price(long size, long copies, long q, long partners) {
    BigInteger room = BigInteger.valueOf(copies).multiply(BigInteger.valueOf(q));
    return Quotients.below(
        room.multiply(BigInteger.valueOf(copies)).multiply(BigInteger.valueOf(size)),
        room.subtract(BigInteger.valueOf(partners)));
  }
}
