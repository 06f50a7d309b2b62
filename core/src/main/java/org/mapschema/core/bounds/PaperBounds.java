package org.mapschema.core.bounds;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.schema.Costs;

/** The paper's lower bounds as it states them, rounded up. */
final class PaperBounds implements Theorem {
  @Override
  public boolean suits(Facts facts) {
    return facts.instance.problem() != Problem.PAIRS;
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    Instance instance = facts.instance;
    long q = instance.capacity();
    long s = instance.totalSize();
    if (instance.problem() == Problem.X2Y) {
      return quotients("paper-x2y", 2 * instance.xSize(), s - instance.xSize(), q, "2 sx sy");
    }
    List<Bound> bounds = new ArrayList<>(quotients("paper-a2a", s, s, q, "s^2"));
    long size = instance.size(0);
    if (size > 0 && Arrays.stream(instance.sizes()).allMatch(other -> other == size)) {
      long m = instance.inputCount();
      long k = q / size;
      long copies = (m - 1) / (k - 1);
      bounds.add(
          new Bound(
              "paper-equal",
              Objective.COST,
              Costs.product(s, copies),
              "s floor((m-1)/(k-1)), where k inputs fit"));
      bounds.add(
          new Bound(
              "paper-equal",
              Objective.REDUCERS,
              m / k * copies,
              "floor(m/k) floor((m-1)/(k-1)), where k inputs fit"));
    }
    return bounds;
  }

  private static List<Bound> quotients(String name, long a, long b, long q, String formula) {
    long cost = Costs.productOver(a, b, q);
    return List.of(
        new Bound(name, Objective.COST, cost, formula + " / q"),
        new Bound(name, Objective.REDUCERS, LongMath.divide(cost, q, CEILING), formula + " / q^2"));
  }

  static BigInteger ofBinSchemas(Instance instance, int k) {
    BigInteger s = BigInteger.valueOf(instance.totalSize());
    BigInteger q = BigInteger.valueOf(instance.capacity());
    BigInteger excess = s.multiply(BigInteger.valueOf(k)).subtract(q).max(BigInteger.ZERO);
    return s.multiply(excess.divide(q.multiply(BigInteger.valueOf(k - 1L))));
  }
}
