package org.mapschema.core.bounds;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.schema.Costs;

/**
 * A weighted form of Fisher's inequality: few inputs can have the least number of copies, as those
 * have hardly any room to meet a partner twice. docs/bounds.md has the proof.
 *
 * <p>An input with r copies has the excess E = rq - s. Let V = 1 + the sum of w/E, and let c be the
 * cost over s. Then the cost is at least sV - q(V - 1); and V is at most c^2/(c - 1), if (s - q)^2
 * (c - 1) is at least s(cq - s).
 */
final class Trace implements Theorem {
  @Override
  public boolean suits(Facts facts) {
    return facts.isNormally(Problem.A2A);
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    return facts.fromNormal(
        "trace",
        new Costing(facts.normal(), facts.leastCopies()).leastCost(),
        0,
        "few inputs can have the least number of copies (a weighted Fisher inequality)");
  }

  /** What a cost allows. V only ever errs downwards, which refutes less. */
  private static final class Costing {
    private final long total;
    private final long baseCost;
    private final BigInteger s;
    private final BigInteger q;

    /** V at the least copies, in {@link Quotients}' fixed point. */
    private final BigInteger baseV;

    /** A further copy of size w lowers V by at most wq over this. */
    private final BigInteger steepest;

    Costing(Instance normal, long[] copies) {
      total = normal.totalSize();
      baseCost = Copies.cost(normal, copies);
      s = BigInteger.valueOf(total);
      q = BigInteger.valueOf(normal.capacity());
      baseV =
          Copies.weights(normal, copies, 0, copies.length).entrySet().stream()
              .map(e -> Quotients.below(BigInteger.valueOf(e.getValue()), excess(e.getKey())))
              .reduce(Quotients.ONE, BigInteger::add);
      long fewest = Longs.min(copies);
      steepest = excess(fewest).multiply(excess(fewest + 1));
    }

    private BigInteger excess(long copies) {
      return q.multiply(BigInteger.valueOf(copies)).subtract(s);
    }

    /** One more copy of everything makes each E larger than q, and then nothing is refuted. */
    long leastCost() {
      long low = 0;
      long high = total;
      while (low < high) {
        long middle = (low + high) / 2;
        if (refutes(middle)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return Costs.sum(baseCost, low);
    }

    /** Whether no schema costs at most so much more than the least copies do. */
    private boolean refutes(long extra) {
      BigInteger spent = BigInteger.valueOf(extra);
      BigInteger cost = spent.add(BigInteger.valueOf(baseCost));
      BigInteger v = baseV.subtract(Quotients.above(spent.multiply(q), steepest));
      BigInteger outside = s.subtract(q);
      if (v.multiply(outside).compareTo(cost.subtract(q).multiply(Quotients.ONE)) > 0) {
        return true;
      }
      BigInteger repeated = cost.subtract(s);
      return outside
                  .pow(2)
                  .multiply(repeated)
                  .compareTo(s.multiply(cost.multiply(q).subtract(s.pow(2))))
              >= 0
          && v.multiply(s).multiply(repeated).compareTo(cost.pow(2).multiply(Quotients.ONE)) > 0;
    }
  }
}
