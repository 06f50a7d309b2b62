package org.mapschema.core.bounds;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;

/** The v largest inputs form a covering design whose blocks hold as many of them as can fit. */
final class Schoenheim implements Theorem {

  @Override
  public boolean suits(Facts facts) {
    return facts.isNormally(Problem.A2A);
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    return List.of(
        new Bound(
            "schoenheim",
            Objective.REDUCERS,
            schoenheim(facts.normal()),
            "ceil(v/k * ceil((v-1)/(k-1))) for the v largest inputs, of which k fit"));
  }

  private static long schoenheim(Instance instance) {
    long best = 1;
    long load = instance.size(0);
    int firstThatFits = 0;
    for (int v = 2; v <= instance.inputCount(); v++) {
      load += instance.size(v - 1);
      while (load > instance.capacity()) {
        load -= instance.size(firstThatFits++);
      }
      long k = (long) v - firstThatFits;
      best =
          Math.max(best, LongMath.divide(v * LongMath.divide(v - 1L, k - 1, CEILING), k, CEILING));
    }
    return best;
  }
}
